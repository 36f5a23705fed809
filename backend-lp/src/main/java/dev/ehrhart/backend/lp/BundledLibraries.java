package dev.ehrhart.backend.lp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native libraries in this jar. The wrapper calls {@code System.loadLibrary} itself, and
 * only its own class loader can tell that call where to look, so its classes are defined anew here.
 */
final class BundledLibraries extends ClassLoader {
  // For each system: lp_solve itself, and then the wrapper that links to it.
  static final List<Library> LINUX =
      List.of(
          new Library(
              "liblpsolve55.so",
              "28bf769c9bae78e8b9a1b31d2e26241dd7262c8b4f0df64462b9fa308735a280"),
          new Library(
              "liblpsolve55j.so",
              "3a7211a02a57fcb5cfcb46c7f642a022356b59b8b4b16a31727fe313fc359378"));
  static final List<Library> WINDOWS =
      List.of(
          new Library(
              "lpsolve55.dll", "47df96226f49a6c8e0f13de39cec3ea7e42672a9ed85f01112a74354823b96cb"),
          new Library(
              "lpsolve55j.dll",
              "271092ac51477697f0d1dc1027a7f46801585b569b8e4afc707372093685e198"));

  private final Path wrapperLibrary;

  /** A file, with the SHA-256 that it must have. */
  record Library(String name, String checksum) {
    byte[] read() throws IOException {
      try (InputStream in = BundledLibraries.class.getResourceAsStream("lib/64_" + name)) {
        if (in == null) {
          throw new IOException(name + " is missing from the jar");
        }
        byte[] bytes = in.readAllBytes();
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
        if (!HexFormat.of().formatHex(digest).equals(checksum)) {
          throw new IOException(name + " does not have its pinned checksum");
        }
        return bytes;
      } catch (NoSuchAlgorithmException e) {
        throw new IOException("the checksum of " + name + " cannot be computed", e);
      }
    }
  }

  private BundledLibraries(Path wrapperLibrary) {
    super("lp_solve", BundledLibraries.class.getClassLoader());
    this.wrapperLibrary = wrapperLibrary;
  }

  /** Returns the wrapper's class, linked to copies of the libraries in a private folder. */
  @SuppressWarnings("restricted")
  static Class<?> wrapperClass(String system, String architecture)
      throws IOException, ClassNotFoundException {
    boolean linux = system.equals("Linux");
    if (!(linux || system.startsWith("Windows"))
        || !Set.of("amd64", "x86_64").contains(architecture)) {
      throw new UnsupportedOperationException(
          "it is not bundled for " + system + " on " + architecture);
    }
    List<Library> libraries = linux ? LINUX : WINDOWS;
    Path folder = Files.createTempDirectory("ehrhart-lp").toAbsolutePath();
    List<Path> files = libraries.stream().map(library -> folder.resolve(library.name())).toList();
    try {
      for (int i = 0; i < files.size(); i++) {
        Files.write(files.get(i), libraries.get(i).read());
      }
      System.load(files.get(0).toString());
      return Class.forName(LpSolveLoader.WRAPPER_CLASS, true, new BundledLibraries(files.get(1)));
    } finally {
      files.forEach(BundledLibraries::discard);
      discard(folder);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("lpsolve.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> known = findLoadedClass(name);
      return known != null ? known : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected @Nullable String findLibrary(String name) {
    return name.equals(LpSolveLoader.WRAPPER_LIBRARY) ? wrapperLibrary.toString() : null;
  }

  /** Linux keeps a loaded library alive without its file. Windows refuses to delete it. */
  private static void discard(Path path) {
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
