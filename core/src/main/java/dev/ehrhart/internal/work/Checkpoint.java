package dev.ehrhart.internal.work;

import dev.ehrhart.api.InvalidInputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A file with the ledgers of the jobs of one run. The first job that is opened must be the first in
 * the file: that is how the file of another run is told apart.
 */
public final class Checkpoint {
  private final Path file;
  private final Duration interval;
  private final Map<String, Ledger> ledgers = new LinkedHashMap<>();
  private long lastSave = System.nanoTime();
  private long savedUnits = -1;

  public Checkpoint(Path file, Duration interval) {
    this.file = file;
    this.interval = interval;
  }

  /** Returns a ledger for a job that continues the saved one, if there is one. */
  synchronized Ledger open(String fingerprint) {
    String job = CheckpointFormat.digest(fingerprint);
    if (ledgers.isEmpty() && Files.exists(file)) {
      Map<String, Ledger> saved = read();
      if (!saved.keySet().iterator().next().equals(job)) {
        throw refusal("it belongs to another polytope, question or method");
      }
      ledgers.putAll(saved);
    }
    // A copy, so that no worker of an earlier attempt can add a unit a second time.
    Ledger ledger = ledgers.getOrDefault(job, new Ledger()).snapshot();
    ledgers.put(job, ledger);
    // Saving at once finds an unwritable place before any work is at stake.
    save();
    return ledger;
  }

  synchronized void saveIfDue() {
    if (Duration.ofNanos(System.nanoTime() - lastSave).compareTo(interval) >= 0) {
      save();
    }
  }

  synchronized void save() {
    long units = ledgers.values().stream().mapToLong(Ledger::finished).sum();
    if (units == savedUnits) {
      return;
    }
    Path scratch = file.resolveSibling(file.getFileName() + ".part");
    try {
      // A stream and not a channel, because an interrupt would close a channel.
      try (FileOutputStream out = new FileOutputStream(scratch.toFile())) {
        out.write(CheckpointFormat.write(ledgers).getBytes(StandardCharsets.UTF_8));
        out.getFD().sync();
      }
      Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write the checkpoint " + file + ": " + e.getMessage(), e);
    }
    savedUnits = units;
    lastSave = System.nanoTime();
  }

  private Map<String, Ledger> read() {
    try {
      return CheckpointFormat.read(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw refusal("it cannot be read: " + e.getMessage());
    } catch (InvalidInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "cannot resume from " + file + ": " + reason + "; it is left as it is");
  }
}
