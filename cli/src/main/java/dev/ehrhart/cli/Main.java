package dev.ehrhart.cli;

import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.terminal.Console;
import dev.ehrhart.cli.terminal.Watchdog;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Connects the command to the process: its streams, its signals and its exit code. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    String terminals = System.getProperty("ehrhart.terminals");
    if (terminals == null) {
      terminals = hasConsole() ? "out,err" : "";
    }
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
            terminals.contains("out"),
            terminals.contains("err"),
            Optional.ofNullable(System.getenv(Option.PLUGIN_VARIABLE)),
            Runtime.getRuntime()::halt);
    Thread main = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    // On Ctrl-C, the work gets a moment to save its checkpoint and to remove its scratch file.
    Thread onSignal = new Thread(() -> stop(main, finished, args));
    Runtime.getRuntime().addShutdownHook(onSignal);
    int code = Cli.run(console, List.of(args));
    finished.countDown();
    System.exit(code);
  }

  private static void stop(Thread main, CountDownLatch finished, String[] args) {
    if (finished.getCount() == 0) {
      return;
    }
    main.interrupt();
    boolean saves = Stream.of(args).anyMatch(word -> word.startsWith(Option.CHECKPOINT.flag));
    try {
      if (!finished.await(Watchdog.graceMillis(saves), TimeUnit.MILLISECONDS)) {
        System.err.println("ehrhart: stopped without waiting for the work to end");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  // Only JDK 22 to 24 give a console without a terminal, and the start script does not rely on
  // this.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
