package dev.ehrhart.cli.terminal;

import dev.ehrhart.ProgressListener;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Option;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal's standard error, which appears once a computation has taken a second. */
public final class Progress implements ProgressListener, AutoCloseable {
  private static final long DELAY_NANOS = 1_000_000_000;
  // Often enough to look alive.
  private static final int TICK_MILLIS = 200;
  // One less than a standard terminal, so that the line never wraps.
  private static final int WIDTH = 79;
  private static final long UNKNOWN = -1;

  private final PrintStream err;
  private final @Nullable Thread ticker;
  // Guards the line on the screen. The bar's own thread takes only this lock.
  private final Object screen = new Object();
  private boolean drawing;

  private @Nullable String phase;
  private long since;
  private long done;
  private long total;
  private @Nullable ProgressBar bar;

  public Progress(Console console, Arguments arguments) {
    err = console.err();
    ticker =
        console.errIsTerminal() && !arguments.has(Option.QUIET)
            ? new Thread(this::tick, "ehrhart-progress")
            : null;
    if (ticker != null) {
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Starts the clock for one polytope. */
  public synchronized void begin() {
    since = System.nanoTime();
    enter("convex hull and plan", 0, UNKNOWN);
  }

  @Override
  public synchronized void progress(String name, long finished, long all) {
    if (phase != null) {
      enter(finished == all ? "assembling" : name, finished, finished == all ? UNKNOWN : all);
    }
  }

  /** Takes the bar away, so that a result or a message can have its line. */
  public synchronized void clear() {
    phase = null;
    removeBar();
  }

  @Override
  public void close() {
    clear();
    if (ticker != null) {
      ticker.interrupt();
    }
  }

  private void enter(String name, long finished, long all) {
    if (!name.equals(phase)) {
      removeBar();
    }
    phase = name;
    done = all == UNKNOWN ? 0 : finished;
    total = all;
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        update();
      }
    } catch (InterruptedException closed) {
      // The command is over.
    }
  }

  private synchronized void update() {
    if (phase == null || System.nanoTime() - since < DELAY_NANOS) {
      return;
    }
    synchronized (screen) {
      drawing = true;
    }
    if (total == UNKNOWN) {
      // Without a total, a bar would only stand at zero.
      draw(phase + " (" + Duration.ofNanos(System.nanoTime() - since).toSeconds() + " s so far)");
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(phase)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(TICK_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void draw(String line) {
    synchronized (screen) {
      if (drawing) {
        err.print("\r" + line);
        err.flush();
      }
    }
  }

  private void removeBar() {
    synchronized (screen) {
      draw(" ".repeat(WIDTH) + "\r");
      drawing = false;
    }
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
