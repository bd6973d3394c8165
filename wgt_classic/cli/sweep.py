"""`wgt sweep`: vary one cost or time, and cut the same giant tour again."""

from argparse import Namespace
from typing import Any

from wgt_classic.cli.case import case_from, fusion_from, tempo_from
from wgt_classic.cli.output import (
    check_one_document,
    columns,
    notify,
    progress_bar,
    show,
    show_json,
    write_csv,
)
from wgt_classic.cli.saving import check_targets
from wgt_classic.errors import UnsolvableError, WgtError
from wgt_classic.language import Phrase, say
from wgt_classic.methods.solution import totals_json
from wgt_classic.methods.solving import solve
from wgt_classic.methods.sweep import Variation, value_text
from wgt_classic.resumo import Resumo
from wgt_classic.seeds import Seed

_FIGURES = "distance", "fixed_cost", "variable_cost", "total_cost"
_BAR = 14

_TWICE = Phrase(
    "--vary is given twice: a sweep varies one thing",
    "--vary aparece duas vezes: só se varia uma coisa por vez",
)
_NO_VALUE = Phrase("no value gives a plan: {reason}", "nenhum valor dá um plano: {reason}")
_HEADING = Phrase(
    "{case}, seed {seed}: one giant tour, cut for each value",
    "{case}, semente {seed}: um só roteiro gigante, cortado para cada valor",
)
_HEADS = Phrase(
    "Fleet|Distance||Cost|█ fixed ░ variable", "Frota|Distância||Custo|█ fixo ░ variável"
)
_NO_PLAN = Phrase("no plan", "sem plano")


def run(args: Namespace) -> None:
    check_one_document(args)
    if len(args.vary) > 1:
        raise WgtError(*_TWICE)
    try:
        variation = Variation.parse(args.vary[0])
    except WgtError as error:
        raise error.at("--vary") from None
    case, fusion = case_from(args), fusion_from(args)
    check_targets(case.inputs, {"csv": args.csv})
    settings = [
        (
            variation.fleet(case.frota, value),
            tempo_from(args, case.problem, **variation.times(value)),
        )
        for value in variation.values
    ]
    found: list[Resumo | UnsolvableError] = []
    with progress_bar("sweep") as progress:
        for setting in settings:
            try:
                solution = solve(
                    case.problem, *setting, seed=case.seed, fusion=fusion, reprice=args.reprice
                )
            except UnsolvableError as error:
                found.append(error)
            else:
                found.append(solution.resumo)
                for note in solution.phrases:
                    notify(note)
            progress(len(found) / len(settings))
    failures = [each for each in found if isinstance(each, UnsolvableError)]
    if len(failures) == len(found):
        raise WgtError(*_NO_VALUE.filled(reason=failures[-1].phrase))
    if args.csv:
        write_csv(args.csv, _csv_rows(variation, found, case.seed))
    if args.json:
        show_json(_document(variation, found, case.seed))
    elif args.csv != "-":
        show([say(_HEADING, case=case.heading, seed=case.seed), ""])
        _show_table(variation, found)


def _document(variation: Variation, found: list[Resumo | UnsolvableError], seed: Seed) -> Any:
    unsolved = dict.fromkeys(("fleet", *_FIGURES))
    return [
        {"vary": variation.label, "value": value[0] if len(value) == 1 else value, "seed": seed}
        | (totals_json(each) if isinstance(each, Resumo) else unsolved)
        | {"error": None if isinstance(each, Resumo) else str(each)}
        for value, each in zip(variation.values, found, strict=True)
    ]


def _csv_rows(
    variation: Variation, found: list[Resumo | UnsolvableError], seed: Seed
) -> list[list[str | float | None]]:
    rows: list[list[str | float | None]] = [[variation.label, "fleet", *_FIGURES, "seed", "error"]]
    for value, each in zip(variation.values, found, strict=True):
        figures = (getattr(each, name, None) for name in ("mix", *_FIGURES))
        error = None if isinstance(each, Resumo) else str(each)
        rows.append([value_text(value), *figures, seed, error])
    return rows


def _show_table(variation: Variation, found: list[Resumo | UnsolvableError]) -> None:
    solved = [each for each in found if isinstance(each, Resumo)]
    longest = max(each.distance for each in solved) or 1
    dearest = max(each.total_cost for each in solved) or 1
    rows = [[variation.label, *say(_HEADS).split("|")]]
    reasons = []
    for value, each in zip(variation.values, found, strict=True):
        if isinstance(each, Resumo):
            fixed, total = (round(_BAR * c / dearest) for c in (each.fixed_cost, each.total_cost))
            distance = f"{each.distance:.1f}", "█" * round(_BAR * each.distance / longest)
            cost = f"{each.total_cost:.1f}", ("█" * fixed).ljust(total, "░")
            rows.append([value_text(value), each.mix, *distance, *cost])
        else:
            rows.append([value_text(value), say(_NO_PLAN), "", "", "", ""])
            reasons.append(f"{variation.label}={value_text(value)}: {say(each.phrase)}")
    head, *body = columns(rows, "><><><")
    show([(head, "bold"), *body])
    if reasons:
        show(["", *reasons])
