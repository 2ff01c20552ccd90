"""The commands, and families as tables, on one shared session."""

import re
import threading
import time

import numpy as np
import pandas as pd
import pytest

import crest

pytestmark = pytest.mark.usefixtures("spark")


def table(spark, **options):
    return spark.read.format("crest").options(**options).load()


def test_the_package_and_its_jar_agree(spark):
    result = crest.run(family="davis-jedwab", m=3)
    assert result.manifest["versions"]["crest"] == crest.__version__
    assert result.manifest["kernel"].startswith("vector")
    options = spark._jvm.dev.crest.job.spark.OwnedCluster.JVM_OPTIONS
    assert crest.JAVA_OPTIONS.split() == list(spark._jvm.java.util.ArrayList(options))


def test_a_run_takes_keywords_and_leaves_the_session_alive(spark, capsys):
    result = crest.run(family="jiang-16qam", m=np.array([3, 4]), bin_width=1e-2, spread=False)
    assert result.summary["members"].tolist() == [6144, 98304]
    assert result.summary["max_pmepr"].round(6).tolist() == [2.398884, 2.399894]
    assert result.quantiles.query("ccdf == 0.5")["threshold"].tolist() == [2.1, 2.27]
    assert "98,304 members in" in capsys.readouterr().err
    assert repr(crest.open(result.folder)) == repr(result)
    assert crest.session() is spark and spark.range(3).count() == 3


def test_a_study_file_is_found_from_pythons_folder(spark, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    name = "<b>$x$ & é</b>"
    (tmp_path / "study.conf").write_text(f'family = golay, n = 12, name = "{name}"', "utf-8")
    result = crest.run("study.conf", out="out", spark=spark, tones="dc-null")
    assert result.folder == str(tmp_path / "out") and (tmp_path / "out/report.html").is_file()
    assert "on these tones no bound is proved" in capsys.readouterr().err
    assert "<b>" not in result._repr_html_() and name in repr(result)
    result.plot().canvas.draw()
    with pytest.raises(ValueError, match="holds another result"):
        crest.run("study.conf", out="out", progress=False)
    assert (
        crest.run("study.conf", out="out", overwrite=True, progress=False).summary["tones"][0]
        == "0..11"
    )
    assert capsys.readouterr().err == ""


def test_a_found_family_can_be_simulated():
    found = crest.search(constellation="16qam", m=3, window=1, max_pmepr="12/5")
    size = int(found.families.query("family == 'found'")["members"].item())
    assert crest.family("found", m=3, define=found.definition).size == size
    errors = crest.simulate(
        define=found.definition, family="found", m=3, ebn0=range(-2, 3, 2), errors=20
    ).errors
    assert errors["ebn0_db"].tolist() == [-2, 0, 2] and (errors["word_errors"] >= 20).all()


def test_numpy_loads_an_export_as_it_is():
    csv, npy = (crest.export(family="jiang-16qam", m=3, format=kind) for kind in ("csv", "npy"))
    rows = np.loadtxt(csv.folder + "/members.csv", delimiter=",")
    symbols = np.load(npy.folder + "/members.npy")
    assert (symbols == crest.family("jiang-16qam", m=3).members()).all()
    assert (rows[:, 4::2] + 1j * rows[:, 5::2] == symbols).all()
    peaks = (abs(np.fft.fft(symbols * rows[:, 3:4], 2048)) ** 2).max(axis=1) / 8
    assert abs(peaks - rows[:, 1]).max() < 1e-4
    assert npy.members["pmepr"].tolist() == rows[:, 1].tolist()


def test_an_array_of_words_is_a_family(tmp_path):
    words = np.array([[1, 1, 1, -1], [1, 1, 1, 1], [1j, 1, -1, 1]])
    result = crest.run(words=words, out=tmp_path)
    assert result.summary["max_pmepr"].item() == 4
    assert crest.run(words=words.copy(), out=tmp_path).manifest == result.manifest


def test_a_false_claim_is_a_warning_with_its_result(stored):
    with pytest.warns(UserWarning, match="broke its family's claim"):
        result = crest.run(define=stored.parent / "definitions.conf", family="broken", m=3)
    assert result.summary["violations"].item() > 0 and "is a counterexample" in repr(result)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"family": "jiang-16qam", "m": 99}, "-m: "),
        ({"family": "jiang-16qam", "m": 4, "sample": 5}, "Did you mean '--samples'?"),
        ({"family": "uncoded", "m": 8}, "Use --samples"),
        ({"study": "/no/such.conf"}, "there is no such file"),
        ({"family": "uncoded", "m": 2, "spark": "local"}, "must be a SparkSession"),
    ],
)
def test_bad_input_is_a_value_error(spark, options, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        crest.run(**options)
    assert spark.range(1).count() == 1


def test_an_interrupt_cancels_the_job_and_the_same_call_resumes(spark, capsys, interrupt):
    options = {
        "family": "uncoded",
        "m": 8,
        "samples": 1.5e6,
        "bin_width": 0.1,
        "checkpoint_seconds": 0.01,
    }
    tracker = spark.sparkContext.statusTracker()

    jobs = len(tracker.getJobIdsForGroup())

    def interrupt_after_some_rounds():
        while len(tracker.getJobIdsForGroup()) < jobs + 5:
            time.sleep(0.02)
        interrupt()

    threading.Thread(target=interrupt_after_some_rounds, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        crest.run(**options)
    assert "Wrote" not in capsys.readouterr().err
    time.sleep(0.5)
    assert list(tracker.getActiveJobsIds()) == []
    assert crest.run(**options).ccdf["count"].sum() == 1_500_000
    assert "resumed" in capsys.readouterr().err


def test_a_family_is_a_table(spark):
    members = table(spark, family="jiang-16qam", m=4)
    steps = crest.run(family="jiang-16qam", m=4, bin_width=0.1).ccdf
    assert members.where("pmepr > 2.1").count() == steps.query("threshold == 2.1")["exceed"].item()
    assert members.rdd.getNumPartitions() > 1


def test_a_table_has_the_samples_and_the_function_their_own_peaks(spark):
    members = table(spark, family="uncoded", n=12, samples=40, seed=7, normalization="sequence")
    rows = pd.DataFrame(
        row.asDict() for row in members.selectExpr("*", "pmepr(re, im) as own").collect()
    )
    words = np.stack(rows["re"]) + 1j * np.stack(rows["im"])
    code = crest.family("uncoded", n=12)
    assert (words == code.sample(40, seed=7)).all() and (words == code.members(rows["index"])).all()
    assert rows["own"].tolist() == pytest.approx(crest.pmepr(words), abs=2e-12)
    assert rows["pmepr"].tolist() == pytest.approx(crest.pmepr(words), abs=2e-12)
