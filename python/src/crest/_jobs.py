"""The four commands that compute on Spark. Each takes the command line's options as keywords."""

import re
import sys
import time
import warnings
from collections.abc import Mapping
from typing import Any

from pyspark.sql import SparkSession

from crest._files import Place, absolute, is_uri, temporary_folder
from crest._java import answer, bridge
from crest._options import texts
from crest._result import Result
from crest._spark import jvm_of, session

_POLL_SECONDS = 0.1
_BAR_COLUMNS = 80

# The temporary folder of each call that has not finished, so that the same call resumes in it.
_unfinished: dict[tuple[str, ...], str] = {}


def run(
    study: Place | None = None,
    *,
    out: Place | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
    **options: object,
) -> Result:
    """The distribution of the PMEPR, such as `run(family="jiang-16qam", m=[4, 6])`.

    Args:
        study: a study file. The options override it.
        out: the folder of the result. Without one it is kept until Python ends.
        spark: the session to compute on. The default is `crest.session()`.
        progress: whether progress and notes go to standard error.
        options: the flags of the command, with _ for -.

    Raises:
        ValueError: for bad input.
        RuntimeError: if the work fails. The same call resumes it, as it does after an interrupt.
    """
    return _compute("run", study, out, spark, progress, options)


def simulate(
    study: Place | None = None,
    *,
    out: Place | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
    **options: object,
) -> Result:
    """A code's error rates, such as `simulate(family="jiang-16qam", m=4, ebn0=range(9))`.

    The arguments are like those of `run`.
    """
    return _compute("simulate", study, out, spark, progress, options)


def search(
    *,
    out: Place | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
    **options: object,
) -> Result:
    """A large family under a bound, such as `search(constellation="16qam", m=4, max_pmepr=2.4)`.

    The arguments are like those of `run`.
    """
    return _compute("search", None, out, spark, progress, options)


def export(
    *,
    out: Place | None = None,
    spark: SparkSession | None = None,
    progress: bool = True,
    **options: object,
) -> Result:
    """A family's members or cosets, such as `export(family="jiang-16qam", m=3, max_pmepr=2)`.

    The arguments are like those of `run`.
    """
    return _compute("export", None, out, spark, progress, options)


def _compute(
    command: str,
    study: Place | None,
    out: Place | None,
    spark: SparkSession | None,
    progress: bool,
    options: Mapping[str, object],
) -> Result:
    folder = None if out is None else absolute(out)
    pairs = texts(options, None if folder is None or is_uri(folder) else folder)
    files = () if study is None else (absolute(study),)
    call = (command, *files, *(f"--{name}={value}" for name, value in pairs))
    arguments = list(call)
    if folder is None:
        folder = _unfinished[call] = _unfinished.get(call) or temporary_folder()
        # A study file may have changed since, and then the work in the folder is of no use.
        arguments += [] if "overwrite" in dict(pairs) else ["--overwrite"]
    spark = session() if spark is None else spark
    columns = _BAR_COLUMNS if "ipykernel" in sys.modules or sys.stderr.isatty() else 0
    start = bridge(jvm_of(spark), "PythonJob")
    job = start(spark._jsparkSession, [*arguments, f"--out={folder}"], columns)
    _follow(job, progress)
    claims_hold = answer(job.claimsHold())
    if out is None:
        _unfinished.pop(call, None)
    result = Result(folder, spark)
    # What depends on the options, such as a bound that the tones have lost, is not in the folder.
    shown = set(str(result).splitlines())
    for line in job.printed().splitlines():
        if progress and line not in shown:
            print(line, file=sys.stderr)
    if not claims_hold:
        warnings.warn("a member broke its family's claim. See the result.", stacklevel=3)
    return result


def _follow(job: Any, progress: bool) -> None:
    """Waits for a job. Whatever ends the wait early, the job is cancelled and has ended."""
    try:
        _wait(job, progress)
    except BaseException:
        job.cancel()
        _wait(job, progress)
        raise


def _wait(job: Any, progress: bool) -> None:
    running = True
    while running:
        time.sleep(_POLL_SECONDS)
        running = job.isRunning()
        news = job.news()
        if progress and news:
            print(_on_one_line(news), end="", file=sys.stderr, flush=True)


def _on_one_line(news: str) -> str:
    """Lets each bar, and each remark on the pace, replace the one before. Other notes stay.

    Java writes for a terminal. A notebook too goes back to the start of a line, but it cannot
    erase the rest, so that is filled with spaces.
    """
    width = _BAR_COLUMNS - 1
    news = re.sub(r"\r\x1b\[K(.* in .*/s)\r?\n", lambda pace: f"\r{pace[1][:width]}\x1b[K", news)
    news = news.replace("\r\x1b[K", "\r" + " " * width + "\r")
    return re.sub(r"([^\r\n]*)\x1b\[K", lambda bar: bar[1].ljust(width), news)
