package dev.ehrhart.spark.internal;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The polytopes in some files and folders of the driver. It holds one file's at a time. */
final class Items implements Iterator<Item> {
  private final PolytopeReader reader;
  private final Consumer<String> notes;
  private final Deque<String> names;
  private final Deque<Item> ready = new ArrayDeque<>();
  private long count;

  Items(List<String> names, PolytopeReader reader, Consumer<String> notes) {
    this.names = new ArrayDeque<>(names);
    this.reader = reader;
    this.notes = notes;
  }

  /** Returns the number of items that are left, taking each unread file for one. */
  long estimate() {
    return hasNext() ? (long) ready.size() + names.size() : 0;
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && !names.isEmpty()) {
      String name = names.removeFirst();
      try {
        open(name);
      } catch (IOException | InvalidPathException e) {
        refuse(name, new InvalidInputException("cannot read: " + e.getMessage(), e));
      } catch (RuntimeException e) {
        refuse(name, e);
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public Item next() {
    return hasNext() ? ready.removeFirst() : ready.element();
  }

  private void open(String name) throws IOException {
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      list(path);
      return;
    }
    List<Reading> readings = name.equals("-") ? reader.read(System.in, "") : reader.read(path);
    for (int i = 0; i < readings.size(); i++) {
      String source = readings.size() == 1 ? name : name + " #" + (i + 1);
      readings.get(i).notes().forEach(note -> notes.accept(source + ": " + note));
      ready.add(new Item(count++, source, readings.get(i).description(), null));
    }
  }

  private void list(Path folder) throws IOException {
    List<String> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files =
          entries
              .filter(entry -> !Files.isDirectory(entry))
              .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
              .map(Path::toString)
              .sorted()
              .toList();
    }
    if (files.isEmpty()) {
      throw new InvalidInputException("the folder has no files");
    }
    for (int i = files.size() - 1; i >= 0; i--) {
      names.addFirst(files.get(i));
    }
  }

  private void refuse(String name, RuntimeException failure) {
    ready.add(new Item(count++, name, null, Answer.failure(name, failure)));
  }
}
