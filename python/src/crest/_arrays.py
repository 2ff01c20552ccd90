"""Takes NumPy arrays to Java and back. They cross in files, which takes milliseconds."""

import math
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from crest._java import bridge, helper, long_call

Words = NDArray[np.complex128]
Bits = NDArray[np.uint8]

COMPLEX = "<c16"


def as_words(words: object, name: str) -> Words:
    """An array with a word along its last axis."""
    return _numbers(words, name).astype(COMPLEX, copy=False)


def as_bits(bits: object) -> Bits:
    """An array with a message along its last axis."""
    array = _numbers(bits, "bits")
    if not ((array == 0) | (array == 1)).all():
        raise ValueError("bits must all be 0 or 1")
    return np.asarray(array == 1, np.uint8)


def _numbers(values: object, name: str) -> NDArray[Any]:
    try:
        array = np.asarray(values)
        if array.dtype == object and array.ndim > 0:
            array = np.array(array.tolist())  # such as a column of pandas that holds arrays
    except ValueError:
        raise ValueError(f"{name} must have rows of one length") from None
    if array.dtype.kind not in "biufc" or array.ndim == 0:
        raise ValueError(f"{name} must be an array of numbers, with one row or many")
    return array


def map_rows(
    method: Callable[..., Any], rows: NDArray[Any], dtype: str, width: int, *more: object
) -> NDArray[Any]:
    """Has a Java method turn each row along the last axis into a row of so many numbers.

    The method is given the file of the rows, a file for its answer, their number, and `more`.
    """
    count = math.prod(rows.shape[:-1])
    with tempfile.TemporaryDirectory(prefix="crest-", ignore_cleanup_errors=True) as folder:
        question, reply = Path(folder, "question"), Path(folder, "answer")
        np.ascontiguousarray(rows).tofile(question)
        reply.touch()
        long_call(method, str(question), str(reply), count, *more)
        return np.fromfile(reply, dtype).reshape(*rows.shape[:-1], width)


def pmepr(words: ArrayLike) -> NDArray[np.float64]:
    """The true peak of each word's envelope over the word's own mean power, in linear units.

    Args:
        words: the symbols of adjacent tones, with a word in each row. One word alone gives one
            number. Put a 0 where a tone is empty.
    """
    rows = as_words(words, "words")
    measure = bridge(helper(), "PythonWords").pmepr
    return map_rows(measure, rows, "<f8", 1, rows.shape[-1])[..., 0][()]
