"""Each column's role and unit: from --columns, from its heading, or from its position."""

from collections.abc import Callable, Sequence

from wgt_classic.common.errors import quoted
from wgt_classic.common.language import _, joined
from wgt_classic.files.doubts import DoubtError
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.units import Unit


def place_chosen(table: SchemaBuilder) -> None:
    """Place the roles that --columns names. A role that is given no heading has no column."""
    for role, name in table.options.columns.items():
        if role not in (*table.vocabulary.roles, "name"):
            continue
        found = table.headed(name) if name else []
        if role == "name" and name and not found:
            continue  # it may be meant for another table
        if name and (len(found) != 1 or found[0] in table.positions.values()):
            fault = _(
                "{name} must be the heading or number of one column that has no other role",
                name=quoted(name),
            )
            raise table.grid.not_understood(fault.at(f"--columns {role}"))
        table.chosen.add(role)
        if found:
            table.positions[role] = found[0]


def place_by_position(
    table: SchemaBuilder, roles: Sequence[str], needed: Sequence[str] = ()
) -> None:
    """With no header, the columns of numbers have these roles, after an index if there is one.

    If the table could do with only some of the roles, those are `needed`.
    """
    wanted = [role for role in roles if role not in table.chosen]
    numeric = [column for column in table.free if table.numbers(column)]
    if len(numeric) == len(wanted) + 1 and table.counts_rows(numeric[0]):
        del numeric[0]
    if wanted and len(numeric) == len(wanted):
        table.positions.update(zip(wanted, numeric, strict=True))
        table.notify(
            _(
                "there is no header, so the columns of numbers are taken for {roles}",
                roles=joined(wanted),
            )
        )
    elif not table.chosen.intersection(roles):
        raise table.lacking(_("no header names {roles}", roles=joined(roles)), *(needed or roles))


def place_by_heading(table: SchemaBuilder, role: str) -> None:
    """A heading that names the role wins over one that hints at it. Two equals are a doubt."""
    if role in table.positions or role in table.chosen:
        return
    meant = [
        column
        for column in table.free
        if column in table.meanings and table.meanings[column].role == role
    ]
    named = [column for column in meant if table.meanings[column].is_named]
    found = [column for column in named or meant if table.numbers(column)] or named
    if len(found) == 1:
        table.positions[role] = found[0]
    elif found:
        table.ask(role, found)


def require(table: SchemaBuilder, role: str, candidates: Sequence[int] = ()) -> None:
    """Find a column for a role that the table needs, and that no heading may have named."""
    if role in table.positions or role in table.asked:
        return
    if not candidates or role in table.chosen:
        raise table.lacking(_("no {role} column", role=role), role)
    if len(candidates) == 1 and not table.asked:  # or it could be for the role that was asked
        table.propose(role, candidates[0])
    else:
        table.ask(role, candidates)


def unknown_figures(table: SchemaBuilder, unrelated: frozenset[str]) -> list[int]:
    """List the free columns of numbers whose headings tell nothing about them."""
    return [
        column
        for column in table.free
        if column not in table.meanings
        and not table.words(column) & unrelated
        and 2 * len(table.numbers(column)) >= len(table.rows)
    ]


def unlabelled_figures(table: SchemaBuilder, unrelated: frozenset[str]) -> list[int]:
    """List the columns of figures, without the labels or a first column that counts the rows."""
    unknown = [each for each in unknown_figures(table, unrelated) if not table.is_label(each)]
    return [each for each in unknown if each > 0 or not table.counts_rows(each)]


def find_unit(table: SchemaBuilder, role: str, stated_in: Callable[[str], Unit | None]) -> None:
    """Find the unit in the heading or in the cells.

    No figure is converted, so they must all agree.
    """
    column = table.positions.get(role)
    if column is None:
        return
    unit = stated_in(table.full_heading(column))
    for row in table.rows:
        stated = row.figure(column).unit if row.form(column) == cells.WITH_UNIT else None
        if stated and unit and stated.differs_from(unit):
            cell = quoted(row.cell(column))
            reason = _(
                "{cell} is in {stated}, but its column is in {unit}: write the column in one unit",
                cell=cell,
                stated=stated.name,
                unit=unit.name,
            )
            raise table.refusal(reason, row, column)
        unit = stated or unit
    if unit:
        table.units[role] = unit


def stop_without(table: SchemaBuilder, *roles: str) -> None:
    """Nothing more can be found out until the user has named these columns."""
    if table.asked.intersection(roles):
        raise DoubtError
