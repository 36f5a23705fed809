package dev.ehrhart.cli.bridge;

import dev.ehrhart.api.CancelledException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Runs a writer on a thread of its own, only as fast as its bytes are fetched. */
final class PacedWriter {
  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(1);
  private final Thread thread;
  private volatile @Nullable Throwable failure;

  /** The writer. */
  interface Flow {
    void writeTo(OutputStream out) throws IOException;
  }

  PacedWriter(Flow flow) {
    thread = new Thread(() -> pour(flow), "ehrhart-points");
    thread.start();
  }

  /** Returns the next bytes, which are none only at the end, or throws what the writer threw. */
  byte[] next() throws IOException {
    byte[] chunk;
    try {
      chunk = chunks.take();
    } catch (InterruptedException e) {
      close();
      throw new InterruptedIOException();
    }
    Throwable thrown = chunk.length == 0 ? failure : null;
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new IOException(thrown);
    }
    return chunk;
  }

  void close() {
    thread.interrupt();
  }

  private void pour(Flow flow) {
    try {
      flow.writeTo(
          new OutputStream() {
            @Override
            public void write(int one) {
              put(new byte[] {(byte) one});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
              if (length > 0) {
                put(Arrays.copyOfRange(bytes, offset, offset + length));
                CancelledException.throwIfInterrupted();
              }
            }
          });
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    put(new byte[0]);
  }

  private void put(byte[] chunk) {
    try {
      chunks.put(chunk);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
