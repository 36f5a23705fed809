package dev.ehrhart.cli;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The start script, with stand-ins for the JDKs. Each prints the archive option that it is given.
 */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for option; do
        case $option in
          -fullversion) echo 'openjdk full version "VERSION"' >&2; exit ;;
          -XshowSettings*) echo '    java.home = ROOT/VERSION' >&2; exit ;;
          -XX:AOT*) [ VERSION = 25 ] || { echo "Unrecognized VM option $option"; exit 1; } ;;
        esac
        case $option in -XX:AOTCache*=* | -XX:SharedArchiveFile=*) archive=$option ;; esac
      done
      case $* in
        *Rehearsal)
          [ -n "$archive" ] || exit 0
          echo VERSION >>ROOT/builds
          while [ -e ROOT/hold ]; do sleep 0.05; done
          echo classes >"${archive#*=}" ;;
        *) echo "VERSION ${archive%%=*}" ;;
      esac
      """;

  @TempDir Path root;

  @BeforeEach
  void install() throws IOException {
    script("bin/ehrhart", Files.readString(Path.of("src/main/scripts/ehrhart")));
    Files.setLastModifiedTime(Files.createDirectory(root.resolve("lib")), FileTime.fromMillis(0));
    for (String version : List.of("17", "25")) {
      script(
          version + "/bin/java", JAVA.replace("VERSION", version).replace("ROOT", root.toString()));
    }
    script(
        "shims/java", "#!/bin/sh\nexec " + root + "/$(cat " + root + "/chosen)/bin/java \"$@\"\n");
  }

  @Test
  void aShimMaySwitchBetweenVersions() throws Exception {
    Files.writeString(root.resolve("chosen"), "25");
    assertThat(List.of(run("shims"), run("shims"))).containsOnly("25 -XX:AOTCache");
    Files.writeString(root.resolve("chosen"), "17");
    assertThat(List.of(run("shims"), run("shims"))).containsOnly("17 -XX:SharedArchiveFile");
    assertThat(root.resolve("builds")).hasContent("25\n17");
  }

  @Test
  void aLinkedJavaNeedsNoReadlinkAndAFolderIsNoJava() throws Exception {
    script("old/readlink", "#!/bin/sh\nexit 1\n");
    Files.createDirectories(root.resolve("old/java"));
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("links")).resolve("java"), root.resolve("17/bin/java"));
    assertThat(List.of(run("old", "links"), run("old", "links")))
        .containsOnly("17 -XX:SharedArchiveFile");
    assertThat(root.resolve("builds")).hasContent("17");
  }

  @Test
  @Timeout(120)
  void oneStartBuildsTheCacheAndTheOthersDoNotWait() throws Exception {
    Path hold = Files.createFile(root.resolve("hold"));
    List<CompletableFuture<Process>> starts = new ArrayList<>();
    try {
      CountDownLatch others = new CountDownLatch(7);
      for (int i = 0; i < 8; i++) {
        starts.add(start("25/bin").onExit().whenComplete((process, failure) -> others.countDown()));
      }
      others.await();
    } finally {
      Files.delete(hold);
    }
    assertThat(starts)
        .extracting(start -> output(start.join()))
        .containsOnly("25", "25 -XX:AOTCache")
        .containsOnlyOnce("25 -XX:AOTCache");
    assertThat(root.resolve("builds")).hasContent("25");
  }

  @Test
  void theLockOfADeadProcessIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start().onExit().join();
    Files.writeString(
        Files.createDirectory(root.resolve("cache")).resolve("lock"), dead.pid() + "\n");
    assertThat(run("25/bin")).isEqualTo("25 -XX:AOTCache");
  }

  private void script(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.setPosixFilePermissions(Files.writeString(file, text), fromString("rwx------"));
  }

  private Process start(String... folders) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", root.resolve("bin/ehrhart").toString()).redirectErrorStream(true);
    String path =
        Stream.of(folders).map(folder -> root.resolve(folder) + ":").collect(Collectors.joining());
    builder.environment().clear();
    builder.environment().put("PATH", path + System.getenv("PATH"));
    return builder.start();
  }

  private String run(String... folders) throws IOException {
    return output(start(folders));
  }

  private static String output(Process process) {
    return process.inputReader().lines().collect(Collectors.joining("\n")).strip();
  }
}
