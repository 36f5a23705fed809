package dev.ehrhart.spark.internal;

import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A name as the ehrhart command takes it: on the driver's machine, or "-" for standard input. */
record LocalLocation(String name) implements Location {
  @Override
  public String fileName() {
    return String.valueOf(Path.of(name).getFileName());
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(Path.of(name));
  }

  @Override
  public List<Location> files() throws IOException {
    try (Stream<Path> entries = Files.list(Path.of(name))) {
      return entries
          .filter(entry -> !Files.isDirectory(entry))
          .<Location>map(entry -> new LocalLocation(entry.toString()))
          .toList();
    }
  }

  @Override
  public List<Reading> read(PolytopeReader reader) {
    return name.equals("-") ? reader.read(System.in, "") : reader.read(Path.of(name));
  }
}
