"""Times the column `pmepr` of a family's Spark table beside an export of the same members.

Run it with a Python that has the package crest. docs/speed.md has the result.
"""

import time
from collections.abc import Callable

import crest

CURVES: list[dict[str, str]] = [
    {"family": "jiang-16qam", "m": "5"},
    {"family": "jiang-16qam", "m": "10", "samples": "2e4"},
    {"family": "uncoded", "m": "6", "samples": "3e5"},
    {"family": "roessing-tarokh-a", "m": "4", "samples": "5e5"},
]
TRIES = 3


def export(options: dict[str, str]) -> None:
    crest.export(out=None, spark=None, progress=False, **options)


def read_pmepr(options: dict[str, str]) -> None:
    members = crest.session().read.format("crest").options(**options).load()
    members.selectExpr("max(pmepr)").collect()


def seconds(work: Callable[[dict[str, str]], None], options: dict[str, str]) -> float:
    """The best of some tries, of which the first also compiles the code."""
    times = []
    for _ in range(TRIES):
        start = time.perf_counter()
        work(options)
        times.append(time.perf_counter() - start)
    return min(times)


def main() -> None:
    print("| curve | export, seconds | the table's `pmepr` | times as quick | target |")
    print("| --- | --: | --: | --: | --: |")
    for options in CURVES:
        name = " ".join(f"{key}={value}" for key, value in options.items())
        written, read = seconds(export, options), seconds(read_pmepr, options)
        print(f"| `{name}` | {written:.1f} | {read:.1f} | {written / read:.1f} | 1 |", flush=True)


if __name__ == "__main__":
    main()
