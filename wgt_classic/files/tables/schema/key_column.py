"""Which column of the points the labels of the distances stand for.

1. If --columns names a column that has some of the labels, only that one is looked at.
2. Each column gets a `LabelFit`, by itself.
3. The first line of `_CONTESTS` whose first fit is found says which columns compete.
4. If those put the points in different places, the user is asked.
"""

from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from wgt_classic.files.tables import headings
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.points import TablePoints
from wgt_classic.files.tables.schema.label_sets import (
    Labels,
    Order,
    counted,
    in_common,
    places_among,
)


class LabelFit(Enum):
    # Each point has a label of its own.
    OWN = auto()
    ROW_NUMBERS = auto()  # but 1, 2, 3 would fit any such matrix, so it may be chance
    # Every point has a label, and some share one, as orders may share a site.
    SITES = auto()  # the column is headed as places, or --columns names it
    NAMES = auto()  # it holds text, or is headed as labels
    NUMBERS = auto()  # it holds numbers under an unknown heading
    OTHER_NAMES = auto()  # it is headed as something else, such as a zone
    # Only most points have a label.
    MISTYPED_SITES = auto()


_CONTESTS = (
    (LabelFit.OWN, LabelFit.ROW_NUMBERS, LabelFit.SITES, LabelFit.MISTYPED_SITES),
    (
        LabelFit.ROW_NUMBERS,
        LabelFit.SITES,
        LabelFit.NAMES,
        LabelFit.NUMBERS,
        LabelFit.MISTYPED_SITES,
    ),
    (LabelFit.SITES, LabelFit.NAMES, LabelFit.OTHER_NAMES),
    (LabelFit.NAMES, LabelFit.OTHER_NAMES),
    (LabelFit.OTHER_NAMES,),
)
_NO_SITES = headings.BESIDE_POINTS | headings.TYPE | headings.VEHICLE
_NO_PLACE = -1


class KeyColumn(NamedTuple):
    heading: str
    fit: LabelFit
    order: Order

    def agrees_with(self, other: "KeyColumn") -> bool:
        pairs = zip(self.order, other.order, strict=True)
        return all(ours == theirs or _NO_PLACE in (ours, theirs) for ours, theirs in pairs)


def named_key(points: TablePoints, labels: Labels) -> str | None:
    """Find the column that --columns names, if any of its customers is among the labels."""
    named = (each for each in points.chosen_labels if in_common(points.labels[each][1:], labels))
    return next(named, None)


def possible_keys(points: TablePoints, labels: Labels) -> list[KeyColumn]:
    """List the columns that compete."""
    named = named_key(points, labels)
    fitting = [
        _fitted(points, heading, labels) for heading in ([named] if named else points.labels)
    ]
    columns = [column for column in fitting if column]
    if points.chosen_labels and not named:  # whoever names a column does not mean row numbers
        columns = [column for column in columns if column.fit is not LabelFit.ROW_NUMBERS]
    found = {column.fit for column in columns}
    contest = next((fits for fits in _CONTESTS if fits[0] in found), ())
    whole = [each for each in columns if each.fit in contest and _NO_PLACE not in each.order]
    # A column that lacks some labels matters only if it speaks against the others.
    mistyped = [each for each in columns if each.fit in contest and each not in whole]
    return whole + [each for each in mistyped if not each.agrees_with(whole[0])]


def is_place(heading: str) -> bool:
    return bool(headings.words(heading) & headings.PLACE)


def _fitted(points: TablePoints, heading: str, labels: Labels) -> KeyColumn | None:
    names = points.labels[heading]
    if order := places_among(names, labels):
        # Labels to spare, or an order's load left out, are signs of another reading.
        has_leftovers = len(labels) > len(names) or points.drops_a_load
        may_be_chance = has_leftovers and counted(names) and not is_place(heading)
        return KeyColumn(heading, LabelFit.ROW_NUMBERS if may_be_chance else LabelFit.OWN, order)
    if order := _shared_order(points, names, labels):
        fit = LabelFit.SITES if heading in points.chosen_labels else _fit_of_shared(heading, names)
        return KeyColumn(heading, fit, order) if fit else None
    place = {key(label): index for index, label in enumerate(labels) if label}
    order = tuple(place.get(key(name), _NO_PLACE) for name in names)
    if is_place(heading) and not counted(names) and 0 < 2 * order.count(_NO_PLACE) <= len(order):
        return KeyColumn(heading, LabelFit.MISTYPED_SITES, order)
    return None


def _fit_of_shared(heading: str, names: Sequence[str]) -> LabelFit | None:
    words = headings.words(heading)
    are_names = headings.is_label(words) or not all(key(name).isdigit() for name in names)
    if is_place(heading):
        return LabelFit.SITES
    if words & _NO_SITES:
        return LabelFit.OTHER_NAMES if are_names else None
    return LabelFit.NAMES if are_names else LabelFit.NUMBERS


def _shared_order(points: TablePoints, names: Sequence[str], labels: Labels) -> Order | None:
    sites = list(dict.fromkeys(map(key, names)))
    order = places_among(sites, labels) if 1 < len(sites) < len(names) else None
    if order is None or _stand_apart(points, names, labels):
        return None
    place = dict(zip(sites, order, strict=True))
    return tuple(place[key(name)] for name in names)


def _stand_apart(points: TablePoints, names: Sequence[str], labels: Labels) -> bool:
    """Whether namesakes have different coordinates, or a label of their own, as Mill2 is."""
    sites = Counter(map(key, names))
    places = set(zip(map(key, names), points.x, points.y, strict=True))
    repeated = tuple(site for site, count in sites.items() if count > 1 and not site.isdigit())
    spare = {key(label) for label in labels if label} - sites.keys()
    return len(places) > len(sites) or any(label.startswith(repeated) for label in spare)
