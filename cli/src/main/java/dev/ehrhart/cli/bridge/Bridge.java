package dev.ehrhart.cli.bridge;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.cli.options.FlagAdvice;
import dev.ehrhart.cli.options.Option;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Answers requests from standard input, one at a time, until that input ends.
 *
 * <p>A reply is a line with a status and a length, followed by so many bytes. The request {@code
 * cancel} interrupts the work, and its text is echoed once the work has ended. Python skips all
 * before that echo, so it may be interrupted in the middle of any request or reply.
 */
public final class Bridge {
  private final OutputStream out;
  private final Dispatcher dispatcher;

  private Bridge(OutputStream out, Dispatcher dispatcher) {
    this.out = out;
    this.dispatcher = dispatcher;
  }

  public static void main(String[] args) throws IOException {
    // Whatever a plugin prints must stay out of the replies.
    System.setOut(System.err);
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    try {
      new Bridge(out, new Dispatcher(System.getenv(Option.PLUGIN_VARIABLE))).serve(System.in);
    } finally {
      // The pipe closes however Python ends, so no job outlives it.
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve(InputStream in) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    Future<?> last = CompletableFuture.completedFuture("");
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Optional<Request> request = Request.parse(line);
      if (request.isPresent()) {
        if (request.get().optional("cancel").isPresent()) {
          last.cancel(true);
        }
        last = worker.submit(() -> reply(request.get()));
      }
    }
  }

  private void reply(Request request) {
    String status = "done";
    byte[] body;
    try {
      Optional<String> echo = request.optional("cancel");
      body = echo.isPresent() ? bytes(echo.get()) : dispatcher.answer(request);
    } catch (IOException | RuntimeException | Error e) {
      status = status(e);
      body = bytes(e instanceof EhrhartException ? String.valueOf(e.getMessage()) : e.toString());
    }
    try {
      out.write(bytes(status + " " + body.length + "\n"));
      out.write(body);
      out.flush();
    } catch (IOException pythonIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private static String status(Throwable failure) {
    if (failure instanceof LimitExceededException exceeded) {
      return "limit" + FlagAdvice.lifting(exceeded).map(option -> option.flag).orElse("");
    }
    if (failure instanceof OutOfMemoryError) {
      return "limit-memory";
    }
    if (failure instanceof BackendUnavailableException) {
      return "backend";
    }
    return failure instanceof InvalidInputException ? "input" : "defect";
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
