"""Times seeded projections beside iscc: compare.py EHRHART ISCC SEED..."""

import math
import random
import resource
import subprocess
import sys
import time
from collections.abc import Iterator

SECONDS = 60
PEER_BYTES = 3 << 30
DRAWS = 4


def projections(draw: random.Random) -> Iterator[tuple[str, str]]:
    """Yields one set of each family."""
    a, b, c = draw.sample(range(3, 20), 3)
    line = draw.choice([4, 8, 16])
    body = f"0 <= i < N and 0 <= j < M and l = floor(({a}i + {b}j)/{line})"
    yield "cache-lines", f"[N, M] -> {{ [l] : exists i, j : {body} }}"
    a, b, c = draw.sample(range(3, 20), 3)
    body = f"0 <= i < 100 and 0 <= j < 200 and 0 <= k < 300 and n = {a}i + {b}j + {c}k"
    yield "three-strides", f"{{ [n] : exists i, j, k : {body} }}"
    a, b, c, d, e, f = (draw.randint(1, 9) for _ in range(6))
    body = f"0 <= i, j, k, l < 64 and x = {a}i + {b}j + {c}k and y = {d}j + {e}k + {f}l"
    yield "four-loops", f"{{ [x, y] : exists i, j, k, l : {body} }}"
    a, b, c = draw.sample(range(5, 30), 3)
    body = f"a, b, c >= 0 and n = {a}a + {b}b + {c}c and n <= N"
    yield "coins", f"[N] -> {{ [n] : exists a, b, c : {body} }}"
    a, b = draw.sample(range(2, 7), 2)
    place = f"p = ({a}o + {b}w) mod {draw.choice([8, 12, 14])}"
    step = f"t = floor(o/{draw.randint(2, 5)}) + floor(w/{draw.randint(2, 4)})"
    body = f"0 <= o < N and 0 <= w < K and {place} and {step}"
    yield "time-stamps", f"[N, K] -> {{ [p, t] : exists o, w : {body} }}"


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (PEER_BYTES, PEER_BYTES))


def run(command: list[str], text: str, capped: bool) -> tuple[float, str]:
    """Returns the seconds and the output without blanks, which is empty after a failure."""
    start = time.monotonic()
    try:
        output = subprocess.run(
            command,
            input=text,
            capture_output=True,
            text=True,
            timeout=SECONDS,
            check=False,
            preexec_fn=cap_memory if capped else None,
        ).stdout
    except subprocess.TimeoutExpired:
        output = ""
    return time.monotonic() - start, "".join(output.split())


def main(ehrhart: str, iscc: str, *seeds: str) -> None:
    ratios = []
    for seed in seeds:
        draw = random.Random(int(seed))
        for name, text in (each for _ in range(DRAWS) for each in projections(draw)):
            is_number = text.startswith("{")
            asked = ["count", "-"] if is_number else ["-", "--format", "isl"]
            theirs, expected = run([iscc], f"card {text};", capped=True)
            ours, answer = run([ehrhart, *asked, "--quiet"], text, capped=False)
            if is_number and expected and answer and expected.strip("{}") != answer:
                sys.exit(f"{text}: {answer}, but iscc says {expected}")
            print(f"{name}\t{ours:.2f} s\t{len(answer)} B\tiscc {theirs:.2f} s\t{len(expected)} B")
            if expected and theirs >= 1:
                ratios.append(theirs / (ours if answer else SECONDS))
    mean = math.exp(sum(map(math.log, ratios)) / len(ratios)) if ratios else math.nan
    print(f"{len(ratios)} took iscc between 1 s and {SECONDS} s; the mean ratio is {mean:.1f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
