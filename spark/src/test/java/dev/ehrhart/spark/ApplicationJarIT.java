package dev.ehrhart.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar, beside nothing but Spark's own. */
class ApplicationJarIT {
  private static final String JAR = "target/ehrhart-spark-app.jar";
  private static final Path SPARK = Path.of("target/spark-class-path.txt");

  private static Set<String> classes(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return new HashSet<>(
          zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList());
    }
  }

  @Test
  void sharesNoClassWithSpark() throws IOException {
    Set<String> ours = classes(JAR);
    Set<String> sparks = new HashSet<>();
    for (String jar : Files.readString(SPARK).split(File.pathSeparator, -1)) {
      sparks.addAll(classes(jar));
    }
    assertThat(sparks.contains("com/fasterxml/jackson/core/JsonFactory.class")).isTrue();
    assertThat(ours).contains("dev/ehrhart/shaded/jackson/core/JsonFactory.class");
    assertThat(ours.stream().filter(sparks::contains)).isEmpty();
    assertThat(ours.stream().filter(name -> name.startsWith("com/google/"))).isEmpty();
  }

  @Test
  void takesOnlyTheOptionsFromTheCommand() throws IOException {
    assertThat(classes(JAR))
        .contains("dev/ehrhart/cli/options/Option.class")
        .noneMatch(
            name ->
                name.matches(
                    "(dev/ehrhart/(cli/(?!options/)|plot/)|com/github/weisj/|me/tongfei/).*"));
  }

  @Test
  void listsEveryBackend() throws IOException {
    try (ZipFile zip = new ZipFile(JAR)) {
      ZipEntry list = zip.getEntry("META-INF/services/dev.ehrhart.spi.DeterminedSetCounter");
      assertThat(zip.getInputStream(list))
          .asString(UTF_8)
          .contains("BruteForceCounter", "LpCounter", "UnimodularBackend");
    }
  }

  @Test
  void answersABatchUnderSparkSubmit(@TempDir Path folder) throws Exception {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("a.csv"), "x,y\n0,0\n1,0\n0,1\n1,1\n");
    Files.writeString(inputs.resolve("b.json"), "{\"points\": [[0], [2]]}");
    Files.writeString(inputs.resolve("c.txt"), "x >= 0\n");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("@java.options", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", Files.readString(SPARK), "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local[2]", "--conf", "spark.ui.enabled=false"));
    command.addAll(List.of(JAR, "count", inputs.toString(), "1000*pi"));
    Path out = folder.resolve("out");
    Path log = folder.resolve("log");

    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(2);
    assertThat(Files.readAllLines(out))
        .satisfiesExactly(
            square -> assertThat(square).contains("a.csv", "\"" + 3142 * 3142 + "\""),
            segment -> assertThat(segment).contains("b.json", "\"6284\""),
            ray -> assertThat(ray).contains("c.txt", "unbounded", "\"exitCode\":2"));
  }
}
