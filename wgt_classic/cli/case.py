"""From the options that the commands share to a problem, a fleet, times and fusion."""

import locale
import os
from argparse import Namespace
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from wgt_classic.cli.output import notify
from wgt_classic.distancias import Problem
from wgt_classic.errors import WgtError, printable
from wgt_classic.files.loading import Inputs, load_inputs
from wgt_classic.files.reading import Notify, Reading
from wgt_classic.files.source import Source
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.language import Language, Phrase
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.overpaying import overpaid
from wgt_classic.resumo import Resumo
from wgt_classic.rotaleatoria import new_seed
from wgt_classic.tempo import QUANTITIES, Tempo

_ROLES = {"cfv": "fixed", "cvv": "variable", "available": "available"}


@dataclass(frozen=True)
class Case:
    problem: Problem
    frota: Frota
    seed: int
    inputs: Inputs
    fleet_file: Source

    @property
    def heading(self) -> str:
        fleet = printable(self.fleet_file.path.stem)
        return f"{self.problem.name} ({len(self.problem)} points), fleet {fleet}"


def reading_from(args: Namespace, tell: Notify = notify) -> Reading:
    supplied = frozenset(role for option, role in _ROLES.items() if getattr(args, option, None))
    decimals = dict(args.decimal)
    return Reading(
        decimals.pop("", None),
        args.round,
        tell,
        columns={role: heading for each in args.columns for role, heading in each.items()},
        sheets=tuple(args.sheet),
        detour=args.detour,
        symmetric=args.symmetric,
        supplied=supplied,
        depot=args.depot,
        decimals=decimals,
    )


def language_from(args: Namespace) -> Language:
    """That of --lang, or else Portuguese if the locale is."""
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = args.lang or next(filter(None, settings), "")
    with suppress(ValueError):
        name = name or locale.getlocale()[0] or ""  # Windows sets none of those
    return "pt" if name.lower().startswith(("pt", "portuguese")) else "en"


def seed_from(args: Namespace) -> int:
    return new_seed() if args.seed is None else int(args.seed)


def inputs_from(args: Namespace, tell: Notify = notify) -> Inputs:
    """What the files hold, with the costs and numbers of the options in place of the fleet's."""
    inputs = load_inputs(
        args.problem, args.distances, args.fleet, reading_from(args, tell), args.disk
    )
    if inputs.problem.tempo:
        tell(_day_notice(args, inputs.problem.tempo).at(inputs.points_file.name))
    if (frota := inputs.frota) is None:
        return inputs
    for option in (*_ROLES, "reprice"):
        if (values := getattr(args, option)) and len(values) != len(frota):
            letters = ",".join(LETTERS[: len(frota)])
            raise WgtError(
                f"--{option} has {len(values)} value(s), but the fleet has {len(frota)} vehicle "
                f"type(s): give {letters}, with decimal points",
                f"--{option} tem {len(values)} valor(es), mas a frota tem {len(frota)} tipo(s) "
                f"de veiculo: informe {letters}, com ponto decimal",
            )
    return replace(
        inputs, frota=frota.replace(cfv=args.cfv, cvv=args.cvv, available=args.available)
    )


def case_from(args: Namespace) -> Case:
    inputs = inputs_from(args)
    if inputs.frota is None or inputs.fleet_file is None:
        name = inputs.points_file.name
        raise WgtError(
            f"{name} brings no fleet: give --fleet FILE, or a number from 1 to 20",
            f"{name} nao traz frota: use --fleet ARQUIVO, ou um numero de 1 a 20",
        )
    return Case(inputs.problem, inputs.frota, seed_from(args), inputs, inputs.fleet_file)


def protect_inputs(case: Case, *targets: Path | str | None) -> None:
    inputs = [each.path for each in case.inputs.files]
    for target in map(Path, filter(None, targets)):
        if target.is_file() and any(each.exists() and target.samefile(each) for each in inputs):
            raise WgtError(
                f"{target} is an input of this run: give the result another name",
                f"{target} e uma entrada desta execucao: de outro nome ao resultado",
            )


def tempo_from(args: Namespace, problem: Problem, **changed: float) -> Tempo | None:
    """The options, laid over any working day that the problem's file has."""
    given = {name: getattr(args, name) for name in QUANTITIES} | changed
    times = _own_times(problem.tempo) | {n: v for n, v in given.items() if v is not None}
    if args.prize and "tcorte" not in times:
        if "tmax" not in times:
            raise WgtError(
                "--prize rewards short trips, so it needs --tmax and --velocidade",
                "--prize premia viagens curtas, e precisa de --tmax e --velocidade",
            )
        times["tcorte"] = times["tmax"] / 2
    if times and "velocidade" not in times:
        option = next(iter(times))
        raise WgtError(
            f"--{option} needs --velocidade, to turn distance into time",
            f"--{option} precisa de --velocidade, para converter distancia em tempo",
        )
    return Tempo(prize=args.prize or "half", **times) if times else None


def fusion_from(args: Namespace) -> Fusion | None:
    given = {"reload": args.reload, "seconds": args.fuse_seconds}
    options = {name: value for name, value in given.items() if value is not None}
    if options and not args.fuse:
        raise WgtError(
            "--reload and --fuse-seconds belong to fusion: give --fuse as well",
            "--reload e --fuse-seconds sao da fusao: use tambem --fuse",
        )
    return Fusion(args.fuse, **options) if args.fuse else None


def overpayment(summary: Resumo, case: Case, args: Namespace) -> Phrase | None:
    """A word on what the smallest-vehicle rule cost this plan, if it cost anything."""
    if (saving := overpaid(summary, case.frota.replace(cvv=args.reprice))) < 0.005:
        return None
    return Phrase(
        f"the smallest-vehicle rule cost {saving:.2f} or more; --method best takes the cheapest",
        f"a regra do menor veiculo custou {saving:.2f} ou mais; --method best usa o mais barato",
    )


def _own_times(tempo: Tempo | None) -> dict[str, float]:
    return tempo.stated() if tempo else {}


def _day_notice(args: Namespace, tempo: Tempo) -> Phrase:
    own = _own_times(tempo)
    options = " ".join(f"--{name} {value:g}" for name, value in own.items())
    notice = Phrase(
        f"its route limit and service time are the working day {options}",
        f"seu limite de percurso e tempo de servico sao a jornada {options}",
    )
    given = {name: getattr(args, name) for name in own}
    if wins := " ".join(f"--{n} {value:g}" for n, value in given.items() if value is not None):
        return Phrase(f"{notice.en}, but {wins} wins", f"{notice.pt}, mas vale {wins}")
    return notice
