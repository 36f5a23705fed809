package dev.ehrhart.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.BackendUnavailableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** SVG and HTML work on a runtime that cannot draw, and PNG says what is missing. */
class BareRuntimeTest {
  @Test
  void withoutTheDesktopModule() throws Exception {
    assertThat(run("--limit-modules=java.base,java.xml,java.logging", Map.of()))
        .contains("SVG drawn", "HTML drawn", "lacks java.desktop");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFonts(@TempDir Path home) throws Exception {
    Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>");
    assertThat(run("-Duser.home=" + home, Map.of("FONTCONFIG_FILE", noFonts.toString())))
        .contains("SVG drawn", "HTML drawn", "no system font");
  }

  private static String run(String flag, Map<String, String> environment) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    ProcessBuilder builder =
        new ProcessBuilder(
            java, flag, "-Djava.awt.headless=true", "-cp", classes, Child.class.getName());
    builder.environment().putAll(environment);
    return new String(
        builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      for (Plot.Format format : Plot.Format.values()) {
        try {
          Plot.of(Samples.function("0; 1")).render(format);
          System.out.println(format + " drawn");
        } catch (BackendUnavailableException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
