package dev.ehrhart.cli.terminal;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Option;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where results go: standard output, or a scratch file that replaces the target on success. */
public final class Output implements AutoCloseable {
  // Characters. A table has megabytes, and each write is a system call.
  private static final int BUFFER = 1 << 15;

  private final Console console;
  private final OutputStream sink;
  private final Writer writer;
  private final @Nullable Path scratch;
  private final @Nullable Path target;

  private Output(
      Console console, OutputStream sink, @Nullable Path scratch, @Nullable Path target) {
    this.console = console;
    this.sink = sink;
    this.scratch = scratch;
    this.target = target;
    writer = new BufferedWriter(new OutputStreamWriter(sink, StandardCharsets.UTF_8), BUFFER);
  }

  /** Opens the output before any work is done, so that a bad place costs nothing. */
  public static Output open(Console console, Arguments arguments) {
    String name = arguments.text(Option.OUTPUT).orElse("-");
    if (name.equals("-")) {
      return new Output(console, console.out(), null, null);
    }
    Path target = arguments.value(Option.OUTPUT, Path::of).orElseThrow().toAbsolutePath();
    try {
      if (Files.isDirectory(target)
          || !Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
        throw new IOException(
            Files.isDirectory(target) ? "it is a folder" : "its folder does not exist");
      }
      requireNoInput(target, arguments);
      if (Files.exists(target)) {
        // A device or a pipe cannot be replaced.
        if (!Files.isRegularFile(target) || target.startsWith("/dev")) {
          return new Output(console, new FileOutputStream(target.toFile(), true), null, target);
        }
        target = target.toRealPath();
      }
      Path scratch =
          target.resolveSibling(
              "." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".ehrhart");
      return new Output(console, new FileOutputStream(scratch.toFile()), scratch, target);
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + name + ": " + e.getMessage(), e);
    }
  }

  /**
   * Tells whether the reader has gone away. The wording depends on the locale, so it is sampled.
   */
  public static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel orphan = pipe.sink()) {
        orphan.write(ByteBuffer.allocate(1));
      }
    } catch (IOException sample) {
      if (String.valueOf(sample.getMessage()).equals(failure.getMessage())) {
        return true;
      }
    }
    return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }

  public boolean isTerminal() {
    return target == null && console.outIsTerminal();
  }

  public Writer writer() {
    return writer;
  }

  /** Returns the bytes under the writer, for a result that is not text. */
  public OutputStream stream() throws IOException {
    writer.flush();
    return sink;
  }

  /** Flushes, and on success puts a file in place. */
  public void finish(boolean success) throws IOException {
    writer.flush();
    if (scratch == null || target == null) {
      return;
    }
    if (!success) {
      console.say("nothing was written to " + target.getFileName());
      return;
    }
    ((FileOutputStream) sink).getFD().sync();
    sink.close();
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
    }
    Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the scratch file, if it is still there. */
  public void discard() {
    if (scratch != null && Files.exists(scratch) && !scratch.toFile().delete()) {
      console.say("could not remove " + scratch);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (target != null) {
        sink.close();
      }
    } finally {
      discard();
    }
  }

  private static void requireNoInput(Path target, Arguments arguments) throws IOException {
    for (String name :
        Stream.concat(arguments.operands.stream(), arguments.text(Option.CHECKPOINT).stream())
            .toList()) {
      File file = new File(name);
      if (!Files.exists(target)
          ? file.getCanonicalFile().equals(target.toFile().getCanonicalFile())
          : file.isFile() && Files.isSameFile(file.toPath(), target)) {
        throw new IOException("it is also an input");
      }
    }
  }
}
