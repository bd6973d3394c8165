"""Which point each label of a matrix, or of a list of distances, stands for.

A column of the points is the key, if one fits. Otherwise the rows may still follow the points.
"""

from collections.abc import Sequence

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _, first_few, joined, ngettext
from wgt_classic.files.doubts import Doubt, DoubtError, with_template, with_values
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.points import TablePoints
from wgt_classic.files.tables.schema import leftovers
from wgt_classic.files.tables.schema.key_column import (
    KeyColumn,
    LabelFit,
    is_place,
    named_key,
    possible_keys,
)
from wgt_classic.files.tables.schema.label_sets import (
    Labels,
    Order,
    counted,
    in_common,
    places_among,
)
from wgt_classic.xyp import Xyp


def names_the_points(points: Xyp | None, labels: Labels) -> bool:
    columns = TablePoints.of(points).labels.values() if points else ()
    return any(places_among(names, labels) for names in columns)


class Matching:
    def __init__(self, points: Xyp, options: ReadOptions) -> None:
        self._points, self._options = TablePoints.of(points), options

    def order_of_matrix(
        self, label_sets: Sequence[Labels], size: int, corner: Sequence[str]
    ) -> Order:
        for labels in label_sets:
            if order := self._by_a_key(labels, corner):
                if list(order) != sorted(order):
                    self._options.notify(
                        _("the matrix is put in the order of the points, by its labels")
                    )
                return order
        if label_sets:
            return self._with_no_key(label_sets[0], has_an_order=True)
        return self._in_file_order(range(size))

    def order_of_list(self, labels: Sequence[str]) -> Order:
        return self._by_a_key(labels) or self._with_no_key(labels, has_an_order=False)

    def _by_a_key(self, labels: Labels, corner: Sequence[str] = ()) -> Order | None:
        leftovers.reconsider_totals(self._points, labels)
        keys = possible_keys(self._points, labels)
        leftovers.reconsider_the_depot(self._points, labels, keys, self._options)
        if not keys:
            return None
        # A heading in the matrix's corner tells which column it is labelled by. But sites and
        # deliveries both have an "ID", so beside a column of places only such a heading counts.
        telling = [each for each in keys if is_place(each.heading)] or keys
        headed = [each for each in telling if key(each.heading) in map(key, corner)]
        chosen = (headed or keys)[0]
        if not headed and not all(map(chosen.agrees_with, keys)):
            self._ask_which(keys)
        if chosen.fit is LabelFit.MISTYPED_SITES:
            raise _mismatch(self._points.labels[chosen.heading], labels)
        self._tell_of(chosen, labels)
        return chosen.order

    def _ask_which(self, keys: Sequence[KeyColumn]) -> None:
        columns = self._points.labels
        question = _(
            "the labels fit the points' columns {columns}, in different orders",
            columns=joined(
                with_values(quoted(each.heading), columns[each.heading]) for each in keys
            ),
        )
        self._options.doubt(Doubt(question, "--columns", "code=", _("HEADING")))

    def _tell_of(self, chosen: KeyColumn, labels: Labels) -> None:
        notify, heading, used = self._options.notify, quoted(chosen.heading), set(chosen.order)
        if (named := self._points.chosen_labels) and chosen.heading not in named:
            notice = _("the labels fit {heading}, and not the column that --columns names")
            notify(notice.filled(heading=heading))
        if len(used) < len(chosen.order):
            notice = _("points that have the same {heading} are taken to stand at one place")
            notify(notice.filled(heading=heading))
        spare = [label or "" for place, label in enumerate(labels) if place not in used]
        if spare:
            notify(
                ngettext(
                    "{count} label names no point, such as {label}: those distances play no part",
                    "{count} labels name no point, such as {label}: those distances play no part",
                    count=len(spare),
                    label=quoted(spare[0]),
                )
            )
        leftovers.warn_of_a_spare_depot(self._points, spare, self._options)

    def _with_no_key(self, labels: Labels, has_an_order: bool) -> Order:
        """Take the labels in the order of the points, if nothing speaks against that."""
        points, names, numbers = self._points, self._likeliest_column(labels), counted(labels)
        strays = _strays(names, labels)
        if numbers:
            lacks_some = len(labels) < len(names) and in_common(names, labels)
            if named_key(points, labels) or (lacks_some and not points.names):
                raise _mismatch(names, labels)
            if not points.names:
                return self._in_file_order(numbers)
        if points.needs_labels and strays and not any(names[:1]):  # the depot is yet to be named
            question = _(
                "the depot could be a label that names no point: {labels}",
                labels=first_few([quoted(each) for each in strays]),
            )
            self._options.doubt(Doubt(question, "--depot", blank=_("NAME")))
            raise DoubtError
        if not (numbers or has_an_order) or (
            points.names and not self._are_in_place(names, labels)
        ):
            raise _mismatch(names, labels)
        tell = self._options.notify if numbers else self._options.caution
        tell(
            _(
                "the matrix's labels, such as {label}, do not match any column of the points: its "
                "rows are taken in the order of the points",
                label=quoted(strays[0] if strays else ""),
            )
        )
        return self._in_file_order(numbers or range(len(labels)))

    def _likeliest_column(self, labels: Labels) -> Sequence[str]:
        points = self._points
        if heading := named_key(points, labels):
            return points.labels[heading]
        if points.chosen_labels and len(labels) > len(points):
            return points.labels[points.chosen_labels[0]]
        return max(points.labels.values(), key=lambda n: len(in_common(n, labels)), default=())

    def _are_in_place(self, names: Sequence[str], labels: Labels) -> bool:
        """Whether no name is in another's place, and the labels count or are mostly names."""
        if len(labels) != len(names):
            return False
        given = [key(labels[place] or "") for place in self._points.file_order]
        in_place = [key(name) == label for name, label in zip(names, given, strict=True)]
        if len(in_common(names, labels)) > sum(in_place):
            return False
        has_the_depot = in_place[0] or not self._points.needs_labels
        return bool(counted(labels)) or (has_the_depot and 2 * sum(in_place) >= len(labels))

    def _in_file_order(self, places: Sequence[int]) -> Order:
        """A matrix of the wrong size is left as it is, to be refused for that."""
        if len(places) != len(self._points):
            return tuple(places)
        return tuple(places[stood] for stood in self._points.file_order)


def _strays(names: Sequence[str], labels: Labels) -> list[str]:
    known = set(map(key, names))
    return [label for label in labels if label and key(label) not in known]


def _mismatch(names: Sequence[str], labels: Labels) -> WgtError:
    given, strays = in_common(names, labels), _strays(names, labels)
    reasons = [
        _("point {point} has no label here", point=quoted(name))
        if point
        else _("the depot, {point}, has no label here", point=quoted(name))
        for point, name in enumerate(names)
        if key(name) not in given
    ][:1]
    if strays:
        reasons.append(_("the label {label} names no point", label=quoted(strays[0])))
    for texts in (names, [label for label in labels if label]):
        keys = [key(text) for text in texts]
        if not reasons and len(set(keys)) < len(keys):
            twice = next(text for text in texts if keys.count(key(text)) > 1)
            reasons.append(_("{label} is there twice", label=quoted(twice)))
    fault = joined(reasons, "; ").at(_("the labels do not match the points"))
    lacks_the_depot = bool(names) and key(names[0]) not in given and not strays
    return WgtError(with_template(fault, has_matrix=True) if lacks_the_depot else fault)
