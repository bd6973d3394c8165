"""The files that `wgt solve` writes. Each writer is imported only if its file is asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from wgt_classic import __version__
from wgt_classic.cli.case import Case
from wgt_classic.cli.console import notify
from wgt_classic.cli.input_summary import problem_facts
from wgt_classic.cli.options import SolveOptions
from wgt_classic.cli.outputs import STANDARD_OUTPUT, Writer
from wgt_classic.cli.provenance import Provenance
from wgt_classic.common.errors import printable
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.vehicle_names import named_mix

_SEED = _("seed")


@dataclass(frozen=True)
class PlanFiles:
    options: SolveOptions
    case: Case
    solution: Solution
    notes: Sequence[Phrase]  # on the run, as against the notices on the files

    @property
    def writers(self) -> dict[str, Writer]:
        return {"csv": self._csv, "xlsx": self._xlsx, "svg": self._svg, "sol": self._sol}

    @property
    def _provenance(self) -> Provenance:
        return Provenance.of(self.options.typed, self.case.seed)

    def _csv(self) -> str:
        from wgt_classic.files.tables.csv_out import plan_rows, table

        case = self.case
        if self.options.csv == STANDARD_OUTPUT and self.options.case.seed is None:
            notify(_("the seed is {seed}", seed=case.seed))
        return table(plan_rows(self.solution.resumo, case.problem.xyp, case.frota))

    def _xlsx(self) -> bytes:
        from wgt_classic.files.tables.plan_book import plan_workbook

        facts = [(say(item), printable(value)) for item, value in self._facts()]
        return plan_workbook(self.case.problem, self.case.frota, self.solution.resumo, facts)

    def _facts(self) -> Iterator[tuple[Phrase, str]]:
        yield _("command"), self._provenance.command
        yield _("method"), self.solution.method
        yield _SEED, str(self.solution.seed)  # as text: a spreadsheet keeps only 15 digits
        yield _("version"), __version__
        for fact in problem_facts(self.case.inputs, self.options.case.files):
            yield _("problem"), say(fact)
        yield _("fleet used"), named_mix(self.solution.resumo, self.case.frota)
        for notice in (*self.case.notices, *self.notes):
            yield _("notice"), say(notice)

    def _svg(self) -> str:
        from wgt_classic.pictures.plan_picture import svg_map

        case, solution = self.case, self.solution
        title = f"{case.problem.name} · {solution.method} · {say(_SEED)} {solution.seed}"
        return svg_map(case.problem, case.frota, solution.resumo, title, self._provenance.credit)

    def _sol(self) -> bytes:
        from wgt_classic.cli.solution_file import solution_file

        return solution_file(self.options, self.case, self.solution)
