"""Crest in a notebook: the peaks of OFDM sequence families, their codes and their errors.

    import crest

    result = crest.run(family="jiang-16qam", m=[4, 6])
    result.quantiles
    result.plot()

All of the mathematics is in the jar that this package holds. docs/python.md is the manual.
"""

from importlib.metadata import version

from crest._arrays import pmepr
from crest._family import Family, family
from crest._files import example, jar
from crest._java import JAVA_OPTIONS
from crest._jobs import export, run, search, simulate
from crest._result import Result
from crest._result import open_result as open
from crest._spark import session

__version__ = version("crest")

__all__ = [
    "JAVA_OPTIONS",
    "Family",
    "Result",
    "example",
    "export",
    "family",
    "jar",
    "open",
    "pmepr",
    "run",
    "search",
    "session",
    "simulate",
]
