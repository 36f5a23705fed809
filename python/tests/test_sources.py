"""Every kind of input, and the errors for bad ones."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy
import pytest
import sympy

import ehrhart

HALF = Fraction(1, 2)


@pytest.mark.parametrize(
    "source",
    [
        [(0, 0), (HALF, 0), (0, 3)],
        [[0, 0], ["1/2", 0], [0, Decimal(3)]],
        {(0, 0), (0.5, 0), (0, 3.0)},
        ((x, y) for x, y in [(0, 0), (sympy.Rational(1, 2), 0), (0, sympy.Integer(3))]),
        numpy.array([[0, 0], [0.5, 0], [0, 3]], dtype=numpy.float32),
        [numpy.array([0, 0]), (HALF, numpy.int8(0)), numpy.array([0, 3])],
        sympy.Matrix([[0, 0], [HALF, 0], [0, 3]]),
        "0 0; 1/2 0; 0 3",
        "x >= 0\ny >= 0\n6x + y <= 3",
        ["x >= 0", "y >= 0", "6x + y <= 3"],
        {"A": numpy.array([[-1, 0], [0, -1], [6, 1]]), "b": [0, 0, 3]},
    ],
)
def test_one_triangle_in_every_form(source: object) -> None:
    assert ehrhart.of(source).at(4) == sum(6 * x + y <= 12 for x in range(13) for y in range(13))


def test_a_file_is_read_once(tmp_path: Path) -> None:
    file = tmp_path / "pavé.in"
    file.write_text("amb_space 2\nvertices 4\n0 0 1\n2 0 1\n0 1 1\n2 1 1\n")
    by_path, by_name = ehrhart.of(file), ehrhart.of(str(file))
    file.unlink()
    assert by_path.at(3) == by_name.at(3) == 7 * 4


def test_a_short_float_is_the_decimal_that_was_typed() -> None:
    assert ehrhart.of([[0], [0.3]]).at(10) == 4
    assert ehrhart.of([[0], [2.0**-20]]).period() == 2**20


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: ehrhart.of([[0], [1 / 3]]), "'1/3'"),
        (lambda: ehrhart.of(numpy.array([[0], [1 / 3]], dtype=numpy.float32)), "rounded"),
        (lambda: ehrhart.of("0; 1").at(0.1 + 0.2), "'3/10'"),
        (lambda: ehrhart.of("0; 1").at(float("nan")), "finite"),
        (lambda: ehrhart.of("0; 1").at([1, 2]), "one number"),
        (lambda: ehrhart.of("0; 1").at(), "one value for each of t"),
        (lambda: ehrhart.of("0; 1").chambers(), "no parameters"),
        (lambda: list(ehrhart.of("0; 1").points(-1)), "negative|>= 0"),
        (lambda: ehrhart.of("0; 1").sample(-1), "count must be a whole number"),
        (lambda: ehrhart.of("x >= 0").at(1), "unbounded"),
        (lambda: ehrhart.of("missing.in"), "missing.in: No such file"),
        (lambda: ehrhart.of(7), "not int"),
        (lambda: ehrhart.of([[0, 0], [1]]), "coordinate"),
        (lambda: ehrhart.of("0 <= x <= 1", weight="q"), "^weight: "),
        (lambda: ehrhart.of("0 <= x <= n", parameters="n").volume(), "parameters n"),
        (lambda: ehrhart.of("0 <= x <= n", parameters="n").at(m=1), "each of n"),
    ],
)
def test_bad_input_names_its_cause(call: Callable[[], object], message: str) -> None:
    with pytest.raises(ehrhart.InvalidInputError, match=message):
        call()


def test_limits_and_backends_have_their_own_types() -> None:
    with pytest.raises(ehrhart.LimitExceededError, match="max_pieces="):
        ehrhart.of("x, y >= 0; 11x + 13y <= 1", max_pieces=5).pieces()
    with pytest.raises(ehrhart.LimitExceededError, match=r"that can be set \(\d+\)$"):
        ehrhart.of("x, y >= 0; 100003x + 100019y <= 1").pieces()
    with pytest.raises(ehrhart.BackendUnavailableError, match="abacus"):
        ehrhart.of("0; 1", backend="abacus").at(1)


def test_a_note_of_the_reader_is_a_warning() -> None:
    with pytest.warns(ehrhart.EhrhartWarning, match="colour"):
        ehrhart.of({"vertices": [[0], [1]], "colour": "red"})
