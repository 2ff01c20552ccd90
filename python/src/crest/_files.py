"""Where things are: the files that come with the package, users' own, and temporary ones."""

import functools
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

Place = str | os.PathLike[str]
"""A local path, or a Hadoop URI such as s3a://bucket/folder."""

BUNDLED = Path(__file__).resolve().parent / "bundled"


def jar() -> str:
    """The path of Crest's jar, for `spark.jars`."""
    return str(BUNDLED / "crest.jar")


def example(name: str) -> str:
    """The path of a study file that comes with Crest, such as "jiang-2016.conf"."""
    studies = {path.name: path for path in sorted((BUNDLED / "conf").glob("*.conf"))}
    if name not in studies:
        raise ValueError(f"unknown example {name!r}. Allowed: {', '.join(studies)}")
    return str(studies[name])


def is_uri(place: str) -> bool:
    # A single letter is a drive of Windows.
    return re.match(r"[A-Za-z][A-Za-z0-9+.-]+:/", place) is not None


def absolute(place: Place) -> str:
    """A place as Java must be told it, since Java's working folder does not follow Python's."""
    name = os.fspath(place)
    if not name.strip():
        raise ValueError("the name of a file or a folder is empty")
    return name if is_uri(name) else os.path.abspath(os.path.expanduser(name))


@functools.cache
def _root_and_sweeper() -> tuple[str, "subprocess.Popen[bytes]"]:
    # A notebook's kernel is often killed, and then cannot clean up. So another process waits for
    # this one's end of a pipe to close.
    root = tempfile.mkdtemp(prefix="crest-")
    sweep = "import shutil, sys; sys.stdin.read(); shutil.rmtree(sys.argv[1], ignore_errors=True)"
    sweeper = subprocess.Popen(
        [sys.executable, "-I", "-c", sweep, root],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    return root, sweeper


def temporary_root() -> str:
    """A folder that lasts until Python ends."""
    return _root_and_sweeper()[0]


def temporary_folder() -> str:
    """A new and empty one within that."""
    return tempfile.mkdtemp(dir=temporary_root())
