package dev.ehrhart.conformance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Dependencies point one way: in the compiled classes, and in the POMs. */
class ModuleDependencyTest {
  private static final Path ROOT = Path.of("..");
  private static final Set<String> BELOW_A_BACKEND = Set.of("api", "algebra");

  /** What each module may compile against. A module that is not here may see all but spark. */
  private static final Map<String, Set<String>> ALLOWED =
      Map.ofEntries(
          Map.entry("api", Set.of()),
          Map.entry("algebra", Set.of("api")),
          Map.entry("core", Set.of("api", "algebra")),
          Map.entry("backend-bruteforce", BELOW_A_BACKEND),
          Map.entry("backend-lp", BELOW_A_BACKEND),
          Map.entry("backend-search", BELOW_A_BACKEND),
          Map.entry("backend-unimodular", BELOW_A_BACKEND),
          Map.entry("backend-volume", BELOW_A_BACKEND),
          Map.entry("tck", Set.of("api", "core")),
          Map.entry("formats", Set.of("api", "algebra")),
          Map.entry("plot", Set.of("api", "algebra")),
          Map.entry("cli", Set.of("api", "core", "formats", "plot")));

  private static final JavaClasses ALL = importClasses();

  private static JavaClasses importClasses() {
    // Only the names of foreign classes matter, and reading them all takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .importLocations(
            Jvm.libraries().stream()
                .filter(entry -> entry.getFileName().toString().matches("classes|ehrhart-.*"))
                .map(entry -> Location.of(entry.toUri()))
                .toList());
  }

  @Test
  void theCommandUsesNoInternalPackageOfAnotherModule() {
    noClasses()
        .that()
        .resideInAPackage("dev.ehrhart.cli..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.ehrhart..internal..")
                .and(resideOutsideOfPackage("dev.ehrhart.cli..")))
        .check(ALL);
  }

  @Test
  void noBackendUsesAnInternalPackage() {
    noClasses()
        .that()
        .resideInAPackage("dev.ehrhart.backend..")
        .should()
        .dependOnClassesThat(resideInAPackage("dev.ehrhart..internal.."))
        .check(ALL);
  }

  @Test
  void internalPackagesHaveNoCycle() {
    for (String packages : List.of("internal", "formats.internal", "algebra", "backend", "cli")) {
      slices().matching("dev.ehrhart." + packages + ".(**)").should().beFreeOfCycles().check(ALL);
    }
  }

  /** The Spark application ships the options without the rest of the command. */
  @Test
  void theOptionsNeedNothingElseOfTheCommand() {
    String options = "dev.ehrhart.cli.options";
    noClasses()
        .that()
        .resideInAPackage(options)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.ehrhart.cli..", "dev.ehrhart.plot..", "me.tongfei..")
                .and(resideOutsideOfPackage(options)))
        .check(ALL);
  }

  @Test
  void classesSeeOnlyTheModulesBelowThem() throws Exception {
    for (String module : texts(ROOT, "/project/modules/module")) {
      if (ALLOWED.containsKey(module)) {
        classes()
            .that(
                DescribedPredicate.describe(
                    "are in " + module, type -> moduleOf(type).equals(module)))
            .should()
            .onlyDependOnClassesThat(
                DescribedPredicate.describe(
                    "are in it or in " + ALLOWED.get(module),
                    type ->
                        Set.of("", module).contains(moduleOf(type))
                            || ALLOWED.get(module).contains(moduleOf(type))))
            .check(ALL);
      }
    }
  }

  @Test
  void pomsNameOnlyTheModulesBelowThem() throws Exception {
    for (String module : texts(ROOT, "/project/modules/module")) {
      assertThat(dependencies(module, "true()")).as(module).doesNotContain("spark");
      if (ALLOWED.containsKey(module)) {
        List<String> used = dependencies(module, "not(scope='test')");
        if (module.equals("cli")) {
          List<String> atRunTime = dependencies(module, "scope='runtime'");
          assertThat(atRunTime)
              .contains("backend-bruteforce", "backend-lp", "backend-search", "backend-unimodular");
          used.removeAll(atRunTime);
        }
        if (module.equals("core")) {
          used.removeAll(
              dependencies(module, "scope='runtime' and artifactId='ehrhart-backend-volume'"));
        }
        assertThat(used).as(module).isSubsetOf(ALLOWED.get(module));
      }
    }
  }

  @Test
  void theApiHasNoRunTimeDependency() throws Exception {
    String shipped = "/project/dependencies/dependency[not(scope='test' or scope='provided')]";
    assertThat(texts(ROOT, shipped)).isEmpty();
    assertThat(texts(ROOT.resolve("api"), shipped)).isEmpty();
  }

  @Test
  void coreNamesNoBackend() throws Exception {
    String names = String.join("|", Shipped.names(DeterminedSetCounter.class));
    List<Path> sources;
    try (Stream<Path> files = Files.walk(ROOT.resolve("core/src/main"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(Files.readAllLines(source))
          .as("%s", source)
          .noneMatch(line -> line.matches(".*(\"(" + names + ")\"|dev\\.ehrhart\\.backend).*"));
    }
  }

  /** Returns the module of a class by its package, or the empty text for a foreign class. */
  private static String moduleOf(JavaClass type) {
    String[] parts = (type.getPackageName() + ".").split("\\.", -1);
    if (!(type.getPackageName() + ".").startsWith("dev.ehrhart.")) {
      return "";
    }
    return switch (parts[2]) {
      case "", "check", "internal" -> "core";
      case "spi" -> "api";
      case "backend" -> "backend-" + parts[3];
      default -> parts[2];
    };
  }

  private static List<String> dependencies(String module, String condition) throws Exception {
    String query =
        "/project//dependency[not(ancestor::dependencyManagement)][groupId='dev.ehrhart']["
            + condition
            + "]/artifactId";
    List<String> modules = new ArrayList<>(texts(ROOT.resolve(module), query));
    modules.replaceAll(artifact -> artifact.substring("ehrhart-".length()));
    return modules;
  }

  private static List<String> texts(Path module, String query) throws Exception {
    var pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(module.resolve("pom.xml").toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(query, pom, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> nodes.item(index).getTextContent())
        .toList();
  }
}
