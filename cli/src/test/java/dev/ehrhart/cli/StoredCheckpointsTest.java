package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Half-finished checkpoints that a release wrote. They must resume for ever: if one fails, a job's
 * split has changed, and the old split has to stay available. Never write these files again.
 */
class StoredCheckpointsTest {
  private static final Path STORED = Path.of("src", "test", "resources", "checkpoints");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "heights, series --method parallelepipeds, series --method vertex-cones",
    "crossings, levels --method parallelepipeds, levels --method simplices --backend unimodular",
    "cones, series --method vertex-cones, series --method vertex-cones",
    "simplices, levels --backend bruteforce, levels --backend unimodular"
  })
  void versionOneResumesToTheAnswerOfAFreshRun(String name, String job, String fresh)
      throws IOException {
    Path stored = STORED.resolve(name + "-1.checkpoint");
    Path copy = Files.copy(stored, folder.resolve(name));
    assertThat(run(job, name, "--checkpoint", copy.toString())).isEqualTo(run(fresh, name));
    assertThat(Files.readString(copy))
        .as("there was work left")
        .isNotEqualTo(Files.readString(stored));
  }

  private static String run(String job, String name, String... more) {
    return Outcome.of(
            Stream.of(job.split(" "), new String[] {STORED.resolve(name + ".txt").toString()}, more)
                .flatMap(Stream::of)
                .toArray(String[]::new))
        .result();
  }
}
