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
import java.util.function.Consumer;
import java.util.jar.JarFile;

/** Puts the jars of the plugin folders behind the command's own class path. */
public final class Plugins {

  private Plugins() {}

  static ClassLoader loader(Console console, Arguments arguments) {

    List<String> folders =
        new ArrayList<>(List.of(console.plugins().orElse("").split(File.pathSeparator, -1)));
    folders.add(arguments.text(Option.PLUGINS).orElse(""));
    return loader(folders, console::say);
  }

  /** Returns the loader for some folders, and reports each jar that is left out. */
  public static ClassLoader loader(List<String> folders, Consumer<String> complain) {
    ClassLoader own = Plugins.class.getClassLoader();
    // A folder that is named twice must not give each provider a namesake.
    Set<Path> jars = new TreeSet<>();
    for (String folder : folders) {
      if (!folder.isEmpty()) {
        jars.addAll(jars(new File(folder), complain));
      }
    }
    return jars.isEmpty()
        ? own
        : new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), own);
  }

  private static List<Path> jars(File folder, Consumer<String> complain) {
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
        complain.accept("the plugin " + file + " is left out: " + e.getMessage());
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
