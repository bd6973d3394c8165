"""What the thesis found in a table, and whether we find the same."""

from collections.abc import Sequence
from statistics import fmean

from wgt_classic.language import Phrase, say
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Spread

_NEARLY_AS_GOOD = 0.05  # more cost, for one tour than for the best of 25
_ANSWERS = (0.9, wording.YES), (0.5, wording.MOSTLY), (0.1, wording.SOMETIMES), (0.0, wording.NO)


def finding(paired: Sequence[tuple[Result, Spread | None]]) -> str:
    rows = [result for result, _ in paired]
    claimed = rows[0].table.finding
    assert claimed
    if rows[0].best_of_25:
        answer, reason = _against_best_of_25(rows)
    else:
        answer, reason = _on_new_tours([spread for _, spread in paired if spread])
    matched = sum(result.status == "matched" for result in rows)
    reproduced = say(wording.ROWS_REPRODUCED, matched=matched, rows=len(rows))
    return f"{say(claimed)}\n{say(answer)}: {say(reason)} {reproduced}"


def _against_best_of_25(rows: list[Result]) -> tuple[Phrase, Phrase]:
    extra = fmean(
        result.outcome.resumo.total_cost / result.best_of_25 - 1
        for result in rows
        if result.best_of_25
    )
    answer = wording.YES if extra < _NEARLY_AS_GOOD else wording.NO
    return answer, wording.ONE_TOUR_COSTS.filled(extra=extra)


def _on_new_tours(spreads: list[Spread]) -> tuple[Phrase, Phrase]:
    """Where a row has several claims, the last is the strictest, and is the one counted."""
    verdicts = [spread.verdicts[-1] for spread in spreads if spread.verdicts]
    holds = sum(verdict.holds for verdict in verdicts)
    runs = sum(verdict.runs for verdict in verdicts)
    answer = next(words for least, words in _ANSWERS if holds >= least * runs)
    return answer, wording.HOLDS_IN.filled(holds=holds, runs=runs)
