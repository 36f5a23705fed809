package dev.ehrhart;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** Notes the units that a job has run, and is cancelled once there are so many. */
public record WatchedJob<U extends Serializable>(Job<U> job, List<Object> done, int most)
    implements Job<U> {
  @Override
  public String phase() {
    return job.phase();
  }

  @Override
  public String fingerprint() {
    return job.fingerprint();
  }

  @Override
  public Stream<U> units() {
    return job.units();
  }

  @Override
  public long estimatedUnits() {
    return job.estimatedUnits();
  }

  @Override
  public Tally run(U unit) {
    if (done.size() == most) {
      throw new CancelledException();
    }
    done.add(unit);
    return job.run(unit);
  }
}
