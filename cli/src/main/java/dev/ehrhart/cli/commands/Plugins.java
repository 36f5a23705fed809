package dev.ehrhart.cli.commands;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.terminal.Console;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;

/** Puts the jars of the plugin folders behind the command's own class path. */
final class Plugins {

  private Plugins() {}

  static ClassLoader loader(Console console, Arguments arguments) {
    ClassLoader own = Plugins.class.getClassLoader();
    List<String> folders =
        new ArrayList<>(List.of(console.plugins().orElse("").split(File.pathSeparator, -1)));
    folders.add(arguments.text(Option.PLUGINS).orElse(""));
    // A folder that is named twice must not give each provider a namesake.
    Set<Path> jars = new TreeSet<>();
    for (String folder : folders) {
      if (!folder.isEmpty()) {
        jars.addAll(jars(console, new File(folder)));
      }
    }
    return jars.isEmpty()
        ? own
        : new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), own);
  }

  private static List<Path> jars(Console console, File folder) {
    File[] files =
        folder.listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
    if (files == null) {
      throw new InvalidInputException(
          "the plugin folder " + folder + " does not exist, or is no folder");
    }
    List<Path> jars = new ArrayList<>();
    for (File file : files) {
      // A class loader passes over a damaged jar in silence.
      try (JarFile jar = new JarFile(file)) {
        jars.add(Path.of(jar.getName()).toRealPath());
      } catch (IOException e) {
        console.say("the plugin " + file + " is left out: " + e.getMessage());
      }
    }
    return jars;
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
