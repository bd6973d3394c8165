"""From the options that the commands share to a problem, a fleet, times and fusion."""

from argparse import Namespace
from dataclasses import dataclass, replace

from wgt_classic.cli.fleet_options import fleet_from, supplied_roles
from wgt_classic.cli.output import notify
from wgt_classic.distancias import Problem
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.loading import Inputs, Loader
from wgt_classic.files.reading import Reading
from wgt_classic.frota import Frota
from wgt_classic.language import Notify, Phrase, _, joined
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.overpaying import overpaid
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import METHODS
from wgt_classic.reals import plain
from wgt_classic.seeds import Seed, checked_seed
from wgt_classic.tempo import QUANTITIES, Tempo


@dataclass(frozen=True)
class Case:
    problem: Problem
    frota: Frota
    seed: Seed
    reprice: list[float] | None  # in the order of the sorted fleet
    inputs: Inputs
    notices: tuple[Phrase, ...]  # from reading the files

    @property
    def heading(self) -> Phrase:
        file = self.inputs.fleet_file
        fleet = (
            _("fleet {name}", name=printable(file.path.stem)) if file else _("fleet by --capacity")
        )
        return joined([self.problem_heading, fleet])

    @property
    def problem_heading(self) -> Phrase:
        return _("{name} ({points} points)", name=self.problem.name, points=len(self.problem))


def reading_from(args: Namespace, tell: Notify = notify) -> Reading:
    decimals = dict(args.decimal)
    return Reading(
        decimals.pop("", None),
        args.round,
        tell,
        columns={role: heading for each in args.columns for role, heading in each.items()},
        sheets=tuple(args.sheet),
        detour=args.detour,
        symmetric=args.symmetric,
        supplied=supplied_roles(args),
        depot=args.depot,
        decimals=decimals,
    )


def inputs_from(args: Namespace, problem: str, loader: Loader, tell: Notify = notify) -> Inputs:
    """What the files hold, with the costs and numbers of the options in place of the fleet's."""
    inputs = loader.load(problem, args.distances, args.fleet)
    return replace(inputs, frota=fleet_from(args, inputs.frota, tell))


def case_from(args: Namespace, say_aloud: Notify = notify) -> Case:
    notices = []

    def tell(notice: Phrase) -> None:
        notices.append(notice)
        say_aloud(notice)

    loader = Loader(reading_from(args, tell), args.disk)
    inputs = inputs_from(args, args.problem, loader, tell)
    if inputs.frota is None:
        raise WgtError(
            _(
                "{name} brings no fleet: give --fleet FILE, --fleet with a number from 1 to 20, "
                "or --capacity",
                name=inputs.points_file.name,
            )
        )
    notify_of_own_day(args, inputs, tell)
    seed = checked_seed(args.seed)
    return Case(inputs.problem, inputs.frota, seed, args.reprice, inputs, tuple(notices))


def notify_of_own_day(args: Namespace, inputs: Inputs, tell: Notify) -> None:
    if inputs.problem.tempo is None:
        return
    own = inputs.problem.tempo.stated()
    notice = _(
        "its route limit and service time are the working day {options}", options=as_options(own)
    )
    if replaced := {name: value for name, value in _given_times(args).items() if name in own}:
        notice = _("{notice}, but {options} wins", notice=notice, options=as_options(replaced))
    tell(notice.at(inputs.points_file.name))


def tempo_from(args: Namespace, problem: Problem) -> Tempo | None:
    """The options, laid over any working day that the problem's file has."""
    own = problem.tempo.stated() if problem.tempo else {}
    times = own | _given_times(args)
    if args.prize and "tcorte" not in times and "tmax" not in times:
        raise WgtError(_("--prize rewards short trips, so it needs --tmax and --velocidade"))
    if times and "velocidade" not in times:
        option = next(iter(times))
        raise WgtError(
            _("--{option} needs --velocidade, to turn distance into time", option=option)
        )
    return Tempo(prize=args.prize, **times) if times else None


def fusion_from(args: Namespace) -> Fusion | None:
    given = {"reload": args.reload, "seconds": args.fuse_seconds}
    options = {name: value for name, value in given.items() if value is not None}
    if options and not args.fuse:
        raise WgtError(_("--reload and --fuse-seconds belong to fusion: give --fuse as well"))
    return Fusion(args.fuse, **options) if args.fuse else None


def overpayment(solution: Solution, case: Case, args: Namespace) -> Phrase | None:
    """A word on what the smallest-vehicle rule cost this plan, if it cost anything."""
    if METHODS[solution.method].plans_days:
        return None
    if (saving := overpaid(solution.resumo, case.frota.replace(cvv=args.reprice))) < 0.005:
        return None
    if args.reprice:
        return _(
            "at the new prices, these same trips would cost {saving:.2f} less on other vehicles. "
            "No method plans for --reprice: give --cvv {cvv} --method best instead",
            saving=saving,
            cvv=",".join(map(plain, args.reprice)),
        )
    return _(
        "these same trips would cost {saving:.2f} less on other vehicles: the 1987 rule takes the "
        "smallest that fits, and --method best takes the cheapest",
        saving=saving,
    )


def as_options(times: dict[str, float]) -> str:
    return " ".join(f"--{name} {value:.15g}" for name, value in times.items())


def _given_times(args: Namespace) -> dict[str, float]:
    return {name: value for name in QUANTITIES if (value := getattr(args, name)) is not None}
