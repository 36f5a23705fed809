"""Results, against plain counts and closed formulas."""

import itertools
import math
import pickle
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pytest
import sympy

import ehrhart

TETRAHEDRON = [(0, 0, 0), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
TRIANGLE = "x >= 0; y >= 0; 2x + 3y <= 1"
NEST = "[N, M] -> { [i, j] : 0 <= i < N and i <= j < M }"


def triangle_points(t: Fraction | int) -> list[tuple[int, int]]:
    box = range(math.floor(t) + 1)
    return [(x, y) for x in box for y in box if 2 * x + 3 * y <= t]


def nest_count(n: int, m: int) -> int:
    return sum(1 for i in range(n) for _ in range(i, m))


def test_values_are_plain_counts() -> None:
    triangle = ehrhart.of(TRIANGLE)
    dilations = [Fraction(k, 3) for k in range(60)]
    assert triangle.at_each(dilations) == [len(triangle_points(t)) for t in dilations]
    assert type(triangle.at(100)) is int
    assert triangle.at(t=100) == len(triangle_points(100))
    assert triangle.at(10 * sympy.sqrt(2)) == triangle.at("10*sqrt(2)") == len(triangle_points(14))
    assert triangle.at(sympy.E**3) == len(triangle_points(20))
    assert triangle.at_each([]) == []


def test_integers_may_have_any_length() -> None:
    assert ehrhart.of([[0], [10**900]]).at(10**4400) == 10**5300 + 1


def test_the_tetrahedron_of_the_paper() -> None:
    function = ehrhart.of(TETRAHEDRON)
    first, second = function.pieces()
    assert [str(first.interval), str(second.interval)] == ["[0, 1/2)", "[1/2, 1)"]
    assert second.coefficients[2] == (Fraction(3, 2), -1)
    assert [str(piece.interval) for piece in function.pieces((3, "13/4"))] == ["[0, 1/4]"]
    assert first.sympy().subs({"t": 2, "r": 0}) == 11
    assert function.coefficient(2, "3/4") == Fraction(3, 4)
    assert function.series() == ehrhart.Series((1, 0, 1), {1: 4})
    assert (function.volume(), function.volume(normalized=True)) == (Fraction(1, 3), 2)
    assert (function.dimension(), function.period()) == (3, 1)


def test_the_interior_is_counted_and_listed() -> None:
    inner = [(x, y) for x, y in triangle_points(20) if x and y and 2 * x + 3 * y < 20]
    interior = ehrhart.of(TRIANGLE).interior()
    assert interior.at(20) == len(inner)
    assert list(interior.points(20)) == inner


def test_first_finds_the_threshold() -> None:
    assert ehrhart.of("0 <= 2x <= 1").first(4) == ehrhart.Threshold(6, True)
    assert ehrhart.of("x = 1").first(2) is None


def test_sympy_gives_the_roots_of_a_simplex() -> None:
    simplex = ehrhart.of("x, y, z >= 0; x + y + z <= 1")
    assert set(sympy.roots(simplex.integer().sympy())) == {-1, -2, -3}


def test_sympy_forms_agree_with_plain_counts() -> None:
    triangle = ehrhart.of(TRIANGLE)
    counts = [len(triangle_points(t)) for t in range(9)]
    assert [triangle.integer().sympy().subs("t", t) for t in range(9)] == counts
    z = sympy.Symbol("z")
    expansion = sympy.series(triangle.series().sympy(), z, 0, 9).removeO()
    assert [expansion.coeff(z, t) for t in range(9)] == counts


def test_weights_give_fractions() -> None:
    x, y = sympy.symbols("x y")
    expected = Fraction(sum(a * a * b for a, b in triangle_points(11)), 7)
    assert ehrhart.of(TRIANGLE, weight="x^2*y/7").at(11) == expected
    assert ehrhart.of(TRIANGLE, weight=x**2 * y / 7).at(11) == expected
    assert ehrhart.of("0 <= x <= 1", weight="x^2").volume() == Fraction(1, 3)


def test_parameters_by_position_and_by_name() -> None:
    nest = ehrhart.of(NEST)
    assert nest.parameters == ("N", "M")
    assert nest.at(10, 20) == nest.at(M=20, N=10) == nest.at(10, M=20) == nest_count(10, 20)
    grid = list(itertools.product(range(-1, 5), repeat=2))
    assert nest.at_each(grid) == [nest_count(n, m) for n, m in grid]


def test_the_points_and_volumes_of_a_family() -> None:
    nest = ehrhart.of(NEST)
    assert list(nest.points((2, 2))) == [(0, 0), (0, 1), (1, 1)]
    assert nest.volume(at=(10, 20)) == 10 * 20 - 10**2 // 2
    assert {chamber.formula for chamber in nest.volume_chambers()} == {"N*M - N^2/2", "M^2/2"}
    with pytest.raises(ehrhart.InvalidInputError, match="at="):
        nest.volume()


def test_a_set_of_islpy_is_read_by_its_text() -> None:
    class Set:
        def __str__(self) -> str:
            return "[N] -> { [l] : exists (i : 0 <= i < N and 4l <= 3i <= 4l + 3) }"

    Set.__module__ = "islpy._isl"
    assert ehrhart.of(Set()).at(100) == len({3 * i // 4 for i in range(100)})


@pytest.mark.parametrize("integer", [False, True])
def test_chambers_make_a_piecewise_function(integer: bool) -> None:
    family = ehrhart.of("x, y >= 0; 2x + 3y <= a; x < b", parameters=["a", "b"])
    whole = sympy.Piecewise(*(chamber.sympy() for chamber in family.chambers(integer)), (0, True))
    for a, b in itertools.product(range(-1, 8), range(5)):
        assert whole.subs({"a": a, "b": b}) == sum(x < b for x, _ in triangle_points(a))


def test_a_series_may_start_below_zero() -> None:
    series = ehrhart.of("-3 <= x <= n", parameters="n").series()
    z = sympy.Symbol("z")
    assert sympy.cancel(series.sympy() * z**3 * (1 - z) ** 2) == 1


def test_points_are_lazy_and_streams_are_independent() -> None:
    triangle = ehrhart.of(TRIANGLE)
    endless = triangle.points(10**12)
    assert next(endless) == (0, 0)
    assert list(triangle.points(900)) == triangle_points(900)
    assert list(itertools.islice(endless, 50_000)) == [(0, y) for y in range(1, 50_001)]
    assert list(triangle.points(10**12, limit=2)) == [(0, 0), (0, 1)]


def test_samples_are_seeded_and_reach_every_point() -> None:
    triangle = ehrhart.of(TRIANGLE)
    assert triangle.sample(300, 6, seed=5) == triangle.sample(300, 6, seed=5)
    assert set(triangle.sample(300, 6)) == set(triangle_points(6))


def test_a_table_has_hypergeometric_samples() -> None:
    split = ehrhart.of("u, v >= 0; u + v = 1000")
    assert all(400 < u < 600 for u, _ in split.sample(50, distribution="hypergeometric"))
    with pytest.raises(ehrhart.InvalidInputError, match="neither uniform"):
        split.sample(1, distribution="normal")


def test_a_model_has_counts_sums_and_points() -> None:
    text = "0 <= x <= 9; 0 <= y <= 9; alldifferent(x, y, 3); (x + y) mod 4 = 1"
    pairs = [(x, y) for x in range(10) for y in range(10) if len({x, y, 3}) == 3]
    plain = [(x, y) for x, y in pairs if (x + y) % 4 == 1]
    assert ehrhart.of(text).at(1) == len(plain)
    assert list(ehrhart.of(text).points()) == plain
    assert set(ehrhart.of(text).sample(20)) <= set(plain)
    assert ehrhart.of(text, weight="x*y").at(1) == sum(x * y for x, y in plain)
    assert ehrhart.of("(declare-const p Bool) (declare-const q Bool) (assert (or p q))").at(1) == 3


def test_a_function_can_be_pickled() -> None:
    assert pickle.loads(pickle.dumps(ehrhart.of(NEST))).at(3, 4) == nest_count(3, 4)


@pytest.mark.parametrize("source", [TETRAHEDRON, "0 <= x < 1 or 2 < x <= 3", NEST])
def test_a_notebook_gets_latex_and_a_picture(source: object, tmp_path: Path) -> None:
    function = ehrhart.of(source)
    latex = function._repr_latex_()
    assert latex is not None and latex.count("$") == 2 and "noindent" not in latex
    picture = function.plot(title="A & B")
    assert "A & B" in "".join(ElementTree.fromstring(picture._repr_svg_()).itertext())
    picture.save(tmp_path / "plot.png")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_showing_a_function_starts_no_long_job() -> None:
    assert ehrhart.of("x, y >= 0; 100003x + 100019y <= 1")._repr_latex_() is None
