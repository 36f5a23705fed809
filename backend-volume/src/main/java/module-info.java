import dev.ehrhart.backend.volume.VolumeBackend;
import dev.ehrhart.spi.VolumeCounter;
import org.jspecify.annotations.NullMarked;

/** The backend {@code volume}: the fast methods for volumes and integrals. */
@NullMarked
module dev.ehrhart.backend.volume {
  requires static org.jspecify;
  requires dev.ehrhart.api;
  requires dev.ehrhart.algebra;

  provides VolumeCounter with
      VolumeBackend;
}
