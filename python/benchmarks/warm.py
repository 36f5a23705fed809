"""Prints the seconds of one question in a JVM that has answered others like it.

Usage: python warm.py FILE T|series
"""

import statistics
import sys
import tempfile
import time
import warnings
from pathlib import Path

import ehrhart

WARMING = 30
TIMED = 11


def seconds(file: Path, goal: str) -> float:
    start = time.perf_counter()
    function = ehrhart.of(file)
    if goal == "series":
        function.series()
    else:
        function.at(goal)
    return time.perf_counter() - start


def main(name: str, goal: str) -> None:
    warnings.simplefilter("ignore", ehrhart.EhrhartWarning)
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for run in range(WARMING + TIMED):
            # The JVM keeps the answers for an input, but not for a file of another name.
            copy = Path(folder, f"{run}-{Path(name).name}")
            copy.write_bytes(Path(name).read_bytes())
            times.append(seconds(copy, goal))
    print(statistics.median(times[WARMING:]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
