"""The results, as plain values. SymPy is imported only by their `sympy` methods."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ._numbers import Exact, parse

# The coefficients, with the constant first.
Polynomial = tuple[Exact, ...]

# A name in a formula, which is quoted if it is not plain.
_NAME = re.compile(r'"(?:\\.|[^"\\])*"|[^\W\d][\w\']*')


def _polynomial(texts: Sequence[str]) -> Polynomial:
    return tuple(map(parse, texts))


def _sympy() -> Any:
    try:
        import sympy
    except ImportError as error:
        raise ImportError("this needs SymPy: pip install sympy") from error
    return sympy


def _expression(coefficients: Polynomial, variable: Any) -> Any:
    sympy = _sympy()
    return sympy.Add(*(sympy.Rational(c) * variable**k for k, c in enumerate(coefficients)))


class _Symbolic:
    def sympy(self) -> Any:
        raise NotImplementedError

    def _repr_latex_(self) -> str | None:
        try:
            return f"${_sympy().latex(self.sympy())}$"
        except ImportError:
            return None


@dataclass(frozen=True)
class Interval:
    """An interval with exact ends."""

    start: Exact
    end: Exact
    includes_start: bool
    includes_end: bool

    def __str__(self) -> str:
        return f"{'(['[self.includes_start]}{self.start}, {self.end}{')]'[self.includes_end]}"


@dataclass(frozen=True)
class Piece(_Symbolic):
    """Where the remainder r of t is in `interval`, L(t) = Σ coefficients[k][j] r^j t^k."""

    interval: Interval
    coefficients: tuple[Polynomial, ...]

    def sympy(self) -> Any:
        """Returns L as a polynomial in the symbols t and r."""
        sympy = _sympy()
        t, r = sympy.symbols("t r")
        return sympy.Add(*(_expression(c, r) * t**k for k, c in enumerate(self.coefficients)))


@dataclass(frozen=True)
class QuasiPolynomial(_Symbolic):
    """For an integer t, L(t) is the polynomial constituents[t % period] at t."""

    period: int
    constituents: tuple[Polynomial, ...]

    def sympy(self, residue: int | None = None) -> Any:
        """Returns the polynomial in the symbol t for one residue, or a Piecewise of all."""
        sympy = _sympy()
        t = sympy.Symbol("t")
        if residue is not None or self.period == 1:
            return _expression(self.constituents[int(residue or 0) % self.period], t)
        return sympy.Piecewise(
            *((self.sympy(i), sympy.Eq(sympy.Mod(t, self.period), i)) for i in range(self.period))
        )


@dataclass(frozen=True)
class Series(_Symbolic):
    """Σ L(t) z^t = z^shift numerator(z) / Π (1 - z^k)^denominator[k]."""

    numerator: Polynomial
    denominator: Mapping[int, int] = field(hash=False)
    shift: int = 0

    def sympy(self) -> Any:
        """Returns the rational function in the symbol z."""
        sympy = _sympy()
        z = sympy.Symbol("z")
        below = sympy.Mul(*((1 - z**k) ** times for k, times in self.denominator.items()))
        return z**self.shift * _expression(self.numerator, z) / below


@dataclass(frozen=True)
class Threshold:
    """The least t with enough points, or their infimum if it is not `attained`."""

    t: Exact
    attained: bool


@dataclass(frozen=True)
class Chamber:
    """A region of the parameters, with one closed form. `formula` is None if it is unbounded."""

    conditions: str
    formula: str | None
    _chamber: Any = field(repr=False, compare=False)
    _table: Any = field(repr=False, compare=False)

    def sympy(self) -> tuple[Any, Any]:
        """Returns the closed form and the conditions, so that chambers can make a Piecewise."""
        sympy = _sympy()
        symbols = [sympy.Symbol(name) for name in self._table["parameters"]]
        definitions: dict[int, Any] = {}

        def build(node: Any) -> Any:
            if isinstance(node, str):
                return sympy.Rational(parse(node))
            if "power" in node:
                return build(node["power"]) ** node["exponent"]
            ((kind, inner),) = node.items()
            if kind == "parameter":
                return symbols[inner]
            if kind == "definition":
                if inner not in definitions:
                    definitions[inner] = build(self._table["definitions"][inner]["formula"])
                return definitions[inner]
            if kind in ("sum", "product"):
                return (sympy.Add if kind == "sum" else sympy.Mul)(*map(build, inner))
            return (sympy.floor if kind == "floor" else sympy.ceiling)(build(inner))

        conditions = [
            sympy.Rel(
                sum(build(a) * symbol for a, symbol in zip(row["normal"], symbols)),
                build(row["bound"]),
                "==" if row["relation"] == "=" else row["relation"],
            )
            for row in self._chamber["conditions"]
        ]
        formula = self._chamber["formula"]
        value = sympy.oo if formula is None else build(formula)
        if "witness" in self._chamber:
            finite = sympy.Eq(build(self._chamber["witness"]), 0)
            value = sympy.Piecewise((build(self._chamber["finitePart"]), finite), (value, True))
        return value, sympy.And(*conditions)


def pieces_of(table: Any) -> list[Piece]:
    return [
        Piece(
            Interval(parse(p["from"]), parse(p["to"]), p["includesFrom"], p["includesTo"]),
            tuple(map(_polynomial, p["coefficients"])),
        )
        for p in table["pieces"]
    ]


def quasi_polynomial_of(result: Any) -> QuasiPolynomial:
    return QuasiPolynomial(int(result["period"]), tuple(map(_polynomial, result["constituents"])))


def series_of(result: Any) -> Series:
    below = {factor["exponent"]: factor["multiplicity"] for factor in result["denominator"]}
    return Series(_polynomial(result["numerator"]), below, int(result.get("shift", 0)))


def chambers_of(table: Any) -> list[Chamber]:
    definitions: dict[str, str] = {}

    def written_out(text: str) -> str:
        return _NAME.sub(lambda name: definitions.get(name[0], name[0]), text)

    for definition in table["definitions"]:
        definitions[definition["name"]] = f"({written_out(definition['text'])})"
    return [
        Chamber(
            c["conditionsText"], None if c["formula"] is None else written_out(c["text"]), c, table
        )
        for c in table["chambers"]
    ]
