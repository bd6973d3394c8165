"""Each command: what it is for, the options that it takes, and an example."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from wgt_classic.cli import options
from wgt_classic.cli.parser import arguments as o
from wgt_classic.common.language import Phrase, _

Groups = Mapping[Phrase, Sequence[o.Option]]

_EXAMPLE = _("example:")
_OUTPUT = _("output")
_PROBLEM = _("the problem")
_METHOD = _("the method")

_VEHICLES = o.FLEET, o.CAPACITY, o.CFV, o.CVV
_FILES: Groups = {_("reading files"): (o.DISK, *o.READING)}
_DAY: Groups = {
    _("the working day"): (
        *(o.TMAX, o.VELOCIDADE, o.TFIXO, o.TTAXA),
        *(o.FUSE, o.RELOAD, o.FUSE_SECONDS, o.TCORTE, o.PRIZE),
    )
}
_CASE: Groups = {
    _PROBLEM: (o.PROBLEM, o.DISTANCES),
    _("the fleet"): (*_VEHICLES, o.AVAILABLE, o.REPRICE),
}


class Command(NamedTuple):
    summary: Phrase  # for the list of commands
    description: Phrase
    usage: Phrase
    groups: Groups
    example: str
    options: type[tuple[Any, ...]]  # the class that the parser hands on
    unlisted: Sequence[o.Option] = ()  # in its help, since another command's explains them

    @property
    def every_option(self) -> list[o.Option]:
        grouped = (option for group in self.groups.values() for option in group)
        return [o.LANG, *grouped, *self.unlisted]


MENU = Command(
    _("the 1987 program"),
    _("WGT, of 1987, chooses a mixed delivery fleet and its routes. It has three uses:"),
    _("wgt [COMMAND] [options]"),
    {_("the menu"): (o.GUIDE, o.SEED, o.PACE, o.NO_TABLES, o.RECORD, o.REPLAY, o.DISK)},
    "wgt --guide",
    options.MenuOptions,
    unlisted=o.READING,
)

USES = {
    "wgt --guide": _("run the 1987 program, with each screen explained"),
    "wgt thesis 7.2 --step": _("reproduce a table of the thesis, step by step"),
    "wgt learn": _("teach or study the algorithm"),
}

COMMANDS = {
    "thesis": Command(
        _("reproduce the tables of the thesis"),
        _("Run the experiments of the thesis's Chapter 7, and set our figures beside 1987's."),
        _("wgt thesis [TABLE[/ROW]] [options]"),
        {
            _("the experiments"): (o.TABLE, o.FULL, o.CONCLUSIONS, o.RUNS),
            _OUTPUT: (o.STEP, o.GUIDE, o.PACE, o.NO_TABLES, o.REPORT_PAGE, o.CSV, o.LATEX, o.JSON),
        },
        "wgt thesis 7.8 --runs 200",
        options.ThesisOptions,
    ),
    "sweep": Command(
        _("see what a cost or a time changes"),
        _(
            "Vary a cost, a time, the fleet or the prize, or two of them. Each value is planned on "
            "the same seeds."
        ),
        _("wgt sweep PROBLEM --vary NAME=V1,V2,.. [options]"),
        {
            **_CASE,
            _METHOD: (o.VARY, o.METHOD, o.STUDY_RUNS, o.SEED),
            _OUTPUT: (o.CSV, o.JSON, o.LATEX, o.CHART),
            **_DAY,
            **_FILES,
        },
        "wgt sweep CE51 --vary cvv=0.1,1,5 --runs 200",
        options.SweepOptions,
    ),
    "compare": Command(
        _("compare methods, on one problem or on several"),
        _("Run several methods on the same problems and seeds, and compare their costs and times."),
        _("wgt compare PROBLEM... [options]"),
        {
            **_CASE,
            _PROBLEM: (o.PROBLEMS, o.THESIS, o.DISTANCES),
            _METHOD: (o.COMPARED, o.STARTS, o.STUDY_RUNS, o.SEED),
            _OUTPUT: (o.CSV, o.JSON, o.LATEX, o.CHART),
            **_DAY,
            **_FILES,
        },
        "wgt compare CW13 CE51 --methods wgt,cw,mgt+2opt --runs 10",
        options.CompareOptions,
    ),
    "learn": Command(
        _("watch the algorithm work"),
        _("Watch the 1987 algorithm work, one step at a time, forwards and backwards."),
        _("wgt learn [PROBLEM] [options]"),
        {
            _PROBLEM: (o.LESSON_PROBLEM, o.DISTANCES, o.SEED),
            _("the fleet"): _VEHICLES,
            _OUTPUT: (o.SLIDES,),
            **_DAY,
            **_FILES,
        },
        "wgt learn CW13 --seed 7 --html slides.html",
        options.LearnOptions,
    ),
    "practice": Command(
        _("do the algorithm by hand, and be marked"),
        _("Do each step of the algorithm by hand, on a small new problem, and be marked at once."),
        _("wgt practice [options]"),
        {
            _PROBLEM: (o.PRACTICE_SEED, o.PRACTICE_DAY),
            _OUTPUT: (o.QUIZ, o.MOODLE, o.WORKSHEETS, o.KEY, o.COUNT, o.JSON),
        },
        "wgt practice --seed 1 --count 30 --html class.html",
        options.PracticeOptions,
    ),
    "solve": Command(
        _("plan a fleet and its routes"),
        _("Plan a fleet and its routes, with no questions asked."),
        _("wgt solve PROBLEM [options]"),
        {
            **_CASE,
            _METHOD: (o.METHOD, o.SEED, o.STARTS, o.SECONDS),
            _OUTPUT: (o.XLSX, o.MAP, o.SVG, o.CSV, o.JSON, o.SOL),
            **_DAY,
            **_FILES,
        },
        "wgt solve CE51 --method best --seed 7 --xlsx plan.xlsx",
        options.SolveOptions,
    ),
    "check": Command(
        _("show how your files are read"),
        _(
            "Show how a problem's files are read, and whether anything rules out a plan. Nothing "
            "is solved, so --seed and --reprice are accepted but not used."
        ),
        _("wgt check PROBLEM [options]"),
        {**_CASE, _METHOD: (o.SEED,), _OUTPUT: (o.JSON,), **_DAY, **_FILES},
        "wgt check CE51 --fleet 16",
        options.CheckOptions,
    ),
    "convert": Command(
        _("write a problem in another format"),
        _(
            "Convert between workbooks, CSV, the 1987 files and VRPLIB. A workbook made from a "
            "bundled problem is a template for your own."
        ),
        _("wgt convert SOURCE TARGET [options]"),
        {
            _PROBLEM: (o.SOURCE, o.DISTANCES),
            _OUTPUT: (o.TARGET, o.PART, o.FORCE),
            _("the fleet"): (*_VEHICLES, o.AVAILABLE),
            **_FILES,
        },
        "wgt convert CE21-51A mine.xlsx",
        options.ConvertOptions,
    ),
}
