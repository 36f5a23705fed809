import org.jspecify.annotations.NullMarked;

/** Pictures of an Ehrhart function: SVG, PNG and an interactive page. */
@NullMarked
module dev.ehrhart.plot {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;
  requires com.fasterxml.jackson.core;
  requires com.github.weisj.jsvg;
  requires dev.ehrhart.algebra;
  requires java.desktop;
  requires java.xml;

  exports dev.ehrhart.plot;
}
