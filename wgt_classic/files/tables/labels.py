"""Which point each row of a matrix is, by whichever column of the points holds its labels."""

from collections.abc import Sequence

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.points import LabelledXyp
from wgt_classic.files.text import Notify
from wgt_classic.language import Phrase
from wgt_classic.xyp import Xyp

Labels = Sequence[str | None]  # a triangle may leave one point unlabelled


def label_columns(points: Xyp | None) -> dict[str, Sequence[str]]:
    if isinstance(points, LabelledXyp):
        return dict(points.labels)
    return {"name": points.names} if points and points.names else {}


def rows_of(column: Sequence[str], labels: Labels) -> list[int] | None:
    """The row of each point, if the labels name them all."""
    for same in (str, key):
        wanted = [same(name) for name in column]
        given = [label and same(label) for label in labels]
        if None in given and len(missing := set(wanted) - set(given)) == 1:
            given[given.index(None)] = missing.pop()
        if given == wanted:
            return list(range(len(wanted)))
        row = {label: index for index, label in enumerate(given)}
        if len(row) == len(given) and len(set(wanted)) == len(wanted) and row.keys() >= set(wanted):
            return [row[name] for name in wanted]
    return None


def matched(points: Xyp, labels: Labels) -> dict[str, list[int]]:
    columns = label_columns(points).items()
    return {title: rows for title, column in columns if (rows := rows_of(column, labels))}


def order_by_labels(points: Xyp, labels: Labels, notify: Notify) -> list[int]:
    """The rows to take, in the order of the points."""
    orders, n = matched(points, labels), len(labels)
    if len({tuple(order) for order in orders.values()}) > 1:
        one, other, *_ = orders
        raise WgtError(
            f"the labels fit the points' columns {one} and {other}, in different orders: "
            f"choose, as in --columns name={one}",
            f"os rotulos servem para as colunas {one} e {other} dos pontos, em ordens diferentes: "
            f"escolha, como em --columns name={one}",
        )
    if not orders and n != len(points):
        return list(range(n))  # its size is the fault to report
    order = next(iter(orders.values()), None) or _without_a_match(points, labels, notify)
    if len(order) < n:
        spare = n - len(order)
        notify(
            Phrase(
                f"{spare} of the matrix's labels name no point: their rows play no part",
                f"{spare} rotulo(s) da matriz nao sao de pontos: suas linhas foram ignoradas",
            )
        )
    if order != sorted(order):
        notify(
            Phrase(
                "the matrix is put in the order of the points, by its labels",
                "a matriz foi posta na ordem dos pontos, pelos seus rotulos",
            )
        )
    return order


def _without_a_match(points: Xyp, labels: Labels, notify: Notify) -> list[int]:
    n = len(labels)
    counted = (rows_of([str(first + i) for i in range(n)], labels) for first in (1, 0))
    order = min(filter(None, counted), default=None)
    if order and not points.names:
        return order
    names = [key(name) for name in points.names]
    given = [label and key(label) for label in labels]
    in_place = [name == label for name, label in zip(names, given, strict=False)]
    misplaced = len(set(names) & set(given)) > sum(in_place)
    if names and (misplaced or (order is None and 2 * sum(in_place) < n)):
        index = next((i for i, label in enumerate(given) if label and label not in names), 0)
        stray = quoted(labels[index] or "")
        raise WgtError(
            f"the matrix's labels do not match any column of the points, as {stray} shows: "
            "make them agree, or remove the labels to take the rows in the order of the points",
            f"os rotulos da matriz, como {stray}, nao batem com nenhuma coluna dos pontos: "
            "corrija-os, ou remova-os para que as linhas sigam a ordem dos pontos",
        )
    notify(
        Phrase(
            "the matrix's labels do not match any column of the points: "
            "its rows are taken in the order of the points",
            "os rotulos da matriz nao batem com nenhuma coluna dos pontos: "
            "suas linhas seguem a ordem dos pontos",
        )
    )
    return order or list(range(n))
