"""Families and words as NumPy arrays. None of this needs a Spark session."""

import re
import threading

import numpy as np
import pandas as pd
import pytest

import crest


def fine_grid(words):
    words = np.atleast_2d(words)
    peaks = (abs(np.fft.fft(words, 256 * words.shape[1])) ** 2).max(axis=1)
    return peaks / (abs(words) ** 2).sum(axis=1)


@pytest.mark.parametrize("n", [1, 3, 52, 64])
def test_pmepr_is_the_true_peak(n):
    words = np.random.default_rng(n).normal(size=(300, n, 2)) @ [1, 1j]
    excess = crest.pmepr(words) / fine_grid(words) - 1
    assert -1e-11 < excess.min() and excess.max() < 1e-4


def test_pmepr_takes_any_shape_and_type():
    golay = 1 + 4 / 27**0.5
    assert crest.pmepr([1, 1, 1, -1]) == pytest.approx(golay, abs=1e-12)
    columns = np.array([[1, 1], [1, 1], [1, 1], [-1, 1]], np.int8)
    assert crest.pmepr(columns.T) == pytest.approx([golay, 4])
    assert crest.pmepr(pd.Series(list(columns.T.astype(">f4")))) == pytest.approx([golay, 4])
    assert crest.pmepr(np.ones((2, 3, 5))).tolist() == [[5] * 3] * 2
    assert crest.pmepr(np.empty((0, 8))).shape == (0,)


def test_many_words_keep_their_order():
    words = np.ones((100_000, 64))
    words[:, 1:] = np.arange(1, 64) <= np.arange(100_000)[:, None] % 61 + 3
    assert (crest.pmepr(words) == words.sum(axis=1)).all()


def test_a_family_has_its_members():
    code = crest.family("jiang-16qam", m=3)
    members = code.members()
    assert (code.size, code.bits, code.n, members.shape) == (6144, 12, 8, (6144, 8))
    assert len(np.unique(members, axis=0)) == code.size
    assert (members.real**2 + members.imag**2).sum(axis=1).mean() == code.mean_power
    assert (code.members(["5659", np.int64(2)]) == members[[5659, 2]]).all()
    message = [int(bit) for bit in "111100011110"]
    assert code.encode(message) == pytest.approx(code.scale * code.members(5659))
    assert "6,144 members" in repr(code)


def test_sizes_and_indices_may_be_huge():
    code = crest.family("uncoded", constellation="qpsk", m=14)
    assert code.size == 4**code.n
    assert (code.members(code.size - 1) == -1j).all()
    assert (code.members("0" * 5000) == 1).all()


def test_messages_come_back_through_noise_and_fading():
    code = crest.family("jiang-16qam", m=4)
    random = np.random.default_rng(1)
    bits = random.integers(0, 2, (500, code.bits))
    words = code.encode(bits)
    assert (code.decode(words + 0.05 * random.normal(size=words.shape)) == bits).all()
    gains = np.exp(2j * np.pi * random.random(words.shape))
    assert (code.decode(gains * words, gains) == bits).all()
    assert (code.decode(gains[0] * words, gains[0]) == bits).all()
    assert (code.decode(words[7]) == bits[7]).all()


def test_a_long_call_can_be_interrupted(interrupt):
    code = crest.family("davis-jedwab", m=8)
    noise = np.random.default_rng(1).normal(size=(20_000, code.n))
    threading.Timer(1, interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        code.decode(noise)
    assert crest.pmepr([1, 1]) == 2


def test_a_family_may_be_the_users_own(project, monkeypatch):
    monkeypatch.chdir(project / "conf")
    assert crest.family("bch-18", define=["bch.conf", "my-family.conf"]).bits == 18
    words = np.array([[1, 0.5j, -1], [1, 1, 1], [-1j, 0, 2], [-1, -1, 1j]])
    assert (crest.family(words=words).members() == words).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda code: crest.family("jiang-16qan", m=4), "Did you mean 'jiang-16qam'?"),
        (lambda code: crest.family("jiang-16qam", m=[3, 4]), "a single value of m"),
        (lambda code: crest.family("jiang-16qam", m=4, samples=3), "unknown option 'samples'"),
        (lambda code: crest.family("uncoded", m=5).members(), "above the limit"),
        (lambda code: code.members([0, 6144]), "row 1: the index must be from 0 to 6,143"),
        (lambda code: code.members(-1), "the index must be from 0"),
        (lambda code: code.members(1.5), "must be a whole number"),
        (lambda code: code.encode([0, 1]), "each message has 2 bits, and this code has 12"),
        (lambda code: code.encode([2] * 12), "must all be 0 or 1"),
        (lambda code: code.decode(np.ones((8, 3))), "each word has 3 symbols"),
        (lambda code: code.decode(np.ones((3, 8)), np.ones((2, 8))), "do not fit"),
        (lambda code: code.decode([np.nan] * 8), "row 0: the word's symbols are not numbers"),
        (
            lambda code: crest.pmepr([[1, 1]] * 9000 + [[0, 0]] * 9000),
            "row 9000: its symbols are all 0",
        ),
        (lambda code: crest.pmepr([1, np.inf]), "not all finite"),
        (lambda code: crest.pmepr([[1, 2], [3]]), "rows of one length"),
        (lambda code: crest.pmepr("words.npy"), "array of numbers"),
        (lambda code: crest.pmepr([]), "1 to 1048576 symbols, not 0"),
        (lambda code: crest.example("jiang"), "jiang-2016.conf"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        call(crest.family("jiang-16qam", m=3))
