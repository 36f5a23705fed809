import dev.ehrhart.backend.search.SearchBackend;
import dev.ehrhart.spi.DirectCounter;
import org.jspecify.annotations.NullMarked;

/**
 * The backend that needs no vertices. It exports nothing, and is used by its name {@code search}.
 */
@NullMarked
module dev.ehrhart.backend.search {
  requires static org.jspecify;
  requires dev.ehrhart.api;
  requires dev.ehrhart.algebra;

  provides DirectCounter with
      SearchBackend;
  provides dev.ehrhart.spi.SetCounter with
      SearchBackend;
}
