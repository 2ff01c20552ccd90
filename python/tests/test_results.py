"""Opens the results that earlier releases stored. None of this needs a Spark session."""

import importlib.util
import shutil

import matplotlib.pyplot as plt
import pandas as pd
import pytest

import crest


def test_a_result_has_its_stored_tables(stored, tmp_path):
    folder = shutil.copytree(stored / "tail-finished", tmp_path / "m=4 [a] %20 é")
    result = crest.open(folder)
    assert (result.kind, result.tables) == ("run", ("ccdf", "offsets", "quantiles", "summary"))
    for name in result.tables:
        pd.testing.assert_frame_equal(
            result.table(name), pd.read_parquet(stored / "tail-finished" / name)
        )
    assert "weighted" in repr(result) and "+/-" in repr(result)
    assert not hasattr(result, "errors")


def test_an_older_run_is_seen_in_todays_form(stored):
    result = crest.open(stored / "run-finished")
    assert result.summary["tail"].isna().all()
    medians = result.quantiles.query("ccdf == 0.5").set_index("curve")["threshold"]
    expected = result.ccdf.query("ccdf <= 0.5").groupby("curve")["threshold"].min()
    assert medians.to_dict() == expected.to_dict()
    assert not (stored / "run-finished/quantiles").exists()


def test_a_label_that_an_older_release_had_not_proved_is_withdrawn(stored):
    claimed = pd.read_parquet(stored / "run-from-1.0-finished/summary")["every_m"]
    assert crest.open(stored / "run-from-1.0-finished").summary["every_m"].sum() < claimed.sum()


@pytest.mark.parametrize(
    ("name", "options", "label"),
    [
        ("run-finished", {}, "PMEPR threshold"),
        ("tail-finished", {"x": "threshold_db"}, "PMEPR threshold (dB)"),
        ("simulation-finished", {}, "Eb/N0 (dB)"),
        ("fading-finished", {"x": "peak_ebn0_db", "y": "ber"}, "Peak Eb/N0 (dB)"),
        ("search-from-1.0-finished", {}, "Proved bound on the PMEPR"),
        ("search-with-distance-finished", {}, "Least distance d²/Es"),
        ("export-per-coset", {}, "Largest PMEPR"),
    ],
)
def test_every_kind_has_a_figure(stored, name, options, label):
    figure = crest.open(stored / name).plot(**options)
    figure.canvas.draw()
    assert all(axes.get_xlabel() == label and axes.has_data() for axes in figure.axes)
    plt.close(figure)


def test_only_an_exhaustive_curve_falls_to_zero(stored):
    result = crest.open(stored / "run-finished")
    _, axes = plt.subplots()
    result.plot(ax=axes)
    ends = {line.get_label(): line.get_ydata()[-1] for line in axes.lines}
    assert set(result.summary["mode"]) == {"exhaustive", "sampled"}
    for curve in result.summary.itertuples():
        assert (ends[curve.curve] == 0) == (curve.mode == "exhaustive")


def test_what_is_no_whole_result_is_refused(stored, tmp_path):
    with pytest.raises(ValueError, match="is unfinished"):
        crest.open(stored / "run-unfinished")
    with pytest.raises(ValueError, match="no such folder"):
        crest.open(tmp_path / "none")
    folder = shutil.copytree(stored / "run-finished", tmp_path / "run")
    result = crest.open(folder)
    (folder / "ccdf/part-00000.parquet").write_bytes(b"cut")
    with pytest.raises(ValueError, match="missing or damaged"):
        result.table("ccdf")


@pytest.mark.parametrize(("name", "views"), [("run-finished", 3), ("tail-finished", 4)])
def test_the_helper_beside_the_notebooks_still_works(project, stored, name, views):
    spec = importlib.util.spec_from_file_location("helper", project / "notebooks/crest_results.py")
    helper = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(helper)
    database = helper.connect(str(stored / name))
    assert len(database.sql("show tables").df()) == views
    bins = database.sql("from ccdf where curve = (select min(curve) from summary)").df()
    _, axes = plt.subplots()
    helper.draw_ccdf(axes, bins["threshold"], bins, "$a")
    assert axes.lines[0].get_label() == helper.plain("$a") == r"\$a"
