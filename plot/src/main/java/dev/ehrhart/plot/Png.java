package dev.ehrhart.plot;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import dev.ehrhart.api.BackendUnavailableException;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns the SVG picture into pixels. No other class touches AWT. */
final class Png {
  // Pixels for each of the SVG's, so that text stays sharp on a dense screen.
  private static final int SCALE = 2;

  private Png() {}

  static byte[] of(byte[] svg) {
    requireText();
    SVGDocument document =
        Objects.requireNonNull(
            new SVGLoader()
                .load(new ByteArrayInputStream(svg), null, LoaderContext.createDefault()));
    BufferedImage image =
        new BufferedImage(
            SCALE * (int) document.size().width,
            SCALE * (int) document.size().height,
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(SCALE, SCALE);
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, null);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default stream would go through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Measures some text, since AWT reports missing fonts obscurely and only on first use. */
  private static void requireText() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
      graphics.getFontMetrics().stringWidth("t");
      graphics.dispose();
    } catch (AWTError e) {
      throw new BackendUnavailableException(
          "cannot draw PNG: " + e.getMessage() + " Run Java with -Djava.awt.headless=true");
    } catch (RuntimeException | InternalError e) {
      throw new BackendUnavailableException(
          "cannot draw PNG: Java finds no system font; install fontconfig and a font such as"
              + " DejaVu Sans, or write SVG or HTML, which need none");
    }
  }
}
