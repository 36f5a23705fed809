"""The entry point, and the questions."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from . import _formulas as formulas
from . import _results as results
from . import _shapes as shapes
from ._errors import EhrhartError, EhrhartWarning, InvalidInputError
from ._jvm import CURRENT
from ._notebook import Picture, latex_fragment
from ._numbers import Exact, parse, spell, spell_expression, whole
from ._polytope import Polytope
from ._sources import encode, few_points

# Showing a function in a notebook must not start a long job.
_LIMITS_OF_A_GLANCE = {"max-pieces": "2000", "max-work": "5"}


def of(
    source: Any,
    *,
    weight: Any = None,
    parameters: str | Iterable[Any] | None = None,
    project: str | Iterable[Any] | None = None,
    format: str | None = None,
    backend: str | None = None,
    method: str | None = None,
    threads: int | None = None,
    max_pieces: int | None = None,
    max_work: float | str | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
) -> Function:
    """Reads a polytope or a set, and returns its counting function. Nothing is counted yet.

    source: points, a NumPy array, constraints as text, a path, a Sage polyhedron, or a Function.
    weight: a polynomial such as "x^2*y", to be summed over the points instead of counting them.
    parameters: the variables that are parameters, such as "N,M". Constants then do not scale.
    project: the variables whose distinct values are counted, such as "x,y".
    format: the format of the input, instead of detecting it.
    The other keywords are the command's options of the same names.
    """
    settings = {
        "weight": None if weight is None else spell_expression(weight),
        "parameters": _names(parameters) or None,
        "project": _names(project),
        "from": format,
        "backend": backend,
        "method": method,
        "threads": threads,
        "max-pieces": max_pieces,
        "max-work": max_work,
        "checkpoint": None if checkpoint is None else os.path.abspath(checkpoint),
    }
    options = {name: str(value) for name, value in settings.items() if value is not None}
    if isinstance(source, Function):
        title, content, options = source._title, source._content, {**source._options, **options}
    else:
        title, content = encode(source)
    function = Function(title, content, options, ())
    facts = function._json("read")
    function.parameters = tuple(facts["parameters"])
    for note in facts["notes"]:
        warnings.warn(note, EhrhartWarning, stacklevel=2)
    return function


class Function(Polytope):
    """L(t), the number of lattice points in tP, or the sum of a weight over them.

    With parameters, L is a function of those instead of t. Get one from `ehrhart.of`.
    """

    def at(self, /, *values: Any, **named: Any) -> Exact:
        """Returns L(t), as in at(7) or at("10*sqrt(2)"). With parameters: at(1, 2) or at(N=1)."""
        names = self.parameters or ("t",)
        if sorted(named) != sorted(names[len(values) :]) or len(values) > len(names):
            raise InvalidInputError(f"give one value for each of {', '.join(names)}")
        values += tuple(named[name] for name in names[len(values) :])
        return self.at_each([values if self.parameters else values[0]])[0]

    __call__ = at

    def at_each(self, values: Iterable[Any]) -> list[Exact]:
        """Returns L at each t, or at each tuple of parameters, for less than separate calls."""
        texts = [self._spell_argument(value) for value in values]
        return [parse(row["count"]) for row in self._json("at", t=texts)["counts"]] if texts else []

    def interior(self) -> Function:
        """Returns the function of the relative interior."""
        self._require_no_parameters("interior")
        return self._with({"interior": "true"})

    def shifted(self, vector: Any) -> Function:
        """Returns the function of tP + v, for a fixed rational vector v. Shifts add up."""
        self._require_no_parameters("shifted")
        shift = shapes.vector(vector)
        if "shift" in self._options:
            earlier = shapes.vector(self._options["shift"], len(shift))
            shift = tuple(x + y for x, y in zip(shift, earlier))
        function = self._with({"shift": ",".join(map(spell, shift))})
        function._ask("sum")
        return function

    def pieces(self, window: tuple[Any, Any] | None = None) -> list[results.Piece]:
        """Returns the real quasi-polynomial: all its pieces, or those for the t in (start, end)."""
        self._require_no_parameters("pieces")
        return results.pieces_of(self._json("table", range=_window(window)))

    def integer(self) -> results.QuasiPolynomial:
        """Returns the classical Ehrhart quasi-polynomial, for integer t."""
        self._require_no_parameters("integer")
        return results.quasi_polynomial_of(self._json("integer"))

    def series(self, step: Any = None) -> results.Series:
        """Returns the Ehrhart series, or Σ L(k·step) z^k.

        The step is a positive rational, "rational" for 1/r or "refined" for 1/(2r), where r is
        the codenominator.
        """
        if step is not None and self.parameters:
            raise InvalidInputError("a step does not go with parameters; use series() without it")
        return results.series_of(self._json("series", step=[] if step is None else spell(step)))

    def h_star(self, step: Any = 1) -> results.Polynomial:
        """Returns the numerator of series(step) over (1 - z^m)^(n+1), without trailing zeros.

        Here m is the least integer that makes m·step·P a lattice polytope.
        """
        self._require_no_parameters("h_star")
        return tuple(map(parse, self._json("hStar", step=spell(step))))

    def levels(self) -> list[results.Step]:
        """Returns the steps of #D(l), the h*-vector with a real index. Elsewhere it is 0."""
        self._require_no_parameters("levels")
        return results.steps_of(self._json("levels"))

    def formula(self) -> formulas.Formula:
        """Returns a closed form for all real t, however many pieces there are."""
        self._require_no_parameters("formula")
        return formulas.formula_of(self._json("formula"))

    def generating(self, t: Any = 1) -> formulas.GeneratingFunction:
        """Returns the sum of z^x over the lattice points of tP, as a short rational function."""
        self._require_no_parameters("generating")
        return formulas.generating_function_of(self._json("generating", t=spell(t)))

    def periods(self, integer: bool = False) -> list[Exact | None]:
        """Returns the least real or integer period of c_0, c_1, ... A constant has no real one."""
        self._require_no_parameters("periods")
        key = "integerPeriod" if integer else "realPeriod"
        return [c[key] and parse(c[key]) for c in self._json("periods")["coefficients"]]

    def first_difference(self, other: Any, integer: bool = False) -> results.Threshold | None:
        """Returns the infimum of the t >= 0 at which another count differs, or None."""
        second = _function(other)
        self._require_no_parameters("first_difference")
        second._require_no_parameters("first_difference")
        kind = ["true"] if integer else []
        return results.threshold_of(self._json("compare", others=second._as_other(), integer=kind))

    def plan(self) -> str:
        """Returns the tree of methods by which L would be computed."""
        self._require_no_parameters("plan")
        return self._ask("plan").decode()

    def check(self) -> list[results.Finding]:
        """Runs all backends against each other and the theorems, as `ehrhart check` does."""
        lines = self._ask("check").decode().split("\n")
        return [results.Finding(*line.split("\t", 2)) for line in lines]

    def volume(self, normalized: bool = False, at: Any = None) -> Exact:
        """Returns the relative volume or n! times that. With a weight it is the integral.

        With parameters, `at` gives their rational values.
        """
        if at is None and self.parameters:
            names = ", ".join(self.parameters)
            raise InvalidInputError(
                f"give values of the parameters {names} with at=, or use volume_chambers()"
            )
        if at is not None and not self.parameters:
            raise InvalidInputError("the input has no parameters, so leave out at=")
        answer = self._json("volume", t=[] if at is None else self._spell_argument(at))
        return parse(answer["normalizedVolume" if normalized else "volume"])

    def volume_chambers(self) -> list[results.Chamber]:
        """Returns the volume or the integral as a polynomial on each chamber of real parameters."""
        if not self.parameters:
            raise InvalidInputError("the input has no parameters, so use volume()")
        return results.chambers_of(self._json("volumes"))

    def coefficient(self, k: int, t: Any) -> Exact:
        """Returns c_k(t), the coefficient of t^k at a rational t, without the table."""
        self._require_no_parameters("coefficient")
        answer = self._json("coefficient", k=whole("k", k, 31), t=spell(t))
        return parse(answer["counts"][0]["count"])

    def dimension(self) -> int:
        """Returns the dimension of the set, which is -1 if it is empty."""
        self._require_no_parameters("dimension")
        return int(self._ask("dimension"))

    def period(self) -> Exact:
        """Returns the period of the coefficients. For a polytope, the least d with dP integral."""
        self._require_no_parameters("period")
        return parse(self._ask("period").decode())

    def first(self, points: int) -> results.Threshold | None:
        """Returns the least t > 0 at which there are so many points, or None if no t will do."""
        self._require_no_parameters("first")
        return results.threshold_of(self._json("first", points=whole("points", points)))

    def points(self, t: Any = 1, limit: int | None = None) -> Iterator[tuple[Exact, ...]]:
        """Yields the points of tP, or for values of the parameters, in lexicographic order."""
        return self._points(t, count=[] if limit is None else whole("limit", limit, 63))

    def sample(
        self, count: int, t: Any = 1, seed: int = 1, distribution: str = "uniform"
    ) -> list[tuple[Exact, ...]]:
        """Draws lattice points of tP with replacement: "uniform", or "hypergeometric" tables."""
        size, start = whole("count", count, 63), whole("seed", seed, 63)
        return list(self._points(t, count=size, seed=start, distribution=distribution))

    def chambers(self, integer: bool = False) -> list[results.Chamber]:
        """Returns the chambers for real or for integer parameters. Outside them L is 0."""
        if not self.parameters:
            raise InvalidInputError("the input has no parameters, so use pieces() or integer()")
        return results.chambers_of(self._json("integer" if integer else "table"))

    def latex(self) -> str:
        """Returns the pieces, or the chambers, as a LaTeX document."""
        return self._ask("table", format="LATEX").decode()

    def plot(
        self,
        window: tuple[Any, Any] | None = None,
        coefficient: int | None = None,
        title: str | None = None,
    ) -> Picture:
        """Returns the picture of `ehrhart plot`, for the t in (start, end) or for one c_k."""
        view = {
            "range": _window(window),
            "k": [] if coefficient is None else whole("coefficient", coefficient, 31),
            "title": self._title if title is None else title,
        }
        return Picture(lambda kind: self._ask("plot", format=kind, **view))

    def __repr__(self) -> str:
        return f"<ehrhart.Function of {self._label('a polytope')}>"

    def _label(self, otherwise: str) -> str:
        options = "".join(f", {name}={value}" for name, value in self._options.items())
        return (self._title or few_points(self._content) or otherwise) + options

    def _repr_latex_(self) -> str | None:
        glance = self._with(_LIMITS_OF_A_GLANCE)
        glance._options.pop("checkpoint", None)
        try:
            return latex_fragment(glance.latex())
        except EhrhartError:
            return None

    def _points(self, t: Any, **fields: str | Sequence[str]) -> Iterator[tuple[Exact, ...]]:
        request = self._request("points", {"t": self._spell_argument(t), **fields})
        lines = CURRENT.get().lines(request)
        return (tuple(map(parse, line.decode().split())) for line in lines)

    def _spell_argument(self, value: Any) -> str:
        if not self.parameters:
            return spell(value)
        is_tuple = hasattr(value, "__len__") and not isinstance(value, str)
        text = ",".join(map(spell, value if is_tuple else [value]))
        if text.count(",") - text.count("root(") + 1 != len(self.parameters):
            raise InvalidInputError(f"give one value for each of {', '.join(self.parameters)}")
        return text


def plot(*polytopes: Any, window: tuple[Any, Any] | None = None, title: str = "") -> Picture:
    """Returns the counts of several polytopes in one graph, with their first difference marked.

    Give the polytopes, one list of them, or one dictionary of them by name.
    """
    given = polytopes[0] if len(polytopes) == 1 else polytopes
    named = given if isinstance(given, Mapping) else None
    if not isinstance(given, (Mapping, list, tuple)) or len(given) < 2:
        raise InvalidInputError("give two or more polytopes, or use the plot() of one")
    functions = [_function(each) for each in (named.values() if named else given)]
    for function in functions:
        function._require_no_parameters("plot")
    names = named or [f._label(f"P{i}") for i, f in enumerate(functions, 1)]
    view = {
        "range": _window(window),
        "title": title or " against ".join(map(str, names)),
        "names": list(map(str, names)),
        "others": [each._as_other() for each in functions[1:]],
    }
    return Picture(lambda kind: functions[0]._ask("plot", format=kind, **view))


def _names(names: str | Iterable[Any] | None) -> str | None:
    return names if names is None or isinstance(names, str) else ",".join(map(str, names))


def _function(source: Any) -> Function:
    return source if isinstance(source, Function) else of(source)


def _window(window: tuple[Any, Any] | None) -> list[str]:
    return [] if window is None else ["..".join(map(spell, window))]
