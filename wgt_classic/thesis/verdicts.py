"""A verdict tells how a claim fares on new tours, in one case and at one speed."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from wgt_classic.methods.statistics import Sample
from wgt_classic.thesis.day import STATED_SPEEDS
from wgt_classic.thesis.experiment import Claim
from wgt_classic.thesis.new_tours import NewTours, RunAtSpeed, at_speed
from wgt_classic.thesis.results import Result


class Verdict(NamedTuple):
    speed: float | None
    holds: int
    ties: int
    fails: int
    change: Sample  # in per cent, tour by tour; empty if the claim has no size

    @property
    def tours(self) -> int:
        """Count the tours with a plan. At a low speed there may be none."""
        return self.holds + self.ties + self.fails

    def as_json(self) -> dict[str, Any]:
        interval = self.change.interval
        return {
            "velocidade": self.speed,
            "holds": self.holds,
            "ties": self.ties,
            "fails": self.fails,
            "change_percent": self.change.mean,
            "interval_95": list(interval) if interval else None,
        }


class TriedClaim(NamedTuple):
    """This is a claim in the case of one row."""

    claim: Claim
    result: Result
    own: Verdict  # at the author's speed, or the row's fitted one
    by_speed: list[Verdict]  # at the stated speeds, if it has a working day

    @property
    def verdicts(self) -> list[Verdict]:
        """Give its own verdict first, and then those at the other speeds."""
        return [self.own, *(each for each in self.by_speed if each.speed != self.own.speed)]

    def as_json(self) -> dict[str, Any]:
        return {
            "claim": self.claim.text.en,
            **self.own.as_json(),
            "can_fail": not self.claim.never_fails,
            "change_of": self.claim.measured and self.claim.measured.en,
            "by_speed": [verdict.as_json() for verdict in self.by_speed],
        }


def runs_to_try(claim: Claim, result: Result) -> Iterator[RunAtSpeed]:
    for speed in (result.usual_speed, *STATED_SPEEDS):
        yield from (at_speed(run, speed) for run in claim.runs)


def tried(claim: Claim, result: Result, tours: NewTours) -> TriedClaim:
    usual = result.usual_speed
    by_speed = [_verdict(claim, speed, tours) for speed in STATED_SPEEDS] if usual else []
    return TriedClaim(claim, result, _verdict(claim, usual, tours), by_speed)


def _verdict(claim: Claim, speed: float | None, tours: NewTours) -> Verdict:
    paired = tours.paired(claim.runs, speed)
    margins = [claim.margin(found) for found in paired]
    holds, fails = sum(each > 0 for each in margins), sum(each < 0 for each in margins)
    changes = [100 * claim.change(found) for found in paired] if claim.change else []
    return Verdict(speed, holds, margins.count(0), fails, Sample(changes))
