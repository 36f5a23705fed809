"""Exact numbers as text, in both directions."""

from __future__ import annotations

import math
import numbers
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union

from ._errors import InvalidInputError

Exact = Union[int, Fraction]

# A float with more digits than this was probably rounded, as 1/3 is, and not typed.
_TYPED_DIGITS = 12


def parse(text: str) -> Exact:
    """Reads an integer or a fraction."""
    top, _, bottom = text.partition("/")
    return Fraction(_integer(top), _integer(bottom)) if bottom else _integer(top)


def spell(value: Any) -> str:
    """Writes a number of Python, NumPy, SymPy or Sage, or an expression such as sqrt(2)."""
    if isinstance(value, numbers.Integral):
        # Unlike str(int), Decimal has no limit on the digits.
        return str(Decimal(int(value)))
    if isinstance(value, numbers.Rational):
        # In Sage these two are methods.
        parts = (value.numerator, value.denominator)
        return "/".join(spell(part() if callable(part) else part) for part in parts)
    if isinstance(value, numbers.Real) or getattr(value, "is_Float", False):
        return _spell_float(value)
    if isinstance(value, (list, tuple, range)) or value is None:
        raise InvalidInputError(f"expected one number, not {value!r}")
    # These are SymPy's spellings of powers and of Euler's number.
    return re.sub(r"\bE\b", "e", str(value)).replace("exp(", "e^(").replace("**", "^")


def _integer(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        return int(Decimal(text))


def _spell_float(value: Any) -> str:
    number = float(value)
    if not math.isfinite(number):
        raise InvalidInputError(f"{number} is not a finite number")
    decimal = Decimal(repr(number))
    is_typed = len(decimal.normalize().as_tuple().digits) <= _TYPED_DIGITS
    # A number with more precision than a float must lose nothing on the way.
    if (is_typed or decimal == Decimal(number)) and value == number:
        return spell(Fraction(decimal))
    near = Fraction(number).limit_denominator(10**6)
    raise InvalidInputError(
        f"the float {value} is probably rounded; give an exact number, such as the text '{near}'"
    )
