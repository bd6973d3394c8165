"""Which point each label of a matrix, or of a list of distances, stands for."""

from collections import Counter
from collections.abc import Mapping, Sequence

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.doubts import Doubt, DoubtError, with_template, with_values
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.points import TablePoints
from wgt_classic.language import _, first_few, joined, ngettext
from wgt_classic.xyp import Xyp

Labels = Sequence[str | None]  # a triangle may leave one point unlabelled
Order = tuple[int, ...]  # the place of each point among the labels
PointColumns = Mapping[str, Sequence[str]]  # of the points, by heading

_NO_SITES = headings.BESIDE_POINTS | headings.TYPE | headings.VEHICLE


class Matching:
    def __init__(self, points: Xyp | None, options: ReadOptions) -> None:
        self.points, self._options = points, options
        self._columns: PointColumns = {}
        self._file_order: Sequence[int] = range(len(points or ()))
        self._needs_labels = False
        self._named: Sequence[str] = ()  # the headings that --columns gives for code and name
        if isinstance(points, TablePoints):
            self._columns, self._file_order = points.labels, points.file_order
            self._needs_labels, self._named = points.needs_labels, points.chosen_labels
        elif points and points.names:
            self._columns = {"name": points.names}

    def names_the_points(self, labels: Labels) -> bool:
        return any(_places(names, labels) for names in self._columns.values())

    def order(self, label_sets: Sequence[Labels], size: int, corner: Sequence[str] = ()) -> Order:
        """Of a matrix. With no labels that match, its rows may still follow the points."""
        if self.points is None:
            return tuple(range(size))
        for labels in label_sets:
            if order := self._chosen(self._orders(labels), labels, corner):
                if list(order) != sorted(order):
                    self._options.notify(
                        _("the matrix is put in the order of the points, by its labels")
                    )
                return order
        if label_sets:
            return self._unmatched_order(label_sets[0], may_follow_points=True)
        return self._in_file_order(range(size))

    def order_of_list(self, labels: Sequence[str]) -> Order:
        """Of a list, in which the labels come in no order of their own."""
        if self.points is None:
            return _counted(labels) or tuple(range(len(labels)))
        matched = self._chosen(self._orders(labels), labels)
        return matched or self._unmatched_order(labels, may_follow_points=False)

    def _named_key(self, labels: Labels) -> str | None:
        """The column that --columns names, if any of its customers is among the labels."""
        fitting = (each for each in self._named if _in_common(self._columns[each][1:], labels))
        return next(fitting, None)

    def _possible_keys(self, labels: Labels) -> PointColumns:
        if heading := self._named_key(labels):
            return {heading: self._columns[heading]}
        return self._columns

    def _orders(self, labels: Labels) -> dict[str, Order]:
        """The order that each column would give as the key. If they differ, the user is asked."""
        columns = self._possible_keys(labels)
        fits = {head: order for head, names in columns.items() if (order := _places(names, labels))}
        # A column that just counts 1, 2, 3 fits any larger matrix, so its fit may be chance.
        only_count = all(_counted(columns[head]) and not _is_place(head) for head in fits)
        may_be_chance = only_count and len(labels) > len(self._file_order)
        named_another = self._named and not self._named_key(labels)
        if not fits or (may_be_chance and named_another):
            return self._orders_by_shared_sites(columns, labels)
        return fits | self._rival_orders(columns, labels, may_be_chance)

    def _orders_by_shared_sites(self, columns: PointColumns, labels: Labels) -> dict[str, Order]:
        """Where no column has a different label for each point."""
        return {
            heading: order
            for heading, names in columns.items()
            if heading in self._named or _are_labels(heading, names)
            if (order := self._shared_order(names, labels))
        }

    def _rival_orders(
        self, columns: PointColumns, labels: Labels, may_be_chance: bool
    ) -> dict[str, Order]:
        """Where one column fits, those of others that could hold the sites all the same."""
        rivals = {}
        for heading, names in columns.items():
            is_place, is_unrelated = _is_place(heading), headings.words(heading) & _NO_SITES
            could_hold_sites = is_place or (may_be_chance and not is_unrelated)
            if could_hold_sites and (order := self._shared_order(names, labels)):
                rivals[heading] = order
            elif may_be_chance and is_place and _in_common(names, labels):
                rivals[heading] = ()  # a site may be mistyped: ask, though it gives no order
        return rivals

    def _chosen(
        self, orders: Mapping[str, Order], labels: Labels, corner: Sequence[str] = ()
    ) -> Order | None:
        if not orders:
            return None
        # A heading in the matrix's corner tells which column it is labelled by. But sites and
        # deliveries both have an "ID", so beside a column of places only such a heading counts.
        telling = list(filter(_is_place, orders)) or orders
        headed = [heading for heading in telling if key(heading) in map(key, corner)]
        heading = (headed or list(orders))[0]
        order = orders[heading]
        if len(set(orders.values())) > 1 and not headed:
            rivals = [with_values(quoted(each), self._columns[each]) for each in orders]
            question = _(
                "the labels fit the points' columns {columns}, in different orders",
                columns=joined(rivals),
            )
            self._options.doubt(Doubt(question, "--columns", "code=", _("HEADING")))
        if self._named and heading not in self._named:
            notice = _("the labels fit {heading}, and not the column that --columns names")
            self._options.notify(notice.filled(heading=quoted(heading)))
        used = set(order)
        if len(used) < len(order):
            self._options.notify(
                _(
                    "points that have the same {heading} are taken to stand at one place",
                    heading=quoted(heading),
                )
            )
        if spare := [label for place, label in enumerate(labels) if place not in used]:
            self._options.notify(
                ngettext(
                    "{count} label names no point, such as {label}: those distances play no part",
                    "{count} labels name no point, such as {label}: those distances play no part",
                    count=len(spare),
                    label=quoted(spare[0] or ""),
                )
            )
        return order

    def _unmatched_order(self, labels: Labels, may_follow_points: bool) -> Order:
        """Labels that only count, or that mostly agree in place, follow the order of the points."""
        assert self.points is not None
        counted, names = _counted(labels), self._likeliest_column(labels)
        known = set(map(key, names))
        strays = [label for label in labels if label and key(label) not in known]
        stray = strays[0] if strays else ""
        is_too_small = len(labels) < len(names) and _in_common(names, labels)
        if counted and (self._named_key(labels) or (is_too_small and not self.points.names)):
            raise _mismatch(names, labels, stray)
        if counted and not self.points.names:
            return self._in_file_order(counted)
        if self._needs_labels and strays and not any(names[:1]):  # the depot is yet to be named
            question = _(
                "the depot could be a label that names no point: {labels}",
                labels=first_few([quoted(each) for each in strays]),
            )
            self._options.doubt(Doubt(question, "--depot", blank=_("NAME")))
            raise DoubtError
        if self.points.names:
            is_sure = (counted or may_follow_points) and self._are_in_place(names, labels)
            if not is_sure or (self._needs_labels and not counted and stray == labels[0]):
                raise _mismatch(names, labels, stray)
        elif not may_follow_points:
            raise _mismatch(names, labels, stray)
        self._options.notify(
            _(
                "the matrix's labels, such as {label}, do not match any column of the points: its "
                "rows are taken in the order of the points",
                label=quoted(stray),
            )
        )
        return self._in_file_order(counted or range(len(labels)))

    def _shared_order(self, names: Sequence[str], labels: Labels) -> Order | None:
        """Several orders may go to one site."""
        sites = list(dict.fromkeys(map(key, names)))
        order = _places(sites, labels) if 1 < len(sites) < len(names) else None
        if order is None or self._stand_apart(names, labels):
            return None
        place = dict(zip(sites, order, strict=True))
        return tuple(place[key(name)] for name in names)

    def _stand_apart(self, names: Sequence[str], labels: Labels) -> bool:
        """Whether namesakes have different coordinates, or a label of their own, as Mill2 is."""
        assert self.points is not None
        sites = Counter(map(key, names))
        places = set(zip(map(key, names), self.points.x, self.points.y, strict=True))
        repeated = tuple(site for site, count in sites.items() if count > 1 and not site.isdigit())
        spare = {key(label) for label in labels if label} - sites.keys()
        return len(places) > len(sites) or any(label.startswith(repeated) for label in spare)

    def _likeliest_column(self, labels: Labels) -> Sequence[str]:
        if self._named and len(labels) > len(self._file_order):
            return self._columns[self._named_key(labels) or self._named[0]]
        columns = self._possible_keys(labels).values()
        return max(columns, key=lambda names: len(_in_common(names, labels)), default=())

    def _are_in_place(self, names: Sequence[str], labels: Labels) -> bool:
        """No name stands in another's place, and the labels count or are mostly the names."""
        if len(labels) != len(names):
            return False
        given = [key(labels[place] or "") for place in self._file_order]
        in_place = sum(key(name) == label for name, label in zip(names, given, strict=True))
        are_unmoved = len(_in_common(names, labels)) <= in_place
        return are_unmoved and bool(_counted(labels) or 2 * in_place >= len(labels))

    def _in_file_order(self, places: Sequence[int]) -> Order:
        """A matrix of the wrong size is left as it is, to be refused for that."""
        if len(places) != len(self._file_order):
            return tuple(places)
        return tuple(places[stood] for stood in self._file_order)


def _is_place(heading: str) -> bool:
    return bool(headings.words(heading) & headings.PLACE)


def _are_labels(heading: str, names: Sequence[str]) -> bool:
    """Numbers that repeat may just as well be priorities."""
    are_numbers = all(key(name).isdigit() for name in names)
    return not are_numbers or headings.is_label(headings.words(heading))


def _in_common(names: Sequence[str], labels: Labels) -> set[str]:
    return set(map(key, names)) & {key(label) for label in labels if label}


def _places(names: Sequence[str], labels: Labels) -> Order | None:
    """The place of each name among the labels, if they have them all."""
    for same in (str, key):
        wanted = [same(name) for name in names]
        given = [label and same(label) for label in labels]
        if None in given and len(missing := set(wanted) - set(given)) == 1:
            given[given.index(None)] = missing.pop()
        if given == wanted:
            return tuple(range(len(wanted)))
        place = {label: index for index, label in enumerate(given)}
        are_distinct = len(place) == len(given) and len(set(wanted)) == len(wanted)
        if are_distinct and place.keys() >= set(wanted):
            return tuple(place[name] for name in wanted)
    return None


def _counted(labels: Labels) -> Order | None:
    """The place of each number, if the labels are just the numbers from 1, or from 0."""
    numberings = ([str(first + index) for index in range(len(labels))] for first in (1, 0))
    return min(filter(None, (_places(numbers, labels) for numbers in numberings)), default=None)


def _mismatch(names: Sequence[str], labels: Labels, stray: str) -> WgtError:
    given = _in_common(names, labels)
    reasons = [
        _("point {point} has no label here", point=quoted(name))
        if point
        else _("the depot, {point}, has no label here", point=quoted(name))
        for point, name in enumerate(names)
        if key(name) not in given
    ][:1]
    if stray:
        reasons.append(_("the label {label} names no point", label=quoted(stray)))
    for texts in (names, [label for label in labels if label]):
        keys = [key(text) for text in texts]
        if not reasons and len(set(keys)) < len(keys):
            twice = next(text for text in texts if keys.count(key(text)) > 1)
            reasons.append(_("{label} is there twice", label=quoted(twice)))
    fault = joined(reasons, "; ").at(_("the labels do not match the points"))
    lacks_the_depot = bool(names) and key(names[0]) not in given and not stray
    return WgtError(with_template(fault, has_matrix=True) if lacks_the_depot else fault)
