"""Counts the lattice points in tP, exactly, for a rational polytope P and every real t.

>>> import ehrhart
>>> ehrhart.of("x >= 0; y >= 0; 2x + 3y <= 1").at(100)
884
"""

from ._errors import (
    BackendUnavailableError,
    EhrhartError,
    EhrhartWarning,
    InvalidInputError,
    JavaError,
    LimitExceededError,
)
from ._function import Function, of
from ._notebook import Picture
from ._results import Chamber, Interval, Piece, QuasiPolynomial, Series, Threshold

__all__ = [
    "BackendUnavailableError",
    "Chamber",
    "EhrhartError",
    "EhrhartWarning",
    "Function",
    "Interval",
    "InvalidInputError",
    "JavaError",
    "LimitExceededError",
    "Picture",
    "Piece",
    "QuasiPolynomial",
    "Series",
    "Threshold",
    "of",
]
