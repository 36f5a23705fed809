package dev.ehrhart.spark.internal;

import dev.ehrhart.api.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A new file of results. It has a hidden name until it is complete, and replaces nothing. */
final class ResultFile implements AutoCloseable {
  private final HadoopLocation target;
  private final FileSystem system;
  private final Path scratch;
  private final OutputStream out;
  private final Consumer<String> messages;
  private boolean finished;

  private ResultFile(HadoopLocation target, Consumer<String> messages) throws IOException {
    this.target = target;
    this.messages = messages;
    system = target.system();
    requireNew();
    scratch = new Path(target.path().getParent(), ".ehrhart-" + UUID.randomUUID());
    out = system.create(scratch, false);
  }

  /** Opens the file before any work is done, so that a bad place costs nothing. */
  static ResultFile create(String name, Configuration hadoop, Consumer<String> messages) {
    String uri = Location.isUri(name) ? name : "file:" + new File(name).toURI().getPath();
    try {
      return new ResultFile(HadoopLocation.of(uri, hadoop), messages);
    } catch (IOException | IllegalArgumentException e) {
      throw unwritable(name, e);
    }
  }

  void write(String text) {
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw unwritable(target.name(), e);
    }
  }

  /** Gives the file its name. */
  void finish() {
    try {
      out.close();
      requireNew();
      if (!system.rename(scratch, target.path())) {
        throw new IOException("the file system refused the name");
      }
      finished = true;
    } catch (IOException e) {
      throw unwritable(target.name(), e);
    }
  }

  /** Keeps what a run that broke off has written. */
  @Override
  public void close() {
    if (finished) {
      return;
    }
    try {
      out.close();
      if (system.getFileStatus(scratch).getLen() == 0) {
        system.delete(scratch, false);
      } else {
        messages.accept("the results so far are in " + scratch);
      }
    } catch (IOException e) {
      throw unwritable(scratch.toString(), e);
    }
  }

  private void requireNew() throws IOException {
    if (system.exists(target.path())) {
      throw new IOException("it exists already");
    }
  }

  private static InvalidInputException unwritable(String name, Exception cause) {
    return new InvalidInputException(
        "cannot write " + name + ": " + ItemResult.reason(cause), cause);
  }
}
