"""What a notebook shows."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import Path

from ._errors import InvalidInputError

# Lines of a table, which are about one screen.
_MOST_LINES = 30


def latex_fragment(document: str) -> str:
    """Returns the first paragraphs of a LaTeX document of the command, as one array."""
    paragraphs = re.findall(r"\\noindent(?:\\hangindent=4em)?(.*?)\\par\n", document, re.DOTALL)
    rows = [_in_math_mode(paragraph.strip()) for paragraph in paragraphs[:_MOST_LINES]]
    if len(paragraphs) > _MOST_LINES:
        rows.append(rf"\text{{and {len(paragraphs) - _MOST_LINES} more lines}}")
    return r"$\begin{array}{l}" + r" \\ ".join(rows) + r"\end{array}$"


def _in_math_mode(paragraph: str) -> str:
    parts = paragraph.replace("\n", " ").replace(r"\allowbreak", "").split("$")
    return "".join(
        part if i % 2 or part in ("", r"\quad") else rf"\text{{{part}}}"
        for i, part in enumerate(parts)
    ).replace(r"\quad", r"\quad ")


class Picture:
    """A plot. A notebook shows it, and `save` writes it."""

    def __init__(self, render: Callable[[str], bytes]) -> None:
        self._render = render
        self.svg = render("SVG").decode()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes an .svg or .png file, or an interactive .html page."""
        target = Path(path)
        kind = target.suffix[1:].upper()
        if kind not in ("SVG", "PNG", "HTML"):
            raise InvalidInputError(f"{target}: the name must end in .svg, .png or .html")
        target.write_bytes(self.svg.encode() if kind == "SVG" else self._render(kind))

    def _repr_svg_(self) -> str:
        return self.svg
