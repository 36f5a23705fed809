package dev.ehrhart.formats.internal.detection;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Source;
import dev.ehrhart.spi.Contents;
import dev.ehrhart.spi.FormatReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The {@link FormatReader}s of other jars, by name. They are searched when first needed. Immutable.
 */
public final class FormatReaders {
  // A loader that fails this often is failing on the same entry for ever.
  private static final int MAX_FAILURES = 100;

  private final Lazy<List<FormatReader>> readers;

  private FormatReaders(Supplier<List<FormatReader>> readers) {
    this.readers = new Lazy<>(readers);
  }

  public static FormatReaders of(ClassLoader loader) {
    return new FormatReaders(() -> search(loader));
  }

  /** Adds a reader in place of its namesakes. */
  public FormatReaders with(FormatReader reader) {
    return new FormatReaders(
        () ->
            Stream.concat(
                    readers.get().stream().filter(other -> !other.name().equals(reader.name())),
                    Stream.of(reader))
                .toList());
  }

  public List<String> names() {
    return readers.get().stream().map(FormatReader::name).sorted().toList();
  }

  public Optional<FormatReader> named(String name) {
    return sole(
        reader -> reader.name().equalsIgnoreCase(name), "have the same name; remove or rename one");
  }

  public Optional<FormatReader> claiming(Source source) {
    return sole(
        reader -> call(reader, () -> reader.claims(source.name(), source.original())),
        "both claim this input; name its format");
  }

  public static Parsed read(FormatReader reader, Source source) {
    Contents contents =
        call(
            reader,
            () -> Objects.requireNonNull(reader.read(source.original()), "it returned null"));
    contents.notes().forEach(source::note);
    contents.weight().ifPresent(source::weight);
    source.parameters(contents.parameters());
    source.fact("read by " + reader.name());
    return source.parsed(InputFormat.PLUGIN, contents.set());
  }

  private Optional<FormatReader> sole(Predicate<FormatReader> test, String clash) {
    List<FormatReader> found = readers.get().stream().filter(test).toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
          describe(found.get(0)) + " and " + describe(found.get(1)) + " " + clash);
    }
    return found.stream().findFirst();
  }

  private static <T> T call(FormatReader reader, Supplier<T> call) {
    try {
      return call.get();
    } catch (EhrhartException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw new ProviderFailedException(describe(reader) + " failed: " + e, e);
    }
  }

  private static String describe(FormatReader reader) {
    return "'" + reader.name() + "' (" + reader.getClass().getName() + ")";
  }

  /** One that fails to load is left out. The library reports it with all other providers. */
  private static List<FormatReader> search(ClassLoader loader) {
    List<FormatReader> readers = new ArrayList<>();
    Iterator<FormatReader> found = ServiceLoader.load(FormatReader.class, loader).iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!found.hasNext()) {
          break;
        }
        FormatReader reader = found.next();
        if (!reader.name().isBlank() && reader.availability().isAvailable()) {
          readers.add(reader);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
      }
    }
    return readers;
  }
}
