"""`wgt sweep`: vary one thing, and cut the same giant tours again."""

from collections.abc import Iterable
from functools import cache
from itertools import islice

from wgt_classic.cli.case import Case, case_from, tempo_from
from wgt_classic.cli.console import (
    INTERRUPTED,
    notify,
    progress_bar,
    show,
    show_json,
)
from wgt_classic.cli.input_summary import warning_lines
from wgt_classic.cli.options import CaseOptions, SweepOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.cli.sweep_report import Sweep
from wgt_classic.errors import UnsolvableError, WgtError, errors_at
from wgt_classic.files.tables.csv_out import table
from wgt_classic.language import Notify, _, say
from wgt_classic.methods.fusion import working_day
from wgt_classic.methods.many_runs import Variant, many_runs
from wgt_classic.methods.sweep import Value, Variation
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.seeds import Seed, checked_seed


def run(options: SweepOptions) -> None:
    outputs = Outputs(
        {"csv": options.csv, "latex": options.latex, "svg": options.svg}, options.json
    )
    variation = _variation_from(options)
    seed = checked_seed(1 if options.runs and options.case.seed is None else options.case.seed)
    tell = cache(notify)  # each notice once, however many values or tours it comes from
    case, variants = _variants(options.case._replace(seed=seed), variation, outputs, tell)
    seeds = islice(successive_seeds(case.seed, len(case.problem)), options.runs or 1)
    sweep = Sweep(case, variation, Provenance.of(options.typed, seed).credit)
    _run_tours(sweep, variants, seeds, options.runs or 1, tell)
    failures = [
        each for found in sweep.found for each in found if isinstance(each, UnsolvableError)
    ]
    if len(failures) == len(sweep.seeds) * len(variants):
        raise WgtError(_("no value gives a plan: {reason}", reason=failures[-1].phrase))
    writers = {"csv": lambda: table(sweep.csv_rows()), "latex": sweep.latex, "svg": sweep.chart}
    with outputs.written(writers):
        if options.json:
            show_json(sweep.as_json())
        elif not outputs.prints_a_document:
            show(sweep.summary_lines() if options.runs else sweep.one_tour_lines())
            show(warning_lines(case.inputs))


def _variation_from(options: SweepOptions) -> Variation:
    if len(options.vary) > 1:
        raise WgtError(_("--vary is given twice: a sweep varies one thing"))
    with errors_at("--vary"):
        variation = Variation.parse(options.vary[0])
    if variation.name == "prize" and not options.case.day.fuse:
        notify(
            _("the prize only pays if short trips share a vehicle: to let them, add --fuse pairs")
        )
    return variation


def _variants(
    options: CaseOptions, variation: Variation, outputs: Outputs, tell: Notify
) -> tuple[Case, list[Variant]]:
    """Each is what `wgt solve` would be given for that value. Only a new fleet is read anew."""
    case, variants = None, []
    for value in variation.values:
        changed = _with_value(options, variation, value)
        if case is None or variation.name == "fleet":
            case = case_from(changed, tell)
            outputs.protect(case.inputs.files)
        tempo = tempo_from(changed.day, case.problem)
        if case.fusion:
            working_day(tempo)
        variants.append(
            Variant(variation.fleet(case.frota, value), tempo, case.fusion, case.reprice)
        )
    assert case
    return case, variants


def _with_value(options: CaseOptions, variation: Variation, value: Value) -> CaseOptions:
    if variation.name == "fleet":
        return options._replace(vehicles=options.vehicles._replace(fleet=str(value)))
    return options._replace(day=options.day._replace(**variation.day_options(value)))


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
