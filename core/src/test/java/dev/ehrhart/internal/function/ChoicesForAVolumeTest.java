package dev.ehrhart.internal.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backend or a method that is named is used for every question of a function, or refused. */
class ChoicesForAVolumeTest {
  private static final Points TRIANGLE = Points.parse("0 0; 3 0; 0 5/2");

  @ParameterizedTest
  @CsvSource({
    "plain,",
    "volume,",
    "unimodular,",
    "search,",
    "bruteforce,",
    ",triangulation",
    ",lawrence",
    ",lawrence-two-pass",
    ",descent",
    ",fans",
    ",vertex-cones",
    ",sweep"
  })
  void eachWayGivesTheArea(String backend, String method) {
    Ehrhart chosen =
        backend != null
            ? Ehrhart.create().withBackend(backend)
            : Ehrhart.create().withMethod(method);
    assertThat(chosen.of(TRIANGLE).volume()).isEqualTo(Rational.of(15, 4));
  }

  @Test
  void whatCannotApplyIsRefused() {
    Ehrhart all = Ehrhart.create();
    assertThatThrownBy(() -> all.withBackend("plain").withMethod("lawrence").of(TRIANGLE).volume())
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("not 'lawrence'");
    assertThatThrownBy(() -> all.withBackend("volume").of(TRIANGLE).at(5))
        .isInstanceOf(BackendUnavailableException.class);
    assertThatThrownBy(() -> all.withMethod("orbit-pyramids").of(TRIANGLE).volume())
        .hasMessageContaining("does not apply");
  }
}
