"""These records say what each command was asked to do. A field has its option's name.

`parser/arguments.py` says what each option means. The defaults are here.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wgt_classic.common.language import Language
from wgt_classic.common.seeds import Seed
from wgt_classic.files.read_options import Decimal, Symmetric
from wgt_classic.methods.fusion import Way
from wgt_classic.tempo import QUANTITIES, Prize


class FileOptions(NamedTuple):
    disk: Path = Path()
    depot: str | None = None
    columns: Sequence[dict[str, str]] = ()
    sheet: Sequence[str] = ()
    decimal: Sequence[tuple[str, Decimal]] = ()  # a figure, or "" for all, and its mark
    detour: float = 1.0
    round: bool = False
    symmetric: Symmetric | None = None


class FleetOptions(NamedTuple):
    fleet: str | None = None
    capacity: list[float] | None = None
    cfv: list[float] | None = None
    cvv: list[float] | None = None
    available: list[int | None] | None = None
    reprice: list[float] | None = None


class DayOptions(NamedTuple):
    tmax: float | None = None
    tcorte: float | None = None
    tfixo: float | None = None
    ttaxa: float | None = None
    velocidade: float | None = None
    prize: Prize | None = None
    fuse: Way | None = None
    reload: float | None = None
    fuse_seconds: float | None = None

    @property
    def times(self) -> dict[str, float]:
        """Give those of Tempo's five figures that were given."""
        return {name: value for name in QUANTITIES if (value := getattr(self, name)) is not None}


class CaseOptions(NamedTuple):
    """These options give a problem with its fleet, its day and its seed."""

    problem: str = ""
    distances: str | None = None
    seed: Seed | None = None
    vehicles: FleetOptions = FleetOptions()
    day: DayOptions = DayOptions()
    files: FileOptions = FileOptions()


class MenuOptions(NamedTuple):
    files: FileOptions = FileOptions()
    seed: Seed | None = None
    lang: Language | None = None
    guide: bool = False
    pace: str | None = None
    no_tables: bool = False
    record: Path | None = None
    replay: Path | None = None
    given: frozenset[str] = frozenset()  # the fields that were typed


class SolveOptions(NamedTuple):
    case: CaseOptions
    typed: Sequence[str]  # the whole command line, for the files that cite it
    lang: Language | None = None
    method: str = "wgt"
    starts: int | None = None
    seconds: float | None = None
    map: bool = False
    json: bool = False
    csv: str | None = None
    xlsx: str | None = None
    svg: str | None = None
    sol: str | None = None


class CheckOptions(NamedTuple):
    case: CaseOptions
    typed: Sequence[str]
    json: bool = False


class SweepOptions(NamedTuple):
    case: CaseOptions
    typed: Sequence[str]
    vary: Sequence[str]
    method: str = "wgt"
    runs: int | None = None
    json: bool = False
    csv: str | None = None
    latex: str | None = None
    svg: str | None = None


class CompareOptions(NamedTuple):
    case: CaseOptions  # what the problems share
    typed: Sequence[str]
    problems: Sequence[str] = ()
    thesis: bool = False
    methods: str | None = None
    starts: int | None = None
    runs: int | None = None
    json: bool = False
    csv: str | None = None
    latex: str | None = None
    svg: str | None = None


class ThesisOptions(NamedTuple):
    typed: Sequence[str]
    table: str | None = None
    lang: Language | None = None
    runs: int | None = None
    conclusions: bool = False
    full: bool = False
    step: bool = False
    guide: bool = False  # --step opens it anyway
    pace: str | None = None
    no_tables: bool = False
    json: bool = False
    html: str | None = None
    csv: str | None = None
    latex: str | None = None


class LearnOptions(NamedTuple):
    case: CaseOptions
    typed: Sequence[str]
    html: str | None = None


class PracticeOptions(NamedTuple):
    typed: Sequence[str]
    seed: Seed | None = None
    day: bool = False
    count: int | None = None  # type: ignore[assignment]  # a tuple has a method of this name
    json: bool = False
    html: str | None = None
    quiz: str | None = None
    key: str | None = None
    moodle: str | None = None


class ConvertOptions(NamedTuple):
    case: CaseOptions  # whose problem is the source
    target: Path
    part: str | None = None
    force: bool = False
