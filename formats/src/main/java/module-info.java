import org.jspecify.annotations.NullMarked;

/** Readers and writers. */
@NullMarked
module dev.ehrhart.formats {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;
  requires com.fasterxml.jackson.core;
  requires dev.ehrhart.algebra;
  requires org.apache.commons.csv;

  exports dev.ehrhart.formats;
  exports dev.ehrhart.formats.output;

  uses dev.ehrhart.spi.FormatReader;
}
