package dev.ehrhart.spark.internal;

import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** A URI on one of Hadoop's file systems, which are shared and so are never closed here. */
record HadoopLocation(String name, FileSystem system, Path path) implements Location {
  static HadoopLocation of(String uri, Configuration hadoop) throws IOException {
    try {
      Path path = new Path(uri);
      FileSystem system = path.getFileSystem(hadoop);
      // The wrapper keeps .crc files, refuses a file that was edited, and trips over a colon.
      return new HadoopLocation(
          uri, system instanceof LocalFileSystem local ? local.getRaw() : system, path);
    } catch (RuntimeException | NoClassDefFoundError e) {
      // This is how Hadoop reports a malformed URI, an unknown host and a missing connector.
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public String fileName() {
    return path.getName();
  }

  @Override
  public boolean isFolder() throws IOException {
    return system.getFileStatus(path).isDirectory();
  }

  @Override
  public List<Location> files() throws IOException {
    String prefix = name.endsWith("/") ? name : name + "/";
    return Stream.of(system.listStatus(path))
        .filter(entry -> !entry.isDirectory())
        .map(FileStatus::getPath)
        .<Location>map(file -> new HadoopLocation(prefix + file.getName(), system, file))
        .toList();
  }

  @Override
  public List<Reading> read(PolytopeReader reader) throws IOException {
    try (InputStream in = system.open(path)) {
      return reader.read(in, fileName());
    }
  }
}
