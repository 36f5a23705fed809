package dev.ehrhart.internal.work;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A text file that one run alone may replace. The lock is on {@code FILE.lock}, and the operating
 * system lifts it when the process dies. Streams are used because an interrupt closes a channel.
 */
final class LockedFile {
  // As in Linux.
  private static final int MAX_LINKS = 40;

  // Closing any handle of a file drops the whole process's lock, so no second one may be opened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final RandomAccessFile lock;

  private LockedFile(Path file, RandomAccessFile lock) {
    this.file = file;
    this.lock = lock;
  }

  /** Locks the file that a path leads to, which need not exist, unless another run has it. */
  static Optional<LockedFile> acquire(Path path) throws IOException {
    Path file = target(path);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Optional<RandomAccessFile> lock = Optional.empty();
    try {
      lock = tryLock(sibling(file, ".lock"));
      return lock.map(held -> new LockedFile(file, held));
    } finally {
      if (lock.isEmpty()) {
        HELD.remove(file);
      }
    }
  }

  Optional<String> read() throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** Puts a text in place of the file, so that a power cut leaves either the old or the new. */
  void replace(String text) throws IOException {
    Path scratch = sibling(file, ".part");
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (FileOutputStream out = new FileOutputStream(scratch.toFile())) {
      out.write(bytes);
      out.getFD().sync();
    }
    Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
    syncFolder();
  }

  void release() {
    try (RandomAccessFile held = lock) {
      Files.delete(sibling(file, ".lock"));
      // This tells a run that opened the lock just before that it is no longer the one in force.
      held.write(0);
    } catch (IOException e) {
      // An empty lock that is left behind does no harm.
    } finally {
      HELD.remove(file);
    }
  }

  private static Optional<RandomAccessFile> tryLock(Path path) throws IOException {
    RandomAccessFile lock = new RandomAccessFile(path.toFile(), "rw");
    boolean held = false;
    try {
      held = lock.getChannel().tryLock() != null && lock.length() == 0;
      return held ? Optional.of(lock) : Optional.empty();
    } finally {
      if (!held) {
        lock.close();
      }
    }
  }

  private void syncFolder() {
    boolean interrupted = Thread.interrupted();
    try (FileChannel folder = FileChannel.open(folderOf(file))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows and some file systems cannot sync a folder, and the file itself is whole.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Follows symbolic links, also to a file that is yet to be made. */
  private static Path target(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (!Files.isDirectory(folderOf(file))) {
      throw new IOException("its folder does not exist");
    }
    return folderOf(file).toRealPath().resolve(file.getFileName());
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  private static Path sibling(Path file, String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }
}
