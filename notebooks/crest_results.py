"""Opens a Crest result folder in DuckDB, for notebooks that query it in SQL. It needs no Java."""

import glob
import json
import os
from pathlib import Path

import duckdb
import pandas as pd
from matplotlib.axes import Axes

TABLES = {
    "run": ("summary", "ccdf", "offsets"),
    "search": ("families", "frontier", "offsets"),
    "simulate": ("errors",),
}


def connect(folder: str, command: str = "run") -> duckdb.DuckDBPyConnection:
    """A database with a view for each table that the command wrote.

    The environment variable CREST_RESULTS, if it is set, names the folder instead.
    """
    path = Path(os.environ.get("CREST_RESULTS", folder)).expanduser()
    manifest = path / "manifest.json"
    if not manifest.is_file() or json.loads(manifest.read_bytes()).get("crest") != command:
        raise FileNotFoundError(
            f"{path} holds no finished {command}. Make one with submit.sh or with the package crest."
        )
    database = duckdb.connect()
    # The runs of Crest 1.1 and earlier have no quantiles.
    later = ("quantiles",) if any(path.glob("quantiles/part-*.parquet")) else ()
    for table in TABLES[command] + later:
        files = Path(glob.escape(str(path / table))) / "*.parquet"
        database.read_parquet(str(files), hive_partitioning=False).create_view(table)
    return database


def plain(label: object) -> str:
    """A user's label that Matplotlib shows as it is: not as mathematics, and not hidden."""
    text = str(label).replace("$", r"\$")
    return " " + text if text.startswith("_") else text


def draw_ccdf(axes: Axes, x: pd.Series, bins: pd.DataFrame, label: object) -> None:
    """One curve's rows of the ccdf table as steps on a log axis, with their confidence band."""
    # A leading point gives the drop from 1 at the first occupied bin.
    steps = [x.iloc[0], *x]
    (line,) = axes.step(steps, [1, *bins["ccdf"]], where="post", label=plain(label))
    low, high = [1, *bins["ccdf_low"]], [1, *bins["ccdf_high"]]
    axes.fill_between(steps, low, high, step="post", color=line.get_color(), alpha=0.2, lw=0)
    axes.set_yscale("log")
    axes.set_ylabel("Pr{PMEPR > threshold}")
    axes.grid(alpha=0.3)
