import org.jspecify.annotations.NullMarked;

/** Readers and writers. */
@NullMarked
module dev.ehrhart.formats {
  requires transitive dev.ehrhart.api;

  exports dev.ehrhart.formats;
}
