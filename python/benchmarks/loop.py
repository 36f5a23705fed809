"""Times a loop over small polytopes: from Python, cold and warm, and by Normaliz.

Usage: python loop.py
"""

import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import ehrhart

POLYTOPES = 1000
ROUNDS = 5


def polytopes(seed: int = 1) -> list[list[list[int]]]:
    """Hulls of n + 1 to n + 5 points of {0, ..., 4}^n, for n = 2, 3 and 4."""
    draw = random.Random(seed)
    sizes = [(n, n + draw.randint(1, 5)) for n in draw.choices([2, 3, 4], k=POLYTOPES)]
    return [[[draw.randint(0, 4) for _ in range(n)] for _ in range(k)] for n, k in sizes]


def loop() -> None:
    for points in polytopes():
        print(*ehrhart.of(points).series().numerator)


def loop_again() -> None:
    """The JVM keeps far fewer answers than there are polytopes, so it works each one out anew."""
    for points in polytopes():
        ehrhart.of(points).series()


def write_inputs(folder: Path) -> list[Path]:
    files = []
    for i, points in enumerate(polytopes()):
        rows = "".join(" ".join(map(str, point)) + "\n" for point in points)
        files.append(folder / f"{i}.in")
        size = len(points[0]) + 1
        files[-1].write_text(f"amb_space {size}\npolytope {len(points)}\n{rows}HilbertSeries\n")
    return files


def run(*words: object) -> str:
    return subprocess.run(list(map(str, words)), check=True, capture_output=True, text=True).stdout


def compare(folder: Path) -> None:
    files = write_inputs(folder)
    # The cold loop starts Python and its JVM each time.
    rivals: dict[str, Callable[[], object]] = {
        "Python, cold": lambda: run(sys.executable, __file__, "--loop"),
        "Python, warm": loop_again,
        "Normaliz": lambda: [run("normaliz", "-x=1", file) for file in files],
    }
    for points in polytopes(seed=2):
        ehrhart.of(points).series()
    seconds: dict[str, list[float]] = {name: [] for name in rivals}
    for _ in range(ROUNDS):
        for name, rival in rivals.items():
            start = time.perf_counter()
            rival()
            seconds[name].append(time.perf_counter() - start)
    for file, ours in zip(files, run(sys.executable, __file__, "--loop").splitlines(), strict=True):
        theirs = re.search(r"Hilbert series:\n(.*)", file.with_suffix(".out").read_text())
        if theirs is None or theirs[1].split() != ours.split():
            sys.exit(f"Normaliz gives another series for\n{file.read_text()}")
    python = statistics.median(seconds["Python, warm"])
    for name, times in seconds.items():
        median = statistics.median(times)
        print(f"{name}: {median:.2f} s, {median / python:.2f} times the warm loop")


if __name__ == "__main__":
    if sys.argv[1:] == ["--loop"]:
        loop()
    else:
        with tempfile.TemporaryDirectory() as scratch:
            compare(Path(scratch))
