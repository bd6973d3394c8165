"""From the options that the commands share to a problem, a fleet, times and fusion."""

from argparse import Namespace
from dataclasses import dataclass
from pathlib import Path

from wgt_classic.cli.output import notify
from wgt_classic.distancias import Problem
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.finder import Kind
from wgt_classic.files.loading import open_source, own_fleet, problem_from
from wgt_classic.files.source import Source
from wgt_classic.files.text import Reading
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.methods.fusion import Fusion
from wgt_classic.rotaleatoria import new_seed
from wgt_classic.tempo import QUANTITIES, Tempo


@dataclass(frozen=True)
class Case:
    problem: Problem
    frota: Frota
    seed: int
    points_file: Source
    matrix_file: Source | None
    fleet_file: Source

    @property
    def heading(self) -> str:
        fleet = printable(self.fleet_file.path.stem)
        return f"{self.problem.name} ({len(self.problem)} points), fleet {fleet}"


def reading_from(args: Namespace) -> Reading:
    return Reading(args.decimal, args.round, notify)


def seed_from(args: Namespace) -> int:
    return new_seed() if args.seed is None else int(args.seed)


def files_from(args: Namespace, name: str) -> tuple[Problem, Source, Source | None, Source | None]:
    """The problem and its file; then the files of its matrix and its fleet, if it has them."""
    reading = reading_from(args)
    points = open_source(name, Kind.POINTS, reading, args.disk)
    matrix, fleet = (
        None if given is None else open_source(given, kind, reading, args.disk)
        for given, kind in ((args.distances, Kind.DISTANCES), (args.fleet, Kind.FLEET))
    )
    return (
        problem_from(points, matrix, reading),
        points,
        matrix,
        fleet or own_fleet(points, reading),
    )


def case_from(args: Namespace) -> Case:
    problem, points, matrix, fleet = files_from(args, args.problem)
    if fleet is None:
        raise WgtError(
            f"{points.name} brings no fleet: give --fleet FILE, or a number from 1 to 20"
        )
    frota = fleet.fleet()
    for option in ("cfv", "cvv", "available", "reprice"):
        if (values := getattr(args, option)) and len(values) != len(frota):
            raise WgtError(
                f"--{option} has {len(values)} value(s), but the fleet has {len(frota)} vehicle "
                f"type(s): give {','.join(LETTERS[: len(frota)])}, with decimal points"
            )
    frota = frota.replace(cfv=args.cfv, cvv=args.cvv, available=args.available)
    return Case(problem, frota, seed_from(args), points, matrix, fleet)


def protect_inputs(case: Case, *targets: Path | str | None) -> None:
    inputs = [each.path for each in (case.points_file, case.matrix_file, case.fleet_file) if each]
    for target in map(Path, filter(None, targets)):
        if target.is_file() and any(each.exists() and target.samefile(each) for each in inputs):
            raise WgtError(f"{target} is an input of this run: give the result another name")


def tempo_from(args: Namespace, **changed: float) -> Tempo | None:
    given = {name: getattr(args, name) for name in QUANTITIES} | changed
    times = {name: value for name, value in given.items() if value is not None}
    if args.prize and "tcorte" not in times:
        if "tmax" not in times:
            raise WgtError("--prize rewards short trips, so it needs --tmax and --velocidade")
        times["tcorte"] = times["tmax"] / 2
    if times and "velocidade" not in times:
        raise WgtError(f"--{next(iter(times))} needs --velocidade, to turn distance into time")
    return Tempo(prize=args.prize or "half", **times) if times else None


def fusion_from(args: Namespace) -> Fusion | None:
    given = {"reload": args.reload, "seconds": args.fuse_seconds}
    options = {name: value for name, value in given.items() if value is not None}
    if options and not args.fuse:
        raise WgtError("--reload and --fuse-seconds belong to fusion: give --fuse as well")
    return Fusion(args.fuse, **options) if args.fuse else None
