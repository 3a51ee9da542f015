"""What all our figures share."""

import io
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .errors import check_choice
from .files import PathLike, write_files

# Okabe and Ito's palette, which colour-blind readers can tell apart.
_PALETTE = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#6B6B6B")
INK = "#222222"
MOST_LABELS = 12


class NotebookFigure(Figure):
    """A figure that a notebook shows even though pyplot, with its global state, is never imported."""

    def _repr_png_(self) -> bytes:
        return image_bytes(self, "png")


def new_figure(width: float, height: float) -> Figure:
    return NotebookFigure(figsize=(width, height), layout="constrained")


def colours(count: int) -> list[Any]:
    return list(_PALETTE[:count]) if count <= len(_PALETTE) else [colormaps["viridis"](n / count) for n in range(count)]


def label_axes(axes: Any, title: str = "", x: str = "", y: str = "") -> None:
    axes.set_title(title, loc="left", fontsize=11, fontweight="bold", parse_math=False)
    axes.set_xlabel(x, parse_math=False)
    axes.set_ylabel(y, parse_math=False)
    axes.spines[["top", "right"]].set_visible(False)


def image_format(path: Path) -> str:
    return check_choice("image format", path.suffix.lower(), (".png", ".svg", ".pdf"))[1:]


def image_bytes(figure: Figure, kind: str = "png", dpi: int = 130) -> bytes:
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")  # a title in another script
        figure.savefig(buffer, format=kind, dpi=dpi)
    return buffer.getvalue()


def write_figure(figure: Figure, path: PathLike | None) -> None:
    if path is not None:
        write_files({Path(path): image_bytes(figure, image_format(Path(path)))})


def name_channels(axis: Any, names: Sequence[str]) -> None:
    count = len(names)
    most = max(2, min(MOST_LABELS, 45 // (2 + max(map(len, names))))) if axis.axis_name == "x" else MOST_LABELS
    ticks = range(1, count + 1) if count <= most else MaxNLocator(min(most, 6), integer=True).tick_values(1, count)
    shown = [int(n) for n in ticks if 1 <= n <= count]
    axis.set_ticks(shown, [names[n - 1] for n in shown], parse_math=False)
