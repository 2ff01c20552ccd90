"""Turns keywords into the text that Crest reads from flags and study files.

Java checks every name and value, so that Python's messages are those of the command line.
"""

import hashlib
import io
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from crest._arrays import as_words
from crest._files import absolute, temporary_root


def texts(options: Mapping[str, object], folder: str | None = None) -> list[tuple[str, str]]:
    """The names and values of those options that are not None. Only `define` may repeat.

    Args:
        folder: where an array of words is saved, if not in a temporary folder.
    """
    pairs = []
    for name, value in options.items():
        if value is None:
            continue
        if name == "define":
            files = value if isinstance(value, list | tuple) else [value]
            pairs += [(name, _file(name, file)) for file in files]
        elif name == "words" and not isinstance(value, str | os.PathLike):
            pairs.append((name, _saved_words(value, folder or temporary_root())))
        else:
            pairs.append(
                (name.replace("_", "-"), _file(name, value) if name == "words" else _text(value))
            )
    return pairs


def _file(name: str, value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise ValueError(f"{name} must be the name of a file, not {type(value).__name__}")
    return absolute(value)


def _text(value: object) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(_text, value))
    return str(value)


def _saved_words(words: object, folder: str) -> str:
    """The file is named by its content, so the same words give the same study, which can resume."""
    content = io.BytesIO()
    np.save(content, np.atleast_2d(as_words(words, "words")))
    path = Path(folder, f"words-{hashlib.sha256(content.getbuffer()).hexdigest()[:12]}.npy")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.getbuffer())
    return str(path)
