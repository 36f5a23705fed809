package dev.ehrhart.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Tally;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is kept of a job's saved work when its tuning or its code has changed. */
class TunedJobTest {
  private static final int BLOCKS = 5;

  @TempDir Path folder;

  private final List<Integer> computed = new ArrayList<>();

  /** Block b adds up to 100^b, but how that is dealt out to the parts depends on the tuning. */
  private final class Dealt implements TunedJob<Integer> {
    private static final long serialVersionUID = 1L;

    private final int parts;
    private final int tuning;
    private final boolean reversed;
    private final int failing;

    Dealt(int parts, int tuning, boolean reversed, int failing) {
      this.parts = parts;
      this.tuning = tuning;
      this.reversed = reversed;
      this.failing = failing;
    }

    @Override
    public Tally run(Integer unit) {
      if (unit == failing) {
        throw new CancelledException();
      }
      computed.add(unit);
      long whole = BigInteger.valueOf(100).pow(block(unit)).longValueExact();
      return Tally.empty().add("sum", unit % parts == 0 ? whole - (parts - 1L) * tuning : tuning);
    }

    private int block(int unit) {
      return reversed ? BLOCKS - 1 - unit / parts : unit / parts;
    }

    @Override
    public Share share(Integer unit) {
      return new Share("block " + block(unit), unit % parts, parts);
    }

    @Override
    public String subject() {
      return "dealt";
    }

    @Override
    public String split() {
      return Integer.toString(parts);
    }

    @Override
    public Dealt withSplit(String split) {
      return new Dealt(Integer.parseInt(split), tuning, reversed, failing);
    }

    @Override
    public String phase() {
      return subject();
    }

    @Override
    public String fingerprint() {
      return subject() + split();
    }

    @Override
    public Stream<Integer> units() {
      return IntStream.range(0, BLOCKS * parts).boxed();
    }

    @Override
    public long estimatedUnits() {
      return (long) BLOCKS * parts;
    }
  }

  @Test
  void theSameCodeKeepsPartsOfBlocksAndTheSavedSplit() {
    stopInTheThirdBlock();
    assertThat(run(new Dealt(7, 1, false, -1))).isEqualTo(101_010_101);
    assertThat(computed).containsExactly(8, 9, 10, 11, 12, 13, 14);
  }

  @Test
  void otherCodeKeepsOnlyWholeBlocks() throws IOException {
    stopInTheThirdBlock();
    ascribeToOtherCode();
    assertThat(run(new Dealt(7, 2, false, -1))).isEqualTo(101_010_101);
    assertThat(computed).containsExactly(6, 7, 8, 9, 10, 11, 12, 13, 14);
  }

  @Test
  void blocksInAnotherOrderStartAfresh() throws IOException {
    stopInTheThirdBlock();
    ascribeToOtherCode();
    assertThat(run(new Dealt(3, 1, true, -1))).isEqualTo(101_010_101);
    assertThat(computed).hasSize(15);
  }

  private void stopInTheThirdBlock() {
    assertThatThrownBy(() -> run(new Dealt(3, 1, false, 8))).isInstanceOf(CancelledException.class);
    computed.clear();
  }

  private void ascribeToOtherCode() throws IOException {
    Path file = folder.resolve("saved");
    String text = Files.readString(file);
    String body = text.substring(0, text.indexOf("sha256")).replace(Build.of(Dealt.class), "other");
    Files.writeString(file, body + "sha256 " + Digest.of(body) + "\n");
  }

  private BigInteger run(Dealt job) {
    Execution execution =
        Execution.onThreads(1, null, new Checkpoint(folder.resolve("saved"), Duration.ofHours(1)));
    return execution
        .answer(() -> "question", false, () -> execution.runner(() -> "plan").run(job))
        .get("sum")
        .get(0);
  }
}
