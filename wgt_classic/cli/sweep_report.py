"""This report shows what a sweep found: every run, or a summary as text, LaTeX or a chart."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

from wgt_classic.cli.case import Case
from wgt_classic.cli.console import Styled
from wgt_classic.common.language import Phrase, Words, _, ngettext, say
from wgt_classic.files.tables.csv_out import Field
from wgt_classic.methods.statistics import Summary, summarised
from wgt_classic.methods.study import WGT, Series
from wgt_classic.methods.study_wording import FIGURES, NOTHING, ONLY_WITH_A_PLAN, seed_range, shown
from wgt_classic.methods.sweep import Value, Variation, value_text
from wgt_classic.methods.trials import Totals, Trial
from wgt_classic.pictures.blocks.latex import latex_tables
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.pictures.blocks.text import WIDTH, folded, table_lines
from wgt_classic.pictures.sweep_chart import grid_chart, sweep_chart

_BAR = 14

_HEADS: tuple[Words, ...] = (
    _("Fleet"),
    _("Distance"),
    "",
    _("Cost"),
    _("█ fixed ░ variable"),
)
_COST_HEADS = (_("Mean"), _("SD"))
_MEANS_HEADS = (_("Distance"), _("Fleet"))
_AGAINST_HEADS = (
    _("Diff."),
    _("SE"),
    _("Wins"),
    _("Ties"),
    _("Losses"),
)
_HOW_TO_READ = _(
    "SD is the standard deviation over the seeds. Diff. is the mean difference, paired by seed, "
    "and SE is its standard error. A win is a seed on which the value costs less than the first."
)
_MEAN_COSTS = _("The mean total cost of each pair of values")


@dataclass
class Sweep:
    case: Case
    variations: list[Variation]
    study: list[Series]  # for each value, or each pair of values; the last variation runs fastest
    credit: str

    def as_json(self) -> list[dict[str, Any]]:
        entries = []
        for values, trial in self._runs():
            entry: dict[str, Any] = {}
            for suffix, variation, value in zip(("", "2"), self.variations, values, strict=False):
                entry |= {f"vary{suffix}": variation.label, f"value{suffix}": _json_value(value)}
            entry["seed"] = trial.seed
            entry |= {name: getattr(trial.result, name, None) for name in ("fleet", *FIGURES)}
            entries.append(entry | {"error": trial.error})
        return entries

    def csv_rows(self) -> Iterator[list[Field]]:
        # Under --vary fleet, the value's column must not have the name of the mix's.
        varied = ["fleet_name" if each.name == "fleet" else each.label for each in self.variations]
        yield [*varied, "fleet", *FIGURES, "seed", "error"]
        for values, trial in self._runs():
            figures = (getattr(trial.result, name, None) for name in ("mix", *FIGURES))
            yield [*map(value_text, values), *figures, str(trial.seed), trial.error]

    def lines(self, is_summary: bool) -> Iterator[Styled]:
        yield from (*folded(self._heading, WIDTH), "")
        if len(self.variations) > 1:
            yield say(_MEAN_COSTS)
            yield from [*table_lines(self._costs()), []]
        if not is_summary:
            yield from self._one_seed_lines()
            return
        yield from [*table_lines(self._table()), []]
        for paragraph in (self._how_to_read, *self._reasons()):
            yield from folded(paragraph, WIDTH)

    def latex(self) -> str:
        tables = [(f"{self._heading}. {self._how_to_read}", self._table())]
        if len(self.variations) > 1:
            tables.insert(0, (f"{self._heading}. {say(_MEAN_COSTS)}.", self._costs()))
        return latex_tables(tables, self.credit)

    def chart(self) -> str:
        if len(self.variations) > 1:
            fleets = self._crossed([_mean_fleet(each) for each in self._summaries])
            means = [each.cost.mean for each in self._summaries]
            return grid_chart(self._heading, self._costs(), fleets, means, self.credit)
        (key,) = self._keys
        summaries = self._summaries[: sum(bool(series.trials) for series in self.study)]
        values = key.cells[: len(summaries)]
        return sweep_chart(self._heading, key.head, values, summaries, self.credit)

    @cached_property
    def _values(self) -> list[tuple[Value, ...]]:
        return list(product(*(variation.values for variation in self.variations)))

    @cached_property
    def _summaries(self) -> list[Summary]:
        first = self.study[0].trials
        return [summarised(series.trials, first) for series in self.study]

    @property
    def _keys(self) -> list[Column]:
        return [
            Column(each.label, [value_text(values[i]) for values in self._values], True)
            for i, each in enumerate(self.variations)
        ]

    def _runs(self) -> Iterator[tuple[tuple[Value, ...], Trial]]:
        for values, series in zip(self._values, self.study, strict=True):
            for trial in series.trials:
                yield values, trial

    def _named(self, values: tuple[Value, ...]) -> str:
        pairs = zip(self.variations, values, strict=True)
        return ", ".join(f"{variation.label}={value_text(value)}" for variation, value in pairs)

    @property
    def _heading(self) -> str:
        varies_fleet = any(variation.name == "fleet" for variation in self.variations)
        case = self.case.problem_heading if varies_fleet else self.case.heading
        seeds, method = [trial.seed for trial in self.study[0].trials], self.study[0].method
        if not method.starts:
            words = _("{case}, method {method}")
        elif method != WGT:
            words = _("{case}, method {method}, {seeds}")
        elif len(seeds) > 1:
            words = _("{case}, {seeds}: {count} giant tours, each cut for each value")
        else:
            words = _("{case}, {seeds}: one giant tour, cut for each value")
        return say(words, case=case, method=method.name, seeds=seed_range(seeds), count=len(seeds))

    @property
    def _how_to_read(self) -> str:
        if any(summary.no_plan for summary in self._summaries):
            return f"{say(_HOW_TO_READ)} {say(ONLY_WITH_A_PLAN)}"
        return say(_HOW_TO_READ)

    def _reasons(self) -> Iterator[str]:
        for values, series in zip(self._values, self.study, strict=True):
            for reason, count in Counter(each.phrase for each in series.failures).items():
                yield say(
                    ngettext(
                        "{value}: no plan on {count} tour: {reason}",
                        "{value}: no plan on {count} tours: {reason}",
                        value=self._named(values),
                        count=count,
                        reason=reason,
                    )
                )

    def _one_seed_lines(self) -> list[Styled]:
        solved = [trial.result for __, trial in self._runs() if isinstance(trial.result, Totals)]
        longest = max(each.distance for each in solved) or 1
        dearest = max(each.total_cost for each in solved) or 1
        width = _BAR if len(self.variations) == 1 else _BAR * 2 // 3
        rows = [[*(variation.label for variation in self.variations), *map(say, _HEADS)]]
        reasons = []
        for values, trial in self._runs():
            if isinstance(each := trial.result, Totals):
                fixed, total = (
                    round(width * c / dearest) for c in (each.fixed_cost, each.total_cost)
                )
                distance = f"{each.distance:.1f}", "█" * round(width * each.distance / longest)
                cost = f"{each.total_cost:.1f}", ("█" * fixed).ljust(total, "░")
                rows.append([*map(value_text, values), each.mix, *distance, *cost])
            else:
                rows.append([*map(value_text, values), say(_("no plan")), "", "", "", ""])
                reasons.append(f"{self._named(values)}: {say(each.phrase)}")
        sides = "".join("<" if each.name == "fleet" else ">" for each in self.variations)
        table = Table.of_rows(rows, sides=sides + "<><><", keys=len(self.variations))
        return [*table_lines(table), *([""] if reasons else []), *reasons]

    def _costs(self) -> Table:
        return self._crossed([shown(each.cost.mean) for each in self._summaries])

    def _crossed(self, cells: list[str]) -> Table:
        """The first variation runs down, and the second across."""
        down, across = self.variations
        key = Column(down.label, list(map(value_text, down.values)), is_text=True)
        crossed = [
            Column(value_text(value), cells[index :: len(across.values)], group=across.label)
            for index, value in enumerate(across.values)
        ]
        return Table([key], crossed)

    def _table(self) -> Table:
        summaries, first = self._summaries, ", ".join(map(value_text, self._values[0]))
        costs = [[shown(each.cost.mean), shown(each.cost.deviation)] for each in summaries]
        means = [[shown(each.distance.mean), _mean_fleet(each)] for each in summaries]
        against = [[""] * 5, *map(_against_the_first, summaries[1:])]
        distance, fleet = _columns(_("Means"), _MEANS_HEADS, means)
        figures = [
            *_columns(_("Total cost"), _COST_HEADS, costs),
            distance,
            fleet._replace(is_text=True),
        ]
        if len(summaries) > 1:
            figures += _columns(_("Cost against {value}", value=first), _AGAINST_HEADS, against)
        if any(each.no_plan for each in summaries):
            figures.insert(0, Column(say(_("No plan")), [str(each.no_plan) for each in summaries]))
        return Table(self._keys, figures)


def _columns(group: Phrase, heads: tuple[Phrase, ...], rows: list[list[str]]) -> list[Column]:
    cells = zip(map(say, heads), *rows, strict=True)
    return [Column(head, list(column), group=say(group)) for head, *column in cells]


def _against_the_first(summary: Summary) -> list[str]:
    extra = summary.extra_cost
    return [
        shown(extra.mean, sign="+"),
        shown(extra.standard_error),
        *map(str, summary.wins_ties_losses),
    ]


def _mean_fleet(summary: Summary) -> str:
    counts = (f"{letter}{shown(count)}" for letter, count in summary.mean_fleet.items())
    return " ".join(counts) or NOTHING


def _json_value(value: Value) -> Value | float:
    return value[0] if isinstance(value, tuple) and len(value) == 1 else value
