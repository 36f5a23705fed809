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

WARMING_SECONDS = 4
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
    times: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        while sum(times[:-TIMED]) < WARMING_SECONDS:
            # The JVM keeps the answers for an input, but not for a file of another name.
            copy = Path(folder, f"{len(times)}-{Path(name).name}")
            copy.write_bytes(Path(name).read_bytes())
            times.append(seconds(copy, goal))
    print(statistics.median(times[-TIMED:]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
