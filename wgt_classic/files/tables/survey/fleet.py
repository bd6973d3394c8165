"""Surveying a fleet: which columns hold its capacities, its costs and its numbers."""

import statistics
from dataclasses import replace

from wgt_classic.files.doubts import typed_option
from wgt_classic.files.reading import Reading
from wgt_classic.files.tables import cells, headings, units
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.survey import columns
from wgt_classic.files.tables.survey.decimals import settle_decimals
from wgt_classic.files.tables.survey.result import Survey
from wgt_classic.files.tables.survey.table import ROW_OF_DASHES, Table
from wgt_classic.files.tables.survey.totals import leave_out_totals
from wgt_classic.files.tables.survey.vehicles import OUR_HEADER, survey_vehicles
from wgt_classic.files.tables.units import Unit
from wgt_classic.frota import FIXED_COST, NUMBER_OF_VEHICLES, VARIABLE_COST
from wgt_classic.language import Phrase

_OPTIONAL = {"variable": VARIABLE_COST, "fixed": FIXED_COST, "available": NUMBER_OF_VEHICLES}
_MOST_VEHICLES = 1000
_SMALL_COST = 10  # an unknown cost below this is likelier to be per km than per day

_COULD_BE = Phrase(
    "no {what} column, but {title} could be it; if it is not, give --columns {role}=",
    "não há coluna de {what}, mas {title} pode ser ela; se não for, use --columns {role}=",
)
_UNLIKELY = Phrase(
    "no {what} column, and {title} is unlikely to be it; if it is, give {advice}",
    "não há coluna de {what}, e {title} não parece ser ela; se for, use {advice}",
)
_ONLY_NUMBERS_THE_ROWS = Phrase(
    "column {title} only numbers the rows; if it counts vehicles, give {advice}",
    "a coluna {title} só numera as linhas; se ela conta veículos, use {advice}",
)
_WITHOUT = {
    "fixed": Phrase("no fixed cost column: 0 is used", "não há coluna de custo fixo: vale 0"),
    "variable": Phrase(
        "no variable cost column: 1 is used", "não há coluna de custo variável: vale 1"
    ),
}
_CONVERTED = Phrase(
    "column {title} is a cost per {unit}, so it is divided by {times}",
    "a coluna {title} é um custo por {unit}, e foi dividida por {times}",
)
_IN_CENTS = Phrase(
    "column {title} is in cents, and is not converted: both costs must be in one currency",
    "a coluna {title} está em centavos, e não foi convertida: os dois custos devem ter uma moeda",
)
_NOT_DAILY = Phrase(
    "column {title} is for longer than a day, but is charged in full for each vehicle of the plan",
    "a coluna {title} é de mais de um dia, mas é cobrada inteira de cada veículo do plano",
)
_DASH_IS_NONE = Phrase(
    "the dash is read as no vehicles; for no limit, leave the cell empty",
    "o traço foi lido como nenhum veículo; para não limitar, deixe a célula vazia",
)


def survey_fleet(grid: Grid, reading: Reading, demand_unit: Unit | None = None) -> Survey:
    table = Table(grid, headings.FLEET, reading)
    columns.place_chosen(table)
    if table.header is None:
        columns.place_by_position(table, ("capacity", "fixed", "variable"))
    if len(table.rows) > 1 and all(map(cells.is_dash, table.rows[0].filled)):
        table.leave_out(table.rows[0], "units", ROW_OF_DASHES)
    capacity = _place_capacity(table, demand_unit)
    _question_row_numbers(table)
    for role in (*_OPTIONAL, "active"):
        columns.place_by_heading(table, role)
    leave_out_totals(table, capacity)
    _question_unknown_columns(table)
    columns.find_unit(table, "capacity", units.load_stated_in)
    columns.find_unit(table, "variable", lambda text: units.stated_in(text, units.LENGTHS))
    settle_decimals(table, ("capacity", *_OPTIONAL), OUR_HEADER)
    _notify_of_costs(table)
    _notify_of_dashes(table)
    by_vehicle = survey_vehicles(table)
    return replace(table.survey(), by_vehicle=by_vehicle)


def _place_capacity(table: Table, demand_unit: Unit | None) -> int:
    def is_in_the_demands_unit(column: int) -> bool:
        unit = units.load_stated_in(table.full_heading(column))
        return bool(unit and demand_unit and not unit.differs_from(demand_unit))

    columns.place_by_heading(table, "capacity", is_in_the_demands_unit)
    unknown = [column for column in _unknown_figures(table) if not _is_priced(table, column)]
    largest_first = sorted(unknown, key=lambda column: _most_digits(table, column), reverse=True)
    return columns.require(table, "capacity", largest_first)


def _most_digits(table: Table, column: int) -> int:
    """How large its figures look, since their decimal mark is not yet settled."""
    return max(sum(map(str.isdigit, text)) for text in table.texts(column))


def _question_row_numbers(table: Table) -> None:
    """A column headed just "number" that runs 1, 2, 3 may count the rows, or the vehicles."""
    for column in table.free:
        words = table.words(column)
        if not (words and words <= headings.NUMBER and table.counts_rows(column)):
            continue
        table.meanings.pop(column, None)
        meant = {meaning.role for meaning in table.meanings.values()}
        if "available" in meant or table.is_settled("available"):
            continue
        if column == 0 and len(table.rows) > 2:
            advice = _advice(table, "available", column)
            table.notify(_ONLY_NUMBERS_THE_ROWS.filled(title=table.title(column), advice=advice))
        else:
            _offer(table, "available", column)


def _question_unknown_columns(table: Table) -> None:
    """No cost or limit takes its default while an unknown column could be it."""
    for column in _unknown_figures(table):
        missing = [role for role in _OPTIONAL if not table.is_settled(role)]
        if role := _likeliest_role(table, column, missing):
            _offer(table, role, column)
    for role, quantity in _OPTIONAL.items():
        left = [each for each in _unknown_figures(table) if _could_be(table, each, role)]
        if left and not table.is_settled(role):
            advice, title = _advice(table, role, left[0]), table.title(left[0])
            question = _UNLIKELY.filled(what=quantity.name, title=title, advice=advice)
            table.guess(role, None, question)


def _likeliest_role(table: Table, column: int, missing: list[str]) -> str | None:
    numbers = table.numbers(column)
    is_small = statistics.median(numbers) < _SMALL_COST
    is_whole = all(number.is_integer() for number in numbers)
    if table.words(column) & headings.DISTANCE:
        ranked = ["variable"] if is_small else []
    elif is_whole and is_small and not _is_priced(table, column):
        # Every fleet has costs, but not every fleet has limits.
        is_alone = _unknown_figures(table) == [column]
        ranked = ["variable", "available"] if is_alone else ["available", "variable", "fixed"]
    elif is_small:
        ranked = ["variable", "fixed"]
    else:
        ranked = ["fixed"]
    possible = [role for role in ranked if role in missing and _could_be(table, column, role)]
    return possible[0] if possible else None


def _could_be(table: Table, column: int, role: str) -> bool:
    if role != "variable" and table.words(column) & headings.DISTANCE:
        return False
    if role == "available":
        numbers = table.numbers(column)
        are_counts = all(each.is_integer() and 0 <= each < _MOST_VEHICLES for each in numbers)
        return are_counts and not _is_priced(table, column)
    return True


def _unknown_figures(table: Table) -> list[int]:
    unknown = columns.unknown_figures(table, headings.BESIDE_VEHICLES | headings.TIME)
    return [column for column in unknown if not _holds_labels(table, column)]


def _holds_labels(table: Table, column: int) -> bool:
    """Labels differ from row to row. Under "vehicle number", small ones could well be counts."""
    texts = table.texts(column)
    if not table.is_label(column) or len(set(texts)) < len(texts):
        return False
    are_small = max(table.numbers(column)) < 100 and not table.counts_rows(column)
    return not (are_small and table.words(column) & headings.NUMBER)


def _is_priced(table: Table, column: int) -> bool:
    has_sign = any(cells.is_money(row.cell(column)) for row in table.rows)
    return has_sign or bool(table.words(column) & headings.COST)


def _offer(table: Table, role: str, column: int) -> None:
    question = _COULD_BE.filled(what=_OPTIONAL[role].name, title=table.title(column), role=role)
    table.guess(role, column, question)


def _advice(table: Table, role: str, column: int) -> str:
    return typed_option("--columns", f"{role}={table.choice(column)}")


def _notify_of_costs(table: Table) -> None:
    for role, without in _WITHOUT.items():
        if not table.is_settled(role):
            table.notify(without)
        if (column := table.positions.get(role)) is None:
            continue
        title, words, unit = table.title(column), table.words(column), table.units.get(role)
        if unit and unit.times != 1:
            table.notify(_CONVERTED.filled(title=title, unit=unit.name, times=unit.times))
        if words & headings.CENTS:
            table.notify(_IN_CENTS.filled(title=title))
        if words & headings.LONGER_THAN_A_DAY:
            table.notify(_NOT_DAILY.filled(title=title))


def _notify_of_dashes(table: Table) -> None:
    if (column := table.positions.get("available")) is not None:
        for row in table.rows:
            if cells.is_dash(row.cell(column)):
                table.notify(_DASH_IS_NONE, row, column)
