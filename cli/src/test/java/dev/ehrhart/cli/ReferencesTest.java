package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that every page, heading and file that the manual names exists. */
class ReferencesTest {
  private static final String FENCE = "(?ms)^```.*?^```";
  private static final String CODE = FENCE + "|`[^`]+`";
  private static final String RELATIVE_LINK = "(?<=\\]\\()[^):\\s]+(?=\\))";
  private static final String HEADING = "(?m)(?<=^#{1,6} ).*";
  private static final String EXAMPLE = "(?ms)^```(sh|console|java|python)$.*?^```|`ehrhart [^`]+`";

  /** A whole word that may be a relative path: no part of a URI or a pattern, and no output. */
  private static final String NAME = "(?<![\\w./:*$-])(?<!-o |> )[\\w.][\\w./-]*+(?![*:(])";

  private static final String INPUT = ".*\\w\\.(in|ine|ext|txt|latte|polylib|palp|isl)";
  private static final String BUILT = "(.*/)?(target|build|dist)(/.*)?";

  @ParameterizedTest
  @MethodSource("dev.ehrhart.cli.ManualTest#pages")
  void linksResolve(String page) throws IOException {
    Path source = Outcome.ROOT.resolve(page);
    for (String link : find(RELATIVE_LINK, ManualTest.read(page).replaceAll(CODE, "")).toList()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? source : source.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length == 2) {
        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.ehrhart.cli.ManualTest#pages")
  void namedFilesExist(String page) throws IOException {
    String text = ManualTest.read(page);
    Stream<String> paths = names(CODE, text).filter(ReferencesTest::startsInAFolderOfTheRepository);
    Stream<String> inputs = names(EXAMPLE, text).filter(name -> name.matches(INPUT));
    assertThat(Stream.concat(paths, inputs).filter(name -> !name.matches(BUILT)))
        .allSatisfy(name -> assertThat(Outcome.ROOT.resolve(name)).as(page).exists());
  }

  private static boolean startsInAFolderOfTheRepository(String name) {
    return name.matches("\\.?\\w[^/]*/.*")
        && Files.isDirectory(Outcome.ROOT.resolve(name.split("/", 2)[0]));
  }

  /** Returns the anchors that GitHub makes from the headings of a page. */
  private static Stream<String> anchors(Path page) throws IOException {
    return find(HEADING, Files.readString(page).replaceAll(FENCE, ""))
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .replace(' ', '-'));
  }

  private static Stream<String> names(String place, String text) {
    return find(place, text).flatMap(code -> find(NAME, code));
  }

  private static Stream<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
  }
}
