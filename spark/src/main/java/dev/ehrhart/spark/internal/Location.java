package dev.ehrhart.spark.internal;

import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;

/** A file or a folder that the command line names. */
interface Location {
  /** The start of a URI. One letter would be a drive on Windows. */
  Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  /** A URI goes to Hadoop. Any other name is the driver's own, whatever fs.defaultFS says. */
  static Location of(String name, Configuration hadoop) throws IOException {
    return isUri(name) ? HadoopLocation.of(name, hadoop) : new LocalLocation(name);
  }

  static boolean isUri(String name) {
    return SCHEME.matcher(name).lookingAt() && !new File(name).exists();
  }

  /** Returns the name for results and messages. */
  String name();

  /** Returns the last part of the name. */
  String fileName();

  boolean isFolder() throws IOException;

  /** Lists a folder's files in any order, without its subfolders. */
  List<Location> files() throws IOException;

  List<Reading> read(PolytopeReader reader) throws IOException;
}
