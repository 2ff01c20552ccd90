"""A finished result, with its tables as pandas frames."""

import html
import json
from typing import TYPE_CHECKING, Any

import pandas as pd
from pyspark.sql import SparkSession

from crest._files import Place, absolute, is_uri, temporary_folder
from crest._java import answer, bridge, helper
from crest._spark import active, is_connect, jvm_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class Result:
    """What `crest.open` and the commands return. docs/results.md explains the columns.

    Attributes:
        folder: where it is stored.
        manifest: its manifest.json, with the study and the versions.
        kind: the command that made it, such as "run".
        tables: the names of the tables that it has. Each is read when it is first used.
    """

    def __init__(self, folder: str, spark: SparkSession | None) -> None:
        jvm, session = (helper(), None) if spark is None else (jvm_of(spark), spark._jsparkSession)
        self._java = answer(bridge(jvm, "PythonResult").of(folder, session, temporary_folder()))
        self._text: str = self._java.text()
        self._frames: dict[str, pd.DataFrame] = {}
        self.folder = folder
        self.manifest: dict[str, Any] = json.loads(self._java.manifest())
        self.kind: str = self.manifest["crest"]
        self.tables: tuple[str, ...] = tuple(self._java.tables())

    def table(self, name: str) -> pd.DataFrame:
        """One of the `tables`."""
        if name not in self.tables:
            has = ", ".join(self.tables) or "none"
            raise AttributeError(
                f"this result of '{self.kind}' has no table '{name}'. It has: {has}"
            )
        if name not in self._frames:
            parts = [_read(path) for path in answer(self._java.files(name))]
            self._frames[name] = pd.concat(parts, ignore_index=True)
        return self._frames[name]

    @property
    def summary(self) -> pd.DataFrame:
        """Of a run: a row for each curve."""
        return self.table("summary")

    @property
    def ccdf(self) -> pd.DataFrame:
        """Of a run: the share of each curve's members above each threshold."""
        return self.table("ccdf")

    @property
    def quantiles(self) -> pd.DataFrame:
        """Of a run: the PMEPR that one member in 2, 10, 100 and so on exceeds."""
        return self.table("quantiles")

    @property
    def offsets(self) -> pd.DataFrame:
        """Of a run or a search: a row for each offset."""
        return self.table("offsets")

    @property
    def errors(self) -> pd.DataFrame:
        """Of a simulation: a row for each curve and Eb/N0."""
        return self.table("errors")

    @property
    def families(self) -> pd.DataFrame:
        """Of a search: the family that it found, and the built-in ones."""
        return self.table("families")

    @property
    def rivals(self) -> pd.DataFrame:
        """Of a search: the built-in families that keep its bound."""
        return self.table("rivals")

    @property
    def frontier(self) -> pd.DataFrame:
        """Of a search: the best rate found at each bound."""
        return self.table("frontier")

    @property
    def tradeoff(self) -> pd.DataFrame:
        """Of a search with a distance: the best rate found at each distance."""
        return self.table("tradeoff")

    @property
    def members(self) -> pd.DataFrame:
        """Of an export: a row for each member."""
        return self.table("members")

    @property
    def cosets(self) -> pd.DataFrame:
        """Of an export with `per_coset`: a row for each coset."""
        return self.table("cosets")

    @property
    def definition(self) -> str:
        """Of a search: the file that defines its family, for the option `define`."""
        if self.kind != "search":
            raise AttributeError(f"only a search has a definition, and this is of '{self.kind}'")
        return self.folder + "/found.conf"

    def plot(
        self, *, x: str | None = None, y: str | None = None, ax: "Axes | None" = None
    ) -> "Figure":
        """A Matplotlib figure, with a panel for each `figure` of the study.

        Args:
            x: another column across: "threshold_db" for a run, "peak_ebn0_db" for a simulation,
                or "bound" for a search with a distance.
            y: another column upwards: "ber" for a simulation.
            ax: axes to draw all of the curves on, in place of a new figure.
        """
        from crest import _plots  # Matplotlib takes a second to load.

        return _plots.draw(self, x, y, ax)

    def __repr__(self) -> str:
        return f"{self._text}\n\nThe result of '{self.kind}' in {self.folder}\nTables: {', '.join(self.tables)}"

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre; overflow-x: auto">{html.escape(repr(self))}</pre>'


def _read(path: str) -> pd.DataFrame:
    # From a path, Arrow would take a folder such as m=4 for one more column.
    with open(path, "rb") as file:
        return pd.read_parquet(file)


def open_result(folder: Place, *, spark: SparkSession | None = None) -> Result:
    """The finished result in a folder, of any command and any release.

    Args:
        folder: a local path, or a Hadoop URI.
        spark: a session whose settings reach that URI. The default is the active one, if any.
    """
    place = absolute(folder)
    spark = (spark or active()) if is_uri(place) else None
    return Result(place, None if spark is None or is_connect(spark) else spark)
