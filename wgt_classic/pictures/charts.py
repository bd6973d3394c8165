"""A curve and a histogram."""

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import figure_text, rounded

_BINS = 24


def falling_curve(canvas: Canvas, values: Floats, steps_name: str) -> None:
    """Draw a fall from the first value to the last, with both axes."""
    top, bottom = values[0], values[-1]
    margin = max(len(figure_text(top)), len(figure_text(bottom))) + 1
    for row, value in ((canvas.height - 2, bottom), (0, top)):
        canvas.text(row, 0, f"{figure_text(value):>{margin - 1}}")
    scale, last = canvas.part(slice(-1, None), slice(margin, None)), str(len(values) - 1)
    scale.text(0, 0, "0")
    scale.text(0, (scale.width - len(steps_name)) // 2, steps_name, "dim")
    scale.text(0, scale.width - len(last), last)

    plot = canvas.part(slice(-1), slice(margin, None))
    right, low = 2 * plot.width - 1, 4 * plot.height - 1
    plot.path(np.array([[0, 0], [0, low], [right, low]]), "dim")
    # The curve runs between the middles of the first row and the last, where their figures stand.
    x = np.linspace(0, right, len(values))
    y = 1 + (top - values) / (top - bottom or 1) * (low - 3)
    plot.path(np.column_stack([x, y]), "cyan")


def histogram(canvas: Canvas, values: Floats, marked: float, name: str) -> None:
    """Draw how the values spread, with a dashed line at one figure."""
    least, most = min(values.min(), marked), max(values.max(), marked)
    span = most - least or 1.0
    counts, _ = np.histogram(values, _BINS, (least, least + span))
    plot = canvas.part(slice(1, -1))
    right, low = 2 * plot.width - 2, 4 * plot.height - 1
    for index in np.flatnonzero(counts):
        left, top = index * right / _BINS, low * (1 - counts[index] / counts.max())
        plot.box(np.array([left + 0.2, top]), np.array([left + right / _BINS - 0.2, low]), "cyan")
    plot.path(np.array([[0, low], [right, low]]), "dim")
    at = (marked - least) / span * right
    plot.path(np.array([[at, 0], [at, low]]), "bold red", dashed=True)
    title = f"{name}: {rounded(marked)}"
    canvas.text(
        0, max(0, min(int(at - len(title)) // 2, canvas.width - len(title))), title, "bold red"
    )
    canvas.text(canvas.height - 1, 0, rounded(least))
    canvas.text(canvas.height - 1, canvas.width - len(rounded(most)), rounded(most))
