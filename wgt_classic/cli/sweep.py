"""`wgt sweep`: vary one thing, and cut the same giant tours again."""

from argparse import Namespace
from collections.abc import Iterable
from functools import cache
from itertools import islice

from wgt_classic.cli.case import Case, case_from, fusion_from, tempo_from
from wgt_classic.cli.output import (
    INTERRUPTED,
    notify,
    progress_bar,
    show,
    show_json,
)
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.sweep_report import Sweep
from wgt_classic.cli.understood import warning_lines
from wgt_classic.errors import UnsolvableError, WgtError, errors_at
from wgt_classic.files.tables.csv_out import table
from wgt_classic.language import Notify, _, say
from wgt_classic.methods.fusion import working_day
from wgt_classic.methods.many_runs import Variant, many_runs
from wgt_classic.methods.sweep import Value, Variation
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.seeds import Seed, checked_seed


def run(args: Namespace) -> None:
    outputs = Outputs({"csv": args.csv, "latex": args.latex, "svg": args.svg}, args.json)
    variation = _variation_from(args)
    args.seed = checked_seed(1 if args.runs and args.seed is None else args.seed)
    tell = cache(notify)  # each notice once, however many values or tours it comes from
    case, variants = _variants(args, variation, outputs, tell)
    seeds = islice(successive_seeds(case.seed, len(case.problem)), args.runs or 1)
    sweep = Sweep(case, variation)
    _run_tours(sweep, variants, seeds, args.runs or 1, tell)
    failures = [
        each for found in sweep.found for each in found if isinstance(each, UnsolvableError)
    ]
    if len(failures) == len(sweep.seeds) * len(variants):
        raise WgtError(_("no value gives a plan: {reason}", reason=failures[-1].phrase))
    writers = {"csv": lambda: table(sweep.csv_rows()), "latex": sweep.latex, "svg": sweep.chart}
    with outputs.written(writers):
        if args.json:
            show_json(sweep.as_json())
        elif not outputs.prints_a_document:
            show(sweep.summary_lines() if args.runs else sweep.one_tour_lines())
            show(warning_lines(case.inputs))


def _variation_from(args: Namespace) -> Variation:
    if len(args.vary) > 1:
        raise WgtError(_("--vary is given twice: a sweep varies one thing"))
    with errors_at("--vary"):
        variation = Variation.parse(args.vary[0])
    if variation.name == "prize" and not args.fuse:
        notify(
            _("the prize only pays if short trips share a vehicle: to let them, add --fuse pairs")
        )
    return variation


def _variants(
    args: Namespace, variation: Variation, outputs: Outputs, tell: Notify
) -> tuple[Case, list[Variant]]:
    """Each is what `wgt solve` would be given for that value. Only a new fleet is read anew."""
    fusion = fusion_from(args)

    def options_for(value: Value) -> Namespace:
        return Namespace(**vars(args) | variation.options(value))

    case, variants = None, []
    for value in variation.values:
        if case is None or variation.name == "fleet":
            case = case_from(options_for(value), tell)
            outputs.protect(case.inputs.files)
        tempo = tempo_from(options_for(value), case.problem)
        if fusion:
            working_day(tempo)
        variants.append(Variant(variation.fleet(case.frota, value), tempo, fusion, case.reprice))
    assert case
    return case, variants


def _run_tours(
    sweep: Sweep, variants: list[Variant], seeds: Iterable[Seed], runs: int, tell: Notify
) -> None:
    """Ctrl-C ends it, and keeps the tours that every value has had."""
    try:
        with progress_bar(say(_("Ctrl-C gives the runs so far"))) as progress:
            for tour in many_runs(sweep.case.problem, variants, seeds, tell):
                sweep.tours.append(tour)
                progress(len(sweep.tours) / runs)
    except KeyboardInterrupt:
        if not sweep.tours:
            raise
        notify(INTERRUPTED.filled(done=len(sweep.tours), count=runs))
