"""This module turns the options that the commands share into a problem, a fleet and a day."""

from dataclasses import dataclass, replace

from wgt_classic.cli.console import notify
from wgt_classic.cli.fleet_options import fleet_from, sorted_reprice, supplied_roles
from wgt_classic.cli.options import CaseOptions, DayOptions, FileOptions
from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Notify, Phrase, _, joined
from wgt_classic.common.reals import plain
from wgt_classic.common.seeds import Seed, checked_seed
from wgt_classic.distancias import Problem
from wgt_classic.files.loading import Inputs, Loader
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.frota import Frota
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.plan import overpaid
from wgt_classic.methods.solving import METHODS
from wgt_classic.resumo import Resumo
from wgt_classic.tempo import Tempo


@dataclass(frozen=True)
class Case:
    problem: Problem
    frota: Frota
    tempo: Tempo | None
    fusion: Fusion | None
    seed: Seed
    reprice: list[float] | None  # in the order of the sorted fleet
    inputs: Inputs
    notices: tuple[Phrase, ...]  # from reading the files
    options: CaseOptions

    @property
    def variant(self) -> Variant:
        return Variant(self.frota, self.tempo, self.fusion, self.reprice)

    @property
    def heading(self) -> Phrase:
        return joined([self.problem_heading, self.fleet_heading])

    @property
    def fleet_heading(self) -> Phrase:
        if file := self.inputs.fleet_file:
            return _("fleet {name}", name=printable(file.path.stem))
        return _("fleet by --capacity")

    @property
    def problem_heading(self) -> Phrase:
        return _("{name} ({points} points)", name=self.problem.name, points=len(self.problem))


def read_options(files: FileOptions, tell: Notify = notify) -> ReadOptions:
    decimals = dict(files.decimal)
    return ReadOptions(
        decimals.pop("", None),
        files.round,
        tell,
        columns={role: heading for each in files.columns for role, heading in each.items()},
        sheets=tuple(files.sheet),
        detour=files.detour,
        symmetric=files.symmetric,
        depot=files.depot,
        decimals=decimals,
    )


def loader_for(options: CaseOptions, tell: Notify = notify) -> Loader:
    supplied = supplied_roles(options.vehicles).union(options.day.times)
    return Loader(replace(read_options(options.files, tell), supplied=supplied), options.files.disk)


def inputs_from(options: CaseOptions, loader: Loader, tell: Notify = notify) -> Inputs:
    """Read the files, and put the costs and numbers of the options in place of the fleet's."""
    inputs = loader.load(options.problem, options.distances, options.vehicles.fleet)
    return replace(inputs, frota=fleet_from(options.vehicles, inputs.frota, tell))


def case_from(options: CaseOptions, say_aloud: Notify = notify) -> Case:
    fusion, notices = fusion_from(options.day), []

    def tell(notice: Phrase) -> None:
        notices.append(notice)
        say_aloud(notice)

    inputs = inputs_from(options, loader_for(options, tell), tell)
    if inputs.frota is None:
        raise WgtError(
            _(
                "{name} brings no fleet: give --fleet FILE, --fleet with a number from 1 to 20, "
                "or --capacity",
                name=inputs.points_file.name,
            )
        )
    notify_of_own_day(options.day, inputs, tell)
    return Case(
        problem=inputs.problem,
        frota=inputs.frota,
        tempo=tempo_from(options.day, inputs.problem),
        fusion=fusion,
        seed=checked_seed(options.seed),
        reprice=sorted_reprice(options.vehicles),
        inputs=inputs,
        notices=tuple(notices),
        options=options,
    )


def notify_of_own_day(day: DayOptions, inputs: Inputs, tell: Notify) -> None:
    if inputs.problem.tempo is None:
        return
    own = inputs.problem.tempo.stated()
    notice = _(
        "its route limit and service time are the working day {options}", options=as_options(own)
    )
    if replaced := {name: value for name, value in day.times.items() if name in own}:
        notice = _("{notice}, but {options} wins", notice=notice, options=as_options(replaced))
    tell(notice.at(inputs.points_file.name))


def tempo_from(day: DayOptions, problem: Problem) -> Tempo | None:
    """Make the working day from the options, laid over any day that the problem's file has."""
    own = problem.tempo.stated() if problem.tempo else {}
    times = own | day.times
    if day.prize and "tcorte" not in times and "tmax" not in times:
        raise WgtError(_("--prize rewards short trips, so it needs --tmax and --velocidade"))
    if times and "velocidade" not in times:
        option = next(iter(times))
        raise WgtError(
            _("--{option} needs --velocidade, to turn distance into time", option=option)
        )
    if not times:
        return None
    return Tempo(**times, prize=day.prize or Tempo.prize)


def fusion_from(day: DayOptions) -> Fusion | None:
    given = {"reload": day.reload, "seconds": day.fuse_seconds}
    options = {name: value for name, value in given.items() if value is not None}
    if options and not day.fuse:
        raise WgtError(_("--reload and --fuse-seconds belong to fusion: give --fuse as well"))
    return Fusion(day.fuse, **options) if day.fuse else None


def overpayment(plan: Resumo, method: str, case: Case) -> Phrase | None:
    """Say what the smallest-vehicle rule cost this plan, if it cost anything."""
    if METHODS[method].plans_days:
        return None
    if (saving := overpaid(plan, case.frota.replace(cvv=case.reprice))) < 0.005:
        return None
    if case.reprice:
        return _(
            "at the new prices, these same trips would cost {saving:.2f} less on other vehicles. "
            "No method plans for --reprice: give --cvv {cvv} --method best instead",
            saving=saving,
            cvv=",".join(map(plain, case.reprice)),
        )
    return _(
        "these same trips would cost {saving:.2f} less on other vehicles: the 1987 rule takes the "
        "smallest that fits, and --method best takes the cheapest",
        saving=saving,
    )


def as_options(times: dict[str, float]) -> str:
    return " ".join(f"--{name} {value:.15g}" for name, value in times.items())
