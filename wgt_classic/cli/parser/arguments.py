"""Every option of the command line, with its help. Its default is in `cli/options.py`."""

import argparse
from pathlib import Path
from typing import Any, get_args

from wgt_classic import frota
from wgt_classic.cli.parser import values
from wgt_classic.common.language import Language, Phrase, Words, _, say
from wgt_classic.common.seeds import checked_seed
from wgt_classic.files import read_options
from wgt_classic.methods import fusion
from wgt_classic.methods.fusion import Way
from wgt_classic.methods.many_runs import MOST_RUNS
from wgt_classic.methods.solving import METHODS
from wgt_classic.tempo import QUANTITIES, Prize


class Option:
    """This is one option of the command line.

    `names` has its spellings, with spaces between. `settings` are those of argparse.
    """

    def __init__(self, names: str, value: Words | None, meaning: Phrase, **settings: Any) -> None:
        self.names, self.value, self.meaning = names.split(), value, meaning
        self.settings = settings

    @property
    def field(self) -> str:
        """This is the name of the option's field in the command's options."""
        return self.names[0].removeprefix("--").replace("-", "_")

    @property
    def takes_a_value(self) -> bool:
        return self.settings.get("action") != "store_true"

    def add_to(self, parser: argparse.ArgumentParser) -> None:
        """Add the option with no default, so that the parser gives only what was typed."""
        settings = dict(self.settings)
        if self.value:
            settings["metavar"] = say(self.value)
        parser.add_argument(*self.names, default=argparse.SUPPRESS, **settings)


_FILE = _("FILE")
_ROLES = ", ".join(read_options.ROLES)
_OTHER_METHODS = ", ".join(
    name for name, method in METHODS.items() if name != "wgt" and not method.plans_days
)

# Every command
LANG = Option(
    "--lang",
    None,
    _(
        "the language of messages, reports and help (default: en; pt for the 1987 screens; the "
        "computer's for their guide, learn and practice)"
    ),
    choices=get_args(Language),
)

# The menu
SEED = Option(
    "--seed",
    "N",
    _(
        "fixes the random tour, so that a run can be repeated: a whole number; original, for the "
        "generator of 1987; or original+299, for that generator after 299 draws (default: a "
        "number is drawn, and shown)"
    ),
    type=values.checked_by(checked_seed),
)
NO_TABLES = Option(
    "--no-tables",
    None,
    _("hide the long tables that scroll by in the menu (default: shown)"),
    action="store_true",
)
GUIDE = Option(
    "--guide",
    None,
    _(
        "keep the guide open, to explain each screen. With no other seed, it offers the answers "
        "of the author's first run"
    ),
    action="store_true",
)
PACE = Option(
    "--pace",
    None,
    _(
        "1987 makes the tables and counters take about as long as on the author's PC: 36 seconds "
        "for CW13. How that time is shared out is inferred (default: a few seconds each)"
    ),
    choices=("1987",),
)
RECORD = Option(
    "--record",
    _FILE,
    _("save the seed and your answers in this new file"),
    type=values.path,
)
REPLAY = Option(
    "--replay",
    _FILE,
    _("play the answers of a file that --record saved"),
    type=values.path,
)

# The problem
PROBLEM = Option(
    "problem",
    _("PROBLEM"),
    _(
        "the depot and the customers: a .xlsx, .csv, .XYP or .vrp file, or a bundled problem such "
        "as CE51"
    ),
)
LESSON_PROBLEM = Option(
    "problem",
    _("PROBLEM"),
    _(
        "the problem to teach with: a file, or a bundled problem such as CW13 (default: TURMA, a "
        "small example)"
    ),
    nargs="?",
)
DISTANCES = Option(
    "--distances",
    _FILE,
    _(
        "read the distances from this .xlsx, .csv, .DST or .vrp file (default: the problem's own, "
        "or else calculated from the coordinates)"
    ),
)

# The fleet
FLEET = Option(
    "--fleet",
    _("FLEET"),
    _(
        "the vehicles: a .xlsx, .csv, .FRT or .vrp file, or a bundled fleet from 1 to 20 "
        "(default: the problem's own)"
    ),
)
CAPACITY = Option(
    "--capacity",
    "A,B,..",
    _("give a fleet with no file: the capacity of each vehicle type, in the unit of the demands"),
    type=values.listed(values.figure_parser(frota.CAPACITY)),
)
CFV = Option(
    "--cfv",
    "A,B,..",
    _(
        "the fixed cost of each vehicle type, from the smallest, paid once for each vehicle used "
        "(default: the fleet's; 0 with --capacity)"
    ),
    type=values.listed(values.figure_parser(frota.FIXED_COST)),
)
CVV = Option(
    "--cvv",
    "A,B,..",
    _(
        "the variable cost of each vehicle type, from the smallest, for each unit of distance "
        "(default: the fleet's; 1 with --capacity)"
    ),
    type=values.listed(values.figure_parser(frota.VARIABLE_COST)),
)
AVAILABLE = Option(
    "--available",
    "A,B,..",
    _(
        "the number of vehicles of each type, from the smallest; write any for no limit (default: "
        "the fleet's, or no limit)"
    ),
    type=values.listed(values.limit),
)
REPRICE = Option(
    "--reprice",
    "A,B,..",
    _(
        "price the finished plan with these variable costs, to see what planning with the wrong "
        "ones costs (default: no repricing)"
    ),
    type=values.listed(values.figure_parser(frota.VARIABLE_COST)),
)

# The working day
TMAX = Option(
    "--tmax",
    "H",
    _("the length of the working day, in hours (default: no limit)"),
    type=values.figure_parser(QUANTITIES["tmax"]),
)
VELOCIDADE = Option(
    "--velocidade",
    "KMH",
    _("the average speed, in units of distance an hour; every other time needs it (no default)"),
    type=values.figure_parser(QUANTITIES["velocidade"]),
)
TFIXO = Option(
    "--tfixo",
    "MIN",
    _("the time spent at each customer, in minutes (default: 0)"),
    type=values.figure_parser(QUANTITIES["tfixo"]),
)
TTAXA = Option(
    "--ttaxa",
    "MIN",
    _("the time to unload one unit of demand, in minutes (default: 0)"),
    type=values.figure_parser(QUANTITIES["ttaxa"]),
)
TCORTE = Option(
    "--tcorte",
    "H",
    _(
        "a trip of at most this many hours wins the prize (default: no prize; with --prize, half "
        "of --tmax)"
    ),
    type=values.figure_parser(QUANTITIES["tcorte"]),
)
PRIZE = Option(
    "--prize",
    None,
    _(
        "favour short trips, which can share a vehicle, by planning with part of their fixed "
        "cost: half counts half of it, and proportional counts the share of the day that the trip "
        "takes (default: half, if --tcorte is given)"
    ),
    choices=get_args(Prize),
)
FUSE = Option(
    "--fuse",
    None,
    _(
        "let a vehicle make several trips in its day: pairs allows two, as the thesis does; exact "
        "allows any number; mixed also lets a large vehicle take a small one's trip (default: one "
        "trip each)"
    ),
    choices=get_args(Way),
)
RELOAD = Option(
    "--reload",
    "MIN",
    _("with --fuse, the time at the depot between two trips, in minutes (default: 0)"),
    type=values.figure_parser(fusion.RELOAD),
)
FUSE_SECONDS = Option(
    "--fuse-seconds",
    "S",
    _("the time limit of --fuse exact and mixed, in seconds (default: 10)"),
    type=values.figure_parser(fusion.TIME_LIMIT),
)

# Reading files
DISK = Option(
    "--disk",
    _("DIR"),
    _(
        "the folder in which files are looked for, and in which the menu saves (default: the "
        "current one)"
    ),
    type=values.folder,
)
DEPOT = Option(
    "--depot",
    _("NAME|X,Y|line=N"),
    _(
        "the depot, by its name, its code, its place or its line in the file; give LAT,LON where "
        "the points are in degrees (default: the one that the table shows)"
    ),
)
COLUMNS = Option(
    "--columns",
    _("ROLE=HEADING,.."),
    _(
        "say which column holds what, as in demand=Peso; the roles are {roles} (default: told by "
        "the headings)",
        roles=_ROLES,
    ),
    type=values.headings_by_role,
    action="append",
)
SHEET = Option(
    "--sheet",
    _("NAME"),
    _(
        "the sheet to read, if the workbook has several; it may be given more than once (default: "
        "told by what each holds)"
    ),
    action="append",
)
DECIMAL = Option(
    "--decimal",
    _("MARK"),
    _(
        "the decimal mark, point or comma, where a number such as 1.234 leaves it in doubt; "
        "demand=comma sets it for one kind of figure (default: told by the file)"
    ),
    type=values.decimal_mark,
    action="append",
)
DETOUR = Option(
    "--detour",
    "F",
    _("multiply calculated distances by this factor, since roads are not straight (default: 1)"),
    type=values.figure_parser(read_options.DETOUR),
)
ROUND = Option(
    "--round",
    None,
    _("round calculated distances to whole numbers, as TSPLIB does (default: not rounded)"),
    action="store_true",
)
SYMMETRIC = Option(
    "--symmetric",
    None,
    _(
        "where a distance differs in the two directions, take the mean or the larger (default: "
        "such a matrix is refused)"
    ),
    choices=get_args(read_options.Symmetric),
)
READING = DEPOT, COLUMNS, SHEET, DECIMAL, DETOUR, ROUND, SYMMETRIC

# Methods
METHOD = Option(
    "--method",
    _("NAME"),
    _(
        "how to plan: wgt is the 1987 method, and best finds the cheapest plans, in seconds. The "
        "others are for comparison, and docs/methods.md explains them: {other_methods} (default: "
        "wgt)",
        other_methods=_OTHER_METHODS,
    ),
    choices=METHODS,
)
STARTS = Option(
    "--starts",
    "K",
    _(
        "try this many random tours, and keep the cheapest plan; best searches this many times as "
        "long (default: 1; 25 for sgt)"
    ),
    type=values.whole(1),
)
SECONDS = Option(
    "--seconds",
    "S",
    _(
        "make best search for this many seconds (default: a fixed amount of work, which a seed "
        "can repeat)"
    ),
    type=values.figure_parser(fusion.TIME_LIMIT),
)
COMPARED = Option(
    "--methods",
    "A,B,..",
    _("compare only these methods, each against the first, as in wgt,cw,best (default: all)"),
)
PROBLEMS = Option(
    "problems",
    _("PROBLEM..."),
    _("one or more problems: .xlsx, .csv, .XYP or .vrp files, or bundled problems such as CE51"),
    nargs="*",
)
THESIS = Option(
    "--thesis",
    None,
    _("take the 13 cases of the thesis's Table 7.2, each with its own fleet"),
    action="store_true",
)
VARY = Option(
    "--vary",
    _("NAME=V1,V2,.."),
    _(
        "what to vary, and its values. NAME is cvv or cfv for all the vehicles, where 1/1.2/1.5 "
        "gives each type its own; cvv.A or cfv.A for one type; tmax, tcorte, tfixo, ttaxa or "
        "velocidade; fleet, as in fleet=15,16; or prize, as in prize=none,half,proportional. "
        "Give it twice for every pair of values"
    ),
    required=True,
    action="append",
)
STUDY_RUNS = Option(
    "--runs",
    "K",
    _(
        "run everything on the same K seeds, and sum them up: seeds 1 to K, or K seeds from "
        "--seed on; at most {most_runs} (default: one seed)",
        most_runs=MOST_RUNS,
    ),
    type=values.whole(1, MOST_RUNS),
)

# Output
JSON = Option(
    "--json",
    None,
    _("print the result as one JSON document, for another program"),
    action="store_true",
)
CSV = Option(
    "--csv",
    _FILE,
    _("write the table as CSV, into this file or, with no file, to standard output"),
    nargs="?",
    const="-",
    type=values.output,
)
LATEX = Option(
    "--latex",
    _FILE,
    _(
        "write the results as a LaTeX table with booktabs, into this file or, with no file, to "
        "standard output"
    ),
    nargs="?",
    const="-",
    type=values.output,
)
CHART = Option(
    "--svg",
    _FILE,
    _("draw the results as a chart in greys, for a paper"),
    type=values.output,
)
XLSX = Option(
    "--xlsx",
    _FILE,
    _("write the plan as a workbook, with each stop in driving order"),
    type=values.file_only,
)
MAP = Option(
    "--map",
    None,
    _("draw the routes in the terminal"),
    action="store_true",
)
SVG = Option(
    "--svg",
    _FILE,
    _("draw the routes as a picture, for a browser or for slides"),
    type=values.output,
)
SOL = Option(
    "--sol",
    _FILE,
    _("write the plan as a VRPLIB solution, for another solver to check"),
    type=values.output,
)

# wgt thesis
TABLE = Option(
    "table",
    _("TABLE"),
    _("one table of the thesis, from 7.1 to 7.13, or one row, as 7.6/2 (default: all)"),
    nargs="?",
)
STEP = Option(
    "--step",
    None,
    _("go through each row in the 1987 menu, with the guide open and the row's answers on offer"),
    action="store_true",
)
RUNS = Option(
    "--runs",
    "K",
    _(
        "try the claims on seeds 1 to K, and also show how usual each 1987 figure is among them "
        "(default: 200, for the claims alone)"
    ),
    type=values.whole(1, MOST_RUNS),
)
FULL = Option(
    "--full",
    None,
    _("show the whole report: each claim's cases, the inputs, the evidence and each row's command"),
    action="store_true",
)
CONCLUSIONS = Option(
    "--conclusions",
    None,
    _("weigh the three conclusions of Chapter 8: the size of each effect, case by case"),
    action="store_true",
)
REPORT_PAGE = Option(
    "--html",
    _FILE,
    _("write the report as one printable web page, with maps"),
    type=values.output,
)

# wgt learn and wgt practice
SLIDES = Option(
    "--html",
    _FILE,
    _("write the lesson as slides, in one web page (default: shown in the terminal)"),
    type=values.output,
)
PRACTICE_SEED = Option(
    "--seed",
    "N",
    _(
        "fixes the exercise: a whole number, original or original+N (default: a number is drawn, "
        "and shown)"
    ),
    type=values.checked_by(checked_seed),
)
PRACTICE_DAY = Option(
    "--day",
    None,
    _("set problems with a variable cost for each vehicle, a working day and the prize"),
    action="store_true",
)
WORKSHEETS = Option(
    "--html",
    _FILE,
    _("write printable worksheets, followed by their worked answers"),
    type=values.output,
)
QUIZ = Option(
    "--quiz",
    _FILE,
    _("write one web page with each student's problem, which marks the answers"),
    type=values.output,
)
MOODLE = Option(
    "--moodle",
    _FILE,
    _("write a bank of questions in Moodle XML, from which each student gets a problem"),
    type=values.output,
)
KEY = Option(
    "--key",
    _FILE,
    _(
        "write the worked answers in this file, and not after the worksheets; a "
        ".csv file gets a line of answers for each student"
    ),
    type=values.output,
)
COUNT = Option(
    "--count",
    "K",
    _(
        "the number of students, each with another problem (default: 1; 40 with --quiz, "
        "--moodle or a .csv key)"
    ),
    type=values.whole(1, 500),
)

# wgt convert
SOURCE = Option(
    "problem",
    _("SOURCE"),
    _("the file to read, or a bundled problem or fleet"),
)
TARGET = Option(
    "target",
    _("TARGET"),
    _(
        "the file to write. A .xlsx or .vrp file takes the whole problem; a .csv, .tsv, .XYP, "
        ".DST or .FRT file takes one part"
    ),
    type=Path,
)
PART = Option(
    "--part",
    None,
    _("the part that a .csv file gets (default: what the source holds, or else its points)"),
    choices=("points", "distances", "fleet"),
)
FORCE = Option(
    "--force -f --overwrite",
    None,
    _("replace the target if it exists (default: it is kept)"),
    action="store_true",
)
