"""A family at one length: its members, and the code that carries bits on them."""

import decimal
import operator
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from crest._arrays import COMPLEX, Bits, Words, as_bits, as_words, map_rows
from crest._java import answer, bridge, helper, long_call
from crest._options import texts


class Family:
    """What `crest.family` returns.

    Attributes:
        name: as `crest.family` takes it.
        constellation: such as "16qam".
        n: the symbols of a member.
        size: the number of members.
        mean_power: the mean energy of a member, by which `run` divides a peak.
    """

    def __init__(self, java: Any) -> None:
        self._java = java
        self.name: str = java.name()
        self.constellation: str = java.constellation()
        self.n: int = java.length()
        self.size: int = int(java.size(), 16)
        self.mean_power: float = java.meanPower()

    def __repr__(self) -> str:
        size = self._java.briefSize()
        return (
            f"<crest family {self.name}: {size} members of {self.n} {self.constellation} symbols>"
        )

    @property
    def bits(self) -> int:
        """The bits of a message. The code uses 2**bits of the members."""
        return int(answer(self._java.bits()))

    @property
    def scale(self) -> float:
        """The factor from a member to its word, whose symbols have the mean energy 1."""
        return float(answer(self._java.scale()))

    def members(self, indices: int | str | Iterable[int | str] | None = None) -> Words:
        """The unscaled symbols of every member in the order of their indices, or of some.

        Args:
            indices: one index or several. They may be text, as the tables have them.
        """
        if indices is None:
            answer(self._java.requireRoom(f"{self.size:x}"))
            rows = np.arange(self.size, dtype=">i8").view(np.uint8).reshape(self.size, 8)
        elif isinstance(indices, str) or not isinstance(indices, Iterable):
            only: Words = self.members([indices])[0]
            return only
        else:
            numbers = [_whole(index, "an index") for index in indices]
            answer(self._java.requireRoom(f"{len(numbers):x}"))
            width = max((number.bit_length() for number in numbers), default=0) // 8 + 1
            joined = b"".join(number.to_bytes(width, "big", signed=True) for number in numbers)
            rows = np.frombuffer(joined, np.uint8).reshape(len(numbers), width)
        return map_rows(self._java.members, rows, COMPLEX, self.n, rows.shape[1])

    def sample(self, samples: int, seed: int = 1) -> Words:
        """The unscaled symbols of the members that `run` draws for these two options."""
        count, seed = _whole(samples, "samples"), _whole(seed, "seed")
        if count < 0 or not -(2**63) <= seed < 2**63:
            raise ValueError("samples must not be negative, and seed may have at most 64 bits")
        answer(self._java.requireRoom(f"{count:x}"))
        return map_rows(self._java.samples, np.empty((count, 0)), COMPLEX, self.n, seed)

    def encode(self, bits: ArrayLike) -> Words:
        """The word of each message. A message is a row of 0s and 1s."""
        rows = as_bits(bits)
        return map_rows(self._java.encode, rows, COMPLEX, self.n, rows.shape[-1])

    def decode(self, words: ArrayLike, gains: ArrayLike | None = None) -> Bits:
        """The message of the code's nearest word, for each received word.

        Args:
            words: on the scale of `encode`, with a word in each row.
            gains: after fading, the gain of each symbol: one row for all words, or one for each.
        """
        rows = as_words(words, "words")
        symbols = rows.shape[-1]
        if gains is not None:
            known = as_words(gains, "gains")
            if known.shape not in (rows.shape, (symbols,), (1, symbols)):
                raise ValueError(f"gains of shape {known.shape} do not fit words of {rows.shape}")
            rows = np.concatenate([rows, np.resize(known, rows.shape)], axis=-1)
        return map_rows(self._java.decode, rows, "u1", self.bits, symbols, gains is not None)


def _whole(value: Any, name: str) -> int:
    """A float will do if it is surely whole, as 1e6 is."""
    if isinstance(value, str) and value.isdecimal():
        return int(decimal.Decimal(value))  # int refuses text of over 4,300 digits
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return int(value)
    try:
        return operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be a whole number, not {value!r}") from None


def family(name: str | None = None, **options: object) -> Family:
    """A family at one length, such as `family("jiang-16qam", m=4)`. It needs no Spark session.

    Args:
        name: one that Crest has, or that a file in `define` defines. A list of `words` has none.
        options: `m` or `n`, `constellation`, `permutations`, `blocks`, `words` and `define`.
    """
    jvm = helper()
    given = jvm.java.util.LinkedHashMap()
    for key, text in texts({"family": name, **options}):
        given[key] = f"{given[key]}\n{text}" if key in given else text
    java = long_call(bridge(jvm, "PythonFamily").of, given)
    for note in java.notes():
        warnings.warn(note, stacklevel=2)
    return Family(java)
