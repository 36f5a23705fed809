"""Sage's polyhedra, against Sage's own results. They are skipped without Sage."""

import random

import pytest

import ehrhart

sage = pytest.importorskip("sage.all")


def test_random_polyhedra() -> None:
    draw = random.Random(1)
    for _ in range(30):
        dimension = draw.randint(1, 4)
        polytope = sage.Polyhedron(
            vertices=[
                [sage.QQ(draw.randint(-4, 4)) / draw.randint(1, 3) for _ in range(dimension)]
                for _ in range(draw.randint(1, 7))
            ]
        )
        function = ehrhart.of(polytope)
        t = sage.QQ(draw.randint(1, 7)) / 2
        points = sorted(map(tuple, (t * polytope).integral_points()))
        assert function.at(t) == len(points)
        assert list(function.points(t)) == points
        assert function.dimension() == polytope.dim()
        if polytope.is_full_dimensional():
            assert sage.QQ(function.volume()) == polytope.volume()


def test_lattice_polytopes_matrices_and_expressions() -> None:
    polytope = sage.lattice_polytope.cross_polytope(3).polar()
    function = ehrhart.of(polytope)
    assert function.at(sage.Integer(1)) == polytope.npoints()
    assert function.interior().at(1) == len(polytope.interior_points())
    assert function.at(sage.sqrt(2) * 3) == 9**3
    assert function.integer().sympy()._sage_() == ((2 * sage.var("t") + 1) ** 3).expand()
    assert ehrhart.of(sage.matrix(sage.QQ, [[0], [5]]) / 2).at(sage.RR(2.5)) == 7
    assert ehrhart.of(sage.Polyhedron(ambient_dim=2)).at(3) == 0


def test_unbounded_and_irrational_polyhedra_are_refused() -> None:
    for polyhedron in (sage.Polyhedron(rays=[[1, 0]]), sage.polytopes.icosahedron()):
        with pytest.raises(ehrhart.InvalidInputError):
            ehrhart.of(polyhedron)
