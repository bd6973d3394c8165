"""The Resumo's columns, for the menu, the report, the CSV, the workbook and the pages."""

from typing import NamedTuple

from wgt_classic.common.language import Phrase, _
from wgt_classic.resumo import Resumo, Zone


class ResumoColumn(NamedTuple):
    key: str  # the attribute of a zone and of the totals, and the CSV's heading
    head: Phrase  # as on the 1987 screen
    name: Phrase  # in full
    is_rounded: bool = True  # a load or a capacity is shown with all its digits

    def of(self, row: Zone | Resumo) -> float:
        figure: float = getattr(row, self.key)
        return figure


LOAD = ResumoColumn("load", Phrase("Load", "Peso"), _("load"), is_rounded=False)
CAPACITY = ResumoColumn("capacity", Phrase("Capacity", "Capveic"), _("capacity"), is_rounded=False)
DISTANCE = ResumoColumn("distance", Phrase("Dist", "Dist"), _("distance"))
HOURS = ResumoColumn("hours", Phrase("Time", "Tempo"), _("hours"))
FIXED_COST = ResumoColumn("fixed_cost", Phrase("Fixed", "Cfixo"), _("fixed cost"))
VARIABLE_COST = ResumoColumn("variable_cost", Phrase("Variable", "Cvar"), _("variable cost"))
TOTAL_COST = ResumoColumn("total_cost", Phrase("Total", "Ctotal"), _("total cost"))

COLUMNS = LOAD, CAPACITY, DISTANCE, HOURS, FIXED_COST, VARIABLE_COST, TOTAL_COST


def resumo_rows(summary: Resumo) -> list[Zone | Resumo]:
    """Give a row for each zone, and then the totals."""
    return [*summary.charged_zones, summary]
