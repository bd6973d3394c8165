"""What a sweep found: as every run, or as a summary for the terminal, LaTeX or a chart."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from wgt_classic.cli.case import Case
from wgt_classic.cli.console import Styled, columns
from wgt_classic.errors import UnsolvableError
from wgt_classic.files.tables.csv_out import Field
from wgt_classic.language import Phrase, Words, _, ngettext, say
from wgt_classic.methods.many_runs import RunResult, Totals
from wgt_classic.methods.statistics import Summary, summarised
from wgt_classic.methods.sweep import Value, Variation, value_text
from wgt_classic.pictures.grids import WIDTH, PrintedColumn, PrintedTable, folded, grid_lines
from wgt_classic.pictures.latex import latex_tables
from wgt_classic.pictures.sweep_chart import sweep_chart
from wgt_classic.seeds import Seed

_FIGURES = "distance", "fixed_cost", "variable_cost", "total_cost"
_BAR = 14
_NOTHING = "-"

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
    "SD is the standard deviation over the tours. Diff. is the mean difference, paired by tour, "
    "and SE is its standard error. A win is a tour on which the value costs less than the first."
)
_ONLY_WITH_A_PLAN = _(
    "Means are over the tours with a plan, and differences over those where both values have one."
)


@dataclass
class Sweep:
    case: Case
    variation: Variation
    credit: str
    tours: list[tuple[Seed, list[RunResult]]] = field(
        default_factory=list
    )  # one result for each value

    @property
    def seeds(self) -> list[Seed]:
        return [seed for seed, _ in self.tours]

    @cached_property
    def found(self) -> list[tuple[RunResult, ...]]:
        """For each value, on each tour."""
        return list(zip(*(findings for _, findings in self.tours), strict=True))

    def as_json(self) -> list[dict[str, Any]]:
        return [
            {"vary": self.variation.label, "value": _json_value(value), "seed": seed}
            | {name: getattr(each, name, None) for name in ("fleet", *_FIGURES)}
            | {"error": _error(each)}
            for value, seed, each in self._runs()
        ]

    def csv_rows(self) -> Iterator[list[Field]]:
        # Under --vary fleet, the value's column must not have the name of the mix's.
        varied = "fleet_name" if self.variation.name == "fleet" else self.variation.label
        yield [varied, "fleet", *_FIGURES, "seed", "error"]
        for value, seed, each in self._runs():
            figures = (getattr(each, name, None) for name in ("mix", *_FIGURES))
            yield [value_text(value), *figures, str(seed), _error(each)]

    def one_tour_lines(self) -> list[Styled]:
        ((__, found),) = self.tours
        solved = [each for each in found if isinstance(each, Totals)]
        longest = max(each.distance for each in solved) or 1
        dearest = max(each.total_cost for each in solved) or 1
        rows, reasons = [[self.variation.label, *map(say, _HEADS)]], []
        for value, each in zip(self._values, found, strict=True):
            if isinstance(each, Totals):
                fixed, total = (
                    round(_BAR * c / dearest) for c in (each.fixed_cost, each.total_cost)
                )
                distance = f"{each.distance:.1f}", "█" * round(_BAR * each.distance / longest)
                cost = f"{each.total_cost:.1f}", ("█" * fixed).ljust(total, "░")
                rows.append([value, each.mix, *distance, *cost])
            else:
                rows.append([value, say(_("no plan")), "", "", "", ""])
                reasons.append(f"{self.variation.label}={value}: {say(each.phrase)}")
        head, *body = columns(rows, "><><><")
        return [self._heading, "", (head, "bold"), *body, *([""] if reasons else []), *reasons]

    def summary_lines(self) -> Iterator[Styled | list[Styled]]:
        yield from (*folded(self._heading, WIDTH), "")
        for line in grid_lines(self._grid()):
            yield [*line]
        yield ""
        for paragraph in (self._how_to_read, *self._reasons()):
            yield from folded(paragraph, WIDTH)

    def latex(self) -> str:
        return latex_tables([(f"{self._heading}. {self._how_to_read}", self._grid())], self.credit)

    def chart(self) -> str:
        return sweep_chart(
            self._heading, self.variation.label, self._values, self._summaries, self.credit
        )

    def _runs(self) -> Iterator[tuple[Value, Seed, RunResult]]:
        for value, found in zip(self.variation.values, self.found, strict=True):
            for seed, each in zip(self.seeds, found, strict=True):
                yield value, seed, each

    @property
    def _values(self) -> list[str]:
        return [value_text(value) for value in self.variation.values]

    @cached_property
    def _summaries(self) -> list[Summary]:
        return [summarised(found, first=self.found[0]) for found in self.found]

    @property
    def _heading(self) -> str:
        case = self.case.problem_heading if self.variation.name == "fleet" else self.case.heading
        seeds = self.seeds
        words = (
            _("{case}, seeds {first} to {last}: {count} giant tours, each cut for each value")
            if len(seeds) > 1
            else _("{case}, seed {first}: one giant tour, cut for each value")
        )
        return say(words, case=case, first=seeds[0], last=seeds[-1], count=len(seeds))

    @property
    def _how_to_read(self) -> str:
        if any(summary.no_plan for summary in self._summaries):
            return f"{say(_HOW_TO_READ)} {say(_ONLY_WITH_A_PLAN)}"
        return say(_HOW_TO_READ)

    def _reasons(self) -> Iterator[str]:
        for value, found in zip(self._values, self.found, strict=True):
            reasons = Counter(each.phrase for each in found if isinstance(each, UnsolvableError))
            for reason, count in reasons.items():
                named = f"{self.variation.label}={value}"
                yield say(
                    ngettext(
                        "{value}: no plan on {count} tour: {reason}",
                        "{value}: no plan on {count} tours: {reason}",
                        value=named,
                        count=count,
                        reason=reason,
                    )
                )

    def _grid(self) -> PrintedTable:
        summaries, label = self._summaries, self.variation.label
        costs = [[_shown(each.cost.mean), _shown(each.cost.deviation)] for each in summaries]
        means = [[_shown(each.distance.mean), _mean_fleet(each)] for each in summaries]
        against = [[""] * 5, *map(_against_the_first, summaries[1:])]
        distance, fleet = _columns(_("Means"), _MEANS_HEADS, means)
        shown = [
            *_columns(_("Total cost"), _COST_HEADS, costs),
            distance,
            fleet._replace(is_text=True),
        ]
        if len(summaries) > 1:
            shown += _columns(
                _("Cost against {value}", value=self._values[0]), _AGAINST_HEADS, against
            )
        if any(each.no_plan for each in summaries):
            shown.insert(
                0, PrintedColumn(say(_("No plan")), [str(each.no_plan) for each in summaries])
            )
        return PrintedTable([PrintedColumn(label, self._values, is_text=True)], shown)


def _columns(
    group: Phrase, heads: tuple[Phrase, ...], rows: list[list[str]]
) -> list[PrintedColumn]:
    cells = zip(map(say, heads), *rows, strict=True)
    return [PrintedColumn(head, list(column), group=say(group)) for head, *column in cells]


def _against_the_first(summary: Summary) -> list[str]:
    extra = summary.extra_cost
    return [
        _shown(extra.mean, sign="+"),
        _shown(extra.standard_error),
        *map(str, summary.wins_ties_losses),
    ]


def _mean_fleet(summary: Summary) -> str:
    counts = (f"{letter}{_shown(count)}" for letter, count in summary.mean_fleet.items())
    return " ".join(counts) or _NOTHING


def _shown(figure: float | None, sign: str = "-") -> str:
    """With one decimal, or with more where that would pass for 0."""
    if figure is None:
        return _NOTHING
    return f"{figure:{sign}.1g}" if 0 < abs(figure) < 0.05 else f"{figure:{sign}.1f}"


def _json_value(value: Value) -> Value | float:
    return value[0] if isinstance(value, tuple) and len(value) == 1 else value


def _error(run_result: RunResult) -> str | None:
    return None if isinstance(run_result, Totals) else str(run_result)
