package dev.ehrhart;

/**
 * Hears, on the calling thread, how far a job has come: at both ends, and up to ten times a second.
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports the units of work that are finished.
   *
   * @param phase what is being done, such as {@code vertex cones}
   * @param done the finished units, those from a checkpoint included
   * @param total an estimate of all units, which equals {@code done} only in a job's last report
   */
  void progress(String phase, long done, long total);
}
