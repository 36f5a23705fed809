package dev.ehrhart.tck;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Law;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.tck.reference.Reference;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The kit's expected values owe nothing to the library, and are right where they are known. */
class ReferenceTest {
  @Test
  void reachesNothingOfTheLibraryButTheApi() {
    // Only the names of foreign classes matter, and reading them all takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    JavaClasses classes =
        new ClassFileImporter().importPackages("dev.ehrhart.tck", "dev.ehrhart.internal.check");
    for (Class<?> judge :
        List.of(Reference.class, Expected.class, Triangulation.class, Law.class)) {
      assertThat(libraryBehind(classes.get(judge))).as("%s", judge).isEmpty();
    }
    assertThat(libraryBehind(classes.get(Setup.class))).contains("dev.ehrhart.Ehrhart");
  }

  @Test
  void hasThePapersExample() {
    Cases.requirePapersResult(Reference.table(Cases.PAPERS_TETRAHEDRON, Region.CLOSED));
    assertThat(Reference.table(Cases.PAPERS_TETRAHEDRON, Region.INTERIOR).levels())
        .hasToString("[1 on (3/2, 5/2], 1 on (3, 4]]");
  }

  @Test
  void findsTheHullOfAFlatSquareWithIdlePoints() {
    Polytope hull =
        Reference.hull(Points.parse("0 0 2; 2/3 0 2; 1/3 0 2; 0 2/3 2; 1/5 1/5 2; 2/3 2/3 2"));
    assertThat(Points.of(hull.vertices())).hasToString("0 0 2; 0 2/3 2; 2/3 0 2; 2/3 2/3 2");
    assertThat(hull.facets()).hasSize(4);
    assertThat(hull.equations())
        .containsExactly(Constraint.equalTo(Point.of(0, 0, 1), Rational.of(2)));
    assertThat(hull.period()).isEqualTo(Rational.of(3, 2));
  }

  @Test
  void measuresVolumeInTheLatticeOfThePolytope() {
    // By the shoelace formula, and by the three lattice steps along the segment.
    assertThat(Reference.volume(Points.parse("-2 1/2; 1 -3/2; 1/2 1")))
        .isEqualTo(Rational.of(13, 4));
    assertThat(Reference.volume(Points.parse("-1 -2 1; 2 4 -2"))).isEqualTo(Rational.of(3));
  }

  @Test
  void agreesWithTheLibraryOnEveryCase() {
    for (Points points : Cases.polytopes(2, 30)) {
      EhrhartFunction function = Library.PIPELINE.of(points);
      assertThat(Reference.volume(points)).as("%s", points).isEqualTo(function.volume());
      for (EhrhartFunction each : List.of(function, function.interior())) {
        assertThat(Reference.table(points, each.region()))
            .as("%s", points)
            .isEqualTo(Tabulation.of(each));
      }
    }
  }

  /** Lists what a class uses, directly or not, outside the kit, the checks and the API. */
  private static List<String> libraryBehind(JavaClass start) {
    return start.getTransitiveDependenciesFromSelf().stream()
        .map(dependency -> dependency.getTargetClass().getBaseComponentType().getName())
        .filter(name -> name.startsWith("dev.ehrhart."))
        .filter(
            name -> !name.matches("dev\\.ehrhart\\.(tck\\..*|(api|spi|internal\\.check)\\.[^.]*)"))
        .distinct()
        .toList();
  }
}
