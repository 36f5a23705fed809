package dev.ehrhart.spark.internal;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.hadoop.conf.Configuration;

/** The polytopes in some files and folders. The driver holds one file's at a time. */
final class Items implements Iterator<Item> {
  private final Configuration hadoop;
  private final PolytopeReader reader;
  private final UnaryOperator<Reading> weighted;
  private final Consumer<String> notes;
  private final Deque<String> names;
  private final Deque<Location> listed = new ArrayDeque<>();
  private final Deque<Item> ready = new ArrayDeque<>();
  private long count;

  Items(
      List<String> names,
      Configuration hadoop,
      PolytopeReader reader,
      UnaryOperator<Reading> weighted,
      Consumer<String> notes) {
    this.weighted = weighted;
    this.names = new ArrayDeque<>(names);
    this.hadoop = hadoop;
    this.reader = reader;
    this.notes = notes;
  }

  /** Returns the number of items that are left, taking each unread file for one. */
  long estimate() {
    return hasNext() ? (long) ready.size() + listed.size() + names.size() : 0;
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && !(listed.isEmpty() && names.isEmpty())) {
      Location file = listed.pollFirst();
      String name = file == null ? names.removeFirst() : file.name();
      try {
        if (file == null) {
          open(Location.of(name, hadoop));
        } else {
          read(file);
        }
      } catch (IOException | IllegalArgumentException e) {
        refuse(name, new InvalidInputException("cannot read: " + ItemResult.reason(e), e));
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

  private void open(Location location) throws IOException {
    boolean folder;
    try {
      folder = location.isFolder();
    } catch (FileNotFoundException e) {
      throw new InvalidInputException("no such file", e);
    }
    if (folder) {
      list(location);
    } else {
      read(location);
    }
  }

  private void read(Location file) throws IOException {
    String name = file.name();
    List<Reading> readings = file.read(reader);
    for (int i = 0; i < readings.size(); i++) {
      String source = readings.size() == 1 ? name : name + " #" + (i + 1);
      readings.get(i).notes().forEach(note -> notes.accept(source + ": " + note));
      Reading reading = weighted.apply(readings.get(i));
      Optional<ParametricSet> family = reading.parametric();
      ready.add(
          new Item(
              count++,
              source,
              family.map(ParametricSet::joint).orElseGet(reading::set),
              family.map(set -> set.parameters().size()).orElse(0),
              reading.weight().orElse(Weight.ONE),
              null));
    }
  }

  private void list(Location folder) throws IOException {
    List<Location> files = new ArrayList<>(folder.files());
    files.sort(Comparator.comparing(Location::name));
    for (Location file : files) {
      String name = file.fileName();
      if (name.startsWith(".") || name.equals("_SUCCESS")) {
        continue;
      }
      if (name.startsWith("_") || name.endsWith("._COPYING_")) {
        // Outside Hadoop such a file is not hidden, so it may be meant as an input.
        notes.accept(file.name() + ": skipped, as Hadoop hides it; name it to have it read");
      } else {
        listed.add(file);
      }
    }
    if (listed.isEmpty()) {
      throw new InvalidInputException("the folder has no files");
    }
  }

  private void refuse(String name, RuntimeException failure) {
    ready.add(new Item(count++, name, null, 0, Weight.ONE, ItemResult.failure(name, failure)));
  }
}
