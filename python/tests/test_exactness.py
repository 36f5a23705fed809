"""Nothing that is rounded or unbounded passes for an exact polytope, and results stand alone."""

from fractions import Fraction
from typing import Any

import numpy
import pytest
import sympy

import ehrhart

X = sympy.Symbol("x")


class Printed:
    """An expression of another system, such as Sage."""

    def __str__(self) -> str:
        return "0.333333333333333*x"


@pytest.mark.parametrize("weight", [1 / 3 * X, 1 / 3, numpy.array(1 / 3), Printed()])
def test_a_rounded_weight_is_refused(weight: Any) -> None:
    with pytest.raises(ehrhart.InvalidInputError, match="rounded"):
        ehrhart.of("0 <= x <= 1", weight=weight).at(3)


@pytest.mark.parametrize("t", [numpy.array(1 / 3), sympy.sqrt(2) * (1 / 3)])
def test_a_rounded_dilation_is_refused(t: Any) -> None:
    with pytest.raises(ehrhart.InvalidInputError, match="rounded"):
        ehrhart.of("0 <= x <= 3").at(t)


def test_typed_floats_are_exact() -> None:
    assert ehrhart.of("0 <= x <= 1", weight=0.1 * X**2).at(numpy.array(2.5)) == Fraction(1, 2)
    assert ehrhart.of("0 <= x <= 1", weight=X / 3).at(3) == 2


def test_an_unbounded_face_is_refused() -> None:
    class Face:
        def vertices(self) -> list[list[int]]:
            return [[0, 0]]

        def rays(self) -> list[list[int]]:
            return [[1, 0]]

    with pytest.raises(ehrhart.InvalidInputError, match="unbounded"):
        ehrhart.of(Face())


def test_a_formula_needs_only_the_parameters() -> None:
    family = ehrhart.of("x, y, z >= 0; 7x + 11y + 13z <= N; 5x + 3y + 8z <= M", parameters="N,M")
    chambers = family.chambers(integer=True)
    assert chambers[0]._table["definitions"]
    names = {"N": sympy.Integer(100), "M": sympy.Integer(50), "ceil": sympy.ceiling}
    (chamber,) = (c for c in chambers if c.sympy()[1].subs({"N": 100, "M": 50}))
    plain = sum(
        7 * x + 11 * y + 13 * z <= 100 and 5 * x + 3 * y + 8 * z <= 50
        for x in range(15)
        for y in range(10)
        for z in range(8)
    )
    assert sympy.sympify(chamber.formula, names) == plain


def test_an_unbounded_chamber_may_be_finite() -> None:
    (chamber,) = ehrhart.of("3i = N; j >= 0", parameters="N").chambers(integer=True)
    value = chamber.sympy()[0]
    assert [value.subs("N", n) for n in (3, 4)] == [sympy.oo, 0]
