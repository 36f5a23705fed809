package dev.ehrhart.formats.internal.detection;

import dev.ehrhart.algebra.jobs.Faults;
import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Source;
import dev.ehrhart.spi.Contents;
import dev.ehrhart.spi.FormatReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The {@link FormatReader}s of other jars, by name. They are searched when first needed. Immutable.
 */
public final class FormatReaders {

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
        reader -> Faults.blame(reader, () -> reader.claims(source.name(), source.original())),
        "both claim this input; name its format");
  }

  public static Parsed read(FormatReader reader, Source source) {
    Contents contents = Faults.blame(reader, () -> reader.read(source.original()));
    contents.notes().forEach(source::note);
    contents.weight().ifPresent(source::weight);
    source.parameters(contents.parameters());
    source.fact("read by " + reader.name());
    return source.parsed(InputFormat.PLUGIN, contents.set());
  }

  private Optional<FormatReader> sole(Predicate<FormatReader> test, String clash) {
    List<FormatReader> found = new ArrayList<>(readers.get());
    found.removeIf(test.negate());
    if (found.size() > 1) {
      throw new InvalidInputException(
          Faults.name(found.get(0)) + " and " + Faults.name(found.get(1)) + " " + clash);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /** One that fails to load is left out. The library reports it with all other providers. */
  private static List<FormatReader> search(ClassLoader loader) {
    List<FormatReader> readers = new ArrayList<>();
    Faults.load(
        ServiceLoader.load(FormatReader.class, loader),
        reader -> {
          if (!reader.name().isBlank() && reader.availability().isAvailable()) {
            readers.add(reader);
          }
        });
    return readers;
  }
}
