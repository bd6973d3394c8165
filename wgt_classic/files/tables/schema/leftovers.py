"""The rule for what a reading leaves over: a row of figures, an order's load, or a column.

Each table is read by itself, so its guesses are checked here against the other tables. Another
reading may use what was left over. If that one is sure it is taken, and else the user is asked.
"""

from collections.abc import Mapping, Sequence

from wgt_classic.common.errors import quoted
from wgt_classic.common.language import _
from wgt_classic.files.doubts import Doubt, typed_option
from wgt_classic.files.finder import Kind
from wgt_classic.files.read_options import ReadAgain, ReadOptions
from wgt_classic.files.tables import headings, units
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.points import TablePoints
from wgt_classic.files.tables.schema.key_column import KeyColumn, is_place
from wgt_classic.files.tables.schema.label_sets import Labels, in_common
from wgt_classic.files.tables.schema.table_schema import TableSchema


def reconsider_totals(points: TablePoints, labels: Labels) -> None:
    """A row is no total if the distances have its label, and no point has."""
    taken = {key(name) for names in points.labels.values() for name in names}
    for line, own_labels in points.totals.items():
        if shared := in_common(own_labels, labels) - taken:
            reason = _(
                "line {line} of the points was taken for a row of totals, but the distances have "
                "its label, {label}: rename it in both",
                line=line,
                label=quoted(min(shared)),
            )
            raise ReadAgain(reason, kept_line=line)


def reconsider_the_depot(
    points: TablePoints, labels: Labels, keys: Sequence[KeyColumn], options: ReadOptions
) -> None:
    """--depot 1 is site 1, and not order 1, if that order would lose its load."""
    depot = options.depot
    if not (depot and points.drops_a_load and in_common([depot], labels)):
        return
    sites = [each.heading for each in keys if is_place(each.heading)]
    if len(sites) != 1 or "code" in options.columns:
        return
    if key(points.labels[sites[0]][0]) != key(depot):
        reason = _(
            "--depot {depot} names an order, and also a site: for the site, give {advice}",
            depot=depot,
            advice=typed_option("--columns", f"code={sites[0]}"),
        )
        raise ReadAgain(reason, code=sites[0])


def warn_of_a_spare_depot(points: TablePoints, spare: Sequence[str], options: ReadOptions) -> None:
    """The first row is the depot by default, but the distances may call another place so."""
    is_plain = options.depot or any(map(_mentions_a_depot, points.labels.values()))
    if not is_plain and (called := next(filter(headings.is_depot, spare), None)):
        options.caution(
            _(
                "the depot is the first point, and {label} plays no part; if that is the depot, "
                "give {advice}",
                label=quoted(called),
                advice=typed_option("--depot", called),
            )
        )


def _mentions_a_depot(names: Sequence[str]) -> bool:
    return bool(names and headings.words(names[0]) & headings.DEPOT)


def question_the_loads(schemas: Mapping[Kind, TableSchema], options: ReadOptions) -> None:
    """If demands and capacities differ in unit, a column in the other's unit is the likelier."""
    points, fleet = schemas.get(Kind.POINTS), schemas.get(Kind.FLEET)
    if not (points and fleet):
        return
    demand, capacity = points.unit("demand"), fleet.unit("capacity")
    if not (demand and capacity and demand.differs_from(capacity)):
        return
    for table, role, wanted in ((fleet, "capacity", demand), (points, "demand", capacity)):
        if role not in table.chosen and (found := _unused_columns_in(table, wanted)):
            question = _(
                "demands are in {demand} and capacities in {capacity}, but {columns} would agree",
                demand=demand.name,
                capacity=capacity.name,
                columns=", ".join(map(quoted, found)),
            )
            answer, blank = (found[0], "") if len(found) == 1 else ("", _("HEADING"))
            options.doubt(Doubt(question, "--columns", f"{role}={answer}", blank))
            return


def _unused_columns_in(table: TableSchema, unit: units.Unit) -> list[str]:
    found = []
    for column in table.columns:
        stated = units.load_stated_in(column.heading)
        stated = stated or table.rows[-1].figure(column.position).unit
        is_another_figure = headings.words(column.heading) & (headings.COST | headings.NO_LIMITS)
        is_a_load = table.rows[-1].has_figure(column.position) and not is_another_figure
        if column.role == "none" and is_a_load and stated and not stated.differs_from(unit):
            found.append(column.heading)
    return found
