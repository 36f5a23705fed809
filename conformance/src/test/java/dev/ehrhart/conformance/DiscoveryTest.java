package dev.ehrhart.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.conformance.plugins.Throwing;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program sees with various jars, on the class path and on the module path. */
@ParameterizedClass(name = "module path: {0}")
@ValueSource(booleans = {false, true})
class DiscoveryTest {
  private static final List<String> BACKENDS = List.of("bruteforce", "lp", "unimodular");

  private final boolean modules;
  @TempDir Path folder;

  DiscoveryTest(boolean modules) {
    this.modules = modules;
  }

  @Test
  void findsAndRunsEveryProvider() throws Exception {
    assertThat(probe(BACKENDS))
        .contains(modules ? "module dev.ehrhart.core" : "module null")
        .contains("found placing available", "found pulling available")
        .contains("found binomial available", "found symmetric available")
        .contains(
            "default counts 11", "bruteforce counts 11", "lp counts 11", "unimodular counts 11");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void loadsLpSolveWithoutAnInstallStep() throws Exception {
    assertThat(probe(List.of("lp")))
        .contains("found lp available: lp_solve (", "default counts 11");
  }

  @Test
  void removingAJarRemovesJustThatBackend() throws Exception {
    assertThat(probe(List.of("bruteforce", "lp")))
        .doesNotContain("found unimodular")
        .contains("default counts 11", "bruteforce counts 11", "lp counts 11")
        .contains("unimodular fails: there is no backend 'unimodular'; found: bruteforce, lp");
  }

  @Test
  void saysWhatToDoWithoutAnyBackend() throws Exception {
    assertThat(probe(List.of()))
        .contains("default fails: there is no usable backend: add its jar to the class path");
  }

  @Test
  void namesBothProvidersOfOneNameAndUsesTheOthers() throws Exception {
    String output = probe(BACKENDS, Throwing.Namesake.class);
    assertThat(output).contains("default counts 11", "bruteforce counts 11");
    assertThat(output.lines().filter(line -> line.startsWith("lp fails")))
        .singleElement()
        .asString()
        .contains("LpCounter", "Namesake", "have the same name");
  }

  @Test
  void providersThatThrowOnLoadingTakeNoOtherDown() throws Exception {
    String output =
        probe(
            BACKENDS,
            Throwing.OnConstruction.class,
            Throwing.OnInitialisation.class,
            Throwing.OnNaming.class,
            Throwing.class);
    assertThat(output)
        .containsPattern("failed to load: .*OnConstruction.*no licence file")
        .containsPattern("failed to load: .*OnInitialisation.*no-such-library")
        .containsPattern("failed to load: .*OnNaming.*not named yet")
        .contains("found throwing available")
        .contains(
            "default counts 11", "bruteforce counts 11", "lp counts 11", "unimodular counts 11");
  }

  /** Runs the probe with some backends and plugins. By the paper, L(√5) = C(5,3) + C(3,3) = 11. */
  private String probe(List<String> backends, Class<?>... plugins) throws Exception {
    List<Path> path = new ArrayList<>();
    for (String member :
        List.of(
            "dev.ehrhart.Ehrhart",
            "dev.ehrhart.api.Points",
            "dev.ehrhart.algebra.numbers.Rationals",
            "org.apfloat.Apfloat",
            "lpsolve.LpSolve")) {
      path.add(Jvm.home(member));
    }
    if (plugins.length > 0) {
      path.add(Jvm.plugin(folder.resolve("plugin.jar"), plugins));
    }
    for (String backend : backends) {
      path.add(Jvm.home(Shipped.named(DeterminedSetCounter.class, backend).getClass().getName()));
    }
    Path probe = Jvm.home(Probe.class.getName());
    List<String> arguments = new ArrayList<>();
    if (modules) {
      arguments.addAll(List.of("-p", Jvm.join(path), "--add-modules", "dev.ehrhart.core"));
      path.clear();
    }
    path.add(probe);
    arguments.addAll(List.of("-cp", Jvm.join(path), Probe.class.getName()));
    arguments.addAll(BACKENDS);
    Jvm.Result result = Jvm.run(folder, Map.of(), arguments);
    assertThat(result.exit()).as("%s", result).isZero();
    return result.out();
  }
}
