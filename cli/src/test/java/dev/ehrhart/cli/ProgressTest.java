package dev.ehrhart.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.commands.Command;
import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.terminal.Console;
import dev.ehrhart.cli.terminal.Progress;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void workWithoutATotalShowsItsTimeInsteadOfABar() throws InterruptedException {
    CountDownLatch drawn = new CountDownLatch(1);
    ByteArrayOutputStream screen =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            drawn.countDown();
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(screen, false, UTF_8),
            true,
            true,
            Optional.empty(),
            code -> {});
    try (Progress progress =
        new Progress(console, Grammar.parse(Command.all().get(0), List.of()))) {
      progress.begin();
      assertThat(drawn.await(1, TimeUnit.MINUTES)).isTrue();
    }
    assertThat(screen.toString(UTF_8))
        .matches("(\rconvex hull and plan \\(\\d+ s so far\\))+\r +\r");
  }
}
