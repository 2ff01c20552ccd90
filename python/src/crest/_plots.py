"""Draws the tables of a result with Matplotlib. The report in its folder has figures for papers."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import TABLEAU_COLORS
from matplotlib.figure import Figure

if TYPE_CHECKING:
    from crest._result import Result

_LABELS = {
    "threshold": "PMEPR threshold",
    "threshold_db": "PMEPR threshold (dB)",
    "ccdf": "Pr{PMEPR > threshold}",
    "ebn0_db": "Eb/N0 (dB)",
    "peak_ebn0_db": "Peak Eb/N0 (dB)",
    "wer": "Word error rate",
    "ber": "Bit error rate",
    "bound": "Proved bound on the PMEPR",
    "min_distance": "Least distance d²/Es",
    "code_rate": "Code rate (bits per symbol)",
    "pmepr": "PMEPR",
    "max_pmepr": "Largest PMEPR",
    "members": "Members",
    "cosets": "Cosets",
}

# The ten colours come three times, each with another kind of line.
_LINES = {
    "color": 3 * list(TABLEAU_COLORS),
    "linestyle": [("-", "--", ":")[k // 10] for k in range(30)],
}


class _ShownOnce(Figure):
    """A notebook shows a cell's value, and after that every figure that is still open."""

    def _repr_mimebundle_(self, **_: object) -> None:
        if "inline" in plt.get_backend():
            plt.close(self)


def draw(result: "Result", x: str | None, y: str | None, ax: Axes | None) -> Figure:
    """See `Result.plot`."""
    kinds = {"run": _run, "simulate": _simulation, "search": _search, "export": _export}
    if result.kind not in kinds:
        raise ValueError(f"a result of '{result.kind}' has no figure")
    panels = kinds[result.kind](result, x, y, ax)
    for axes in panels:
        axes.grid(alpha=0.3)
        if axes.get_legend_handles_labels()[1]:
            axes.legend(fontsize="small", loc="upper left", bbox_to_anchor=(1, 1))
    return panels[0].figure.figure


def _run(result: "Result", x: str | None, y: str | None, ax: Axes | None) -> list[Axes]:
    x, y = _choose("x", x, "threshold", "threshold_db"), _choose("y", y, "ccdf")
    panels = _by_figure(result.summary, ax, x, y)
    steps = dict(list(result.ccdf.groupby("curve", sort=False)))
    for axes, curves in panels:
        axes.set_yscale("log")
        for name, mode, tail in zip(curves["curve"], curves["mode"], curves["tail"], strict=True):
            bins = steps[name]
            if mode == "weighted":
                bins = bins[bins["ccdf"].shift(fill_value=1) > tail / 10]
            # A leading point gives the drop from 1 at the first bin.
            across = [bins[x].iloc[0], *bins[x]]
            share, low, high = ([1, *bins[column]] for column in ("ccdf", "ccdf_low", "ccdf_high"))
            if mode != "exhaustive" and share[-1] == 0:
                # A line down to the axis would make the largest sample look like a bound.
                share[-1], low[-1], high[-1] = share[-2], low[-2], high[-2]
            (line,) = axes.step(across, share, where="post", label=_plain(name))
            axes.fill_between(
                across, low, high, step="post", color=line.get_color(), alpha=0.2, lw=0
            )
        for bound in curves["claimed_bound"].dropna().unique():
            at = bound if x == "threshold" else 10 * math.log10(bound)
            axes.axvline(at, color="grey", linestyle=":", linewidth=1)
    return [axes for axes, _ in panels]


def _simulation(result: "Result", x: str | None, y: str | None, ax: Axes | None) -> list[Axes]:
    x, y = _choose("x", x, "ebn0_db", "peak_ebn0_db"), _choose("y", y, "wer", "ber")
    panels = _by_figure(result.errors, ax, x, y)
    for axes, points in panels:
        axes.set_yscale("log")
        for name, curve in points.groupby("curve", sort=False):
            seen, clean = curve[curve[y] > 0], curve[curve[y] == 0]
            (line,) = axes.plot(seen[x], seen[y], marker=".", label=_plain(name))
            colour = line.get_color()
            axes.fill_between(
                seen[x], seen[y + "_low"], seen[y + "_high"], color=colour, alpha=0.2, lw=0
            )
            # A point without errors has only an upper limit.
            axes.scatter(clean[x], clean[y + "_high"], marker="v", color=colour, facecolor="none")
    return [axes for axes, _ in panels]


def _search(result: "Result", x: str | None, y: str | None, ax: Axes | None) -> list[Axes]:
    across = ("min_distance", "bound") if "tradeoff" in result.tables else ("bound",)
    x, y = _choose("x", x, *across), _choose("y", y, "code_rate")
    (axes,) = _panels([""], ax, x, y)
    if x == "bound":
        steps, where, column = result.frontier, "steps-post", "proved_bound"
        families = result.families
        others = families[families["largest"].isna() & families["within_bound"]]
    else:
        steps, where, column = result.tradeoff, "steps-pre", "distance_squared_over_es"
        others = result.rivals
    steps = steps.sort_values(x)
    axes.plot(steps[x], steps[y], "k.", linestyle="-", drawstyle=where, label="the largest found")
    for _, equal in others.groupby([column, y]):
        axes.plot(equal[column], equal[y], "o", label=_plain(", ".join(equal["family"])))
    return [axes]


def _export(result: "Result", x: str | None, y: str | None, ax: Axes | None) -> list[Axes]:
    y = _choose("y", y, *result.tables)
    x = _choose("x", x, "pmepr" if y == "members" else "max_pmepr")
    (axes,) = _panels([""], ax, x, y)
    axes.hist(result.table(y)[x].round(9), bins=50)
    return [axes]


def _choose(name: str, value: str | None, *allowed: str) -> str:
    if value is not None and value not in allowed:
        raise ValueError(f"{name}: {value!r} is not allowed. Allowed: {', '.join(allowed)}")
    return value or allowed[0]


def _by_figure(
    rows: pd.DataFrame, ax: Axes | None, x: str, y: str
) -> list[tuple[Axes, pd.DataFrame]]:
    """A panel for the rows of each `figure`, or the user's one for all of them."""
    groups = (
        list(rows.groupby(rows["figure"].fillna(""), sort=False)) if ax is None else [("", rows)]
    )
    panels = _panels([title for title, _ in groups], ax, x, y)
    return [(axes, group) for axes, (_, group) in zip(panels, groups, strict=True)]


def _panels(titles: Sequence[object], ax: Axes | None, x: str, y: str) -> list[Axes]:
    if ax is None:
        size = (9, 4.5 * len(titles))
        figure = plt.figure(figsize=size, layout="constrained", FigureClass=_ShownOnce)
        panels = [figure.add_subplot(len(titles), 1, k + 1) for k in range(len(titles))]
        for axes, title in zip(panels, titles, strict=True):
            axes.set_title(_plain(title))
            axes.set_prop_cycle(**_LINES)
    else:
        panels = [ax]
    for axes in panels:
        axes.set(xlabel=_LABELS[x], ylabel=_LABELS[y])
    return panels


def _plain(label: object) -> str:
    """A user's label that Matplotlib shows as it is: not as mathematics, and not hidden."""
    text = str(label).replace("$", r"\$")
    return " " + text if text.startswith("_") else text
