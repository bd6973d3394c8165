"""The words of the 1987 screens, which are the interface that we re-create, beside our English.

The Portuguese is written with its accents, and the screens strip them.
"""

from typing import NamedTuple

from wgt_classic.common.language import Phrase, _


class Fork(NamedTuple):
    """A fork has the two lines of a "Tecle S / Tecle N" question."""

    yes: Phrase
    no: Phrase = Phrase("otherwise", "caso contrário")

    @property
    def on_one_line(self) -> Phrase:
        return Phrase(f"Y {self.yes.en}, N {self.no.en}", f"S {self.yes.pt}, N {self.no.pt}")


PRESS_YES = Phrase("Press Y {what}", "Tecle S {what}")
PRESS_NO = Phrase("Press N {what}", "Tecle N {what}")
PRESS_ENTER = Phrase("Press Enter to continue", "Tecle Enter para continuar")
_TO_CONTINUE = Phrase("to continue", "para continuar")

# The main program
SUBTITLE = Phrase("Fleet Routing Program", "Programa de Roteirização de Frota")
ASK_TIMES = Fork(Phrase("to see or change the times", "para acessar ou alterar dados de tempos"))
ASK_GO_ON = Fork(
    Phrase("to go on using the program", "para continuar a utilização do programa"),
    Phrase("to finish", "para encerrar"),
)
ASK_FLEET_OR_TIMES = Fork(
    Phrase("to change the fleet", "para alterar dados da frota"),
    Phrase("to change only the times", "para alterar somente dados de tempos"),
)

# Le, Grava and Corrige
FILE_NAME = Phrase("Type the file's name", "Digite o nome do arquivo")
READING = Phrase("Reading", "Lendo")
SAVING = Phrase("Saving", "Gravando")
DONE = Phrase("Done", "Pronto")
ASK_CORRECT = Fork(Phrase("to make corrections", "para correções"))
ASK_CORRECT_OR_CONTINUE = Fork(ASK_CORRECT.yes, _TO_CONTINUE)
ASK_SAVE = Fork(Phrase("to save", "para gravar"))
ASK_SAVE_FILE = Fork(Phrase("to save the file to disk", "para gravar o arquivo em disco"))
ASK_SAVE_DATA = Fork(Phrase("to save the data to disk", "para gravar os dados em disco"))
CORRECTION = Phrase("Correction", "Correção")
CORRECTION_OR_CHANGE = Phrase("Correction/change", "Correção/alteração")

# Xyp
DATA_ENTRY = Phrase("Data entry", "Entrada de dados")
POINT_COUNT = Phrase("Number of points", "Número de pontos")
ASK_READ_POINTS = Fork(
    Phrase("to read the data from disk", "para ler dados em disco"),
    Phrase("to type the data", "para digitar dados"),
)
COORDINATES = Phrase("Coordinates x y p", "Coordenadas x y p")
TYPE_POINTS = Phrase("Type the coordinates x,y and the demand p", "Digitar as coordenadas x,y e p")
DEPOT_FIRST = Phrase("Start with the depot", "Começar com o depósito")

# Distancias
MATRIX = Phrase("Distance matrix", "Matriz de distâncias")
ASK_READ_MATRIX = Fork(
    Phrase("to read data stored on disk", "para ler dados arquivados em disco"),
    Phrase("to calculate or type", "para calculo ou digitação"),
)
ASK_CALCULATE = Fork(Phrase("to calculate", "para calculo"), Phrase("to type", "para digitação"))
TYPE_MATRIX = Phrase("Distance matrix entry", "Entrada da matriz de distâncias")
FROM_ROW = Phrase("Show from I =", "Ver de I =")
TO_ROW = Phrase("Up to I <={last:3}", "Até I <={last:3}")
DISTANCE = Phrase("Distance", "Distância")
ASK_SEE_AGAIN = Fork(Phrase("to look again", "para ver de novo"))

# Rotaleatoria, Opt2 and Giro
RANDOM_TOUR = Phrase("Random tour", "Rota aleatória")
OPT2 = Phrase("2-opt optimisation", "Otimização 2-opt")
IMPROVED_TOUR = Phrase("2-opt tour", "Roteiro 2-opt")
POINT = Phrase("Point", "Ponto")
TOUR_LENGTH = Phrase("Total distance", "Distância total")

# Frota
FLEET = Phrase("Fleet data", "Dados da frota")
ASK_READ_FLEET = Fork(
    Phrase("to use data stored on disk", "para usar dados arquivados em disco"),
    Phrase("to type or correct", "para digitar ou corrigir"),
)
ASK_CORRECT_OR_TYPE = Fork(
    ASK_CORRECT.yes, Phrase("to type new data", "para entrada de dados por digitação")
)
TYPE_COUNT = Phrase("Vehicle types", "Tipos de veículos")
ASCENDING = Phrase(
    "Enter the capacities in ascending order", "Entrar com capacidades na ordem crescente"
)
CAPACITY = Phrase("Capacity", "Capacidade")
FIXED = Phrase("Fixed cost", "C Fixo")
VARIABLE = Phrase("Var. cost", "C Variável")

# Tempo
TIMES = Phrase("Time data", "Dados de tempos")
ASK_RESTRICT = Fork(
    Phrase("to limit the working day", "para considerar restrição de jornada"),
    Phrase("for no restriction", "para calculo sem restrição"),
)
ASK_ENTER_TIMES = Fork(Phrase("to enter the data", "para entrada de dados"))
TIME_LABELS = {
    "tmax": Phrase("Working day (h)", "Jornada diária de trabalho (h)"),
    "tcorte": Phrase("Longest first trip (h)", "Duração máxima da primeira viagem (h)"),
    "tfixo": Phrase("Fixed time per customer (min)", "Tempo fixo por cliente (min)"),
    "ttaxa": Phrase("Unloading rate (min/t)", "Taxa de descarga (min/t)"),
    "velocidade": Phrase("Average speed (km/h)", "Velocidade média (km/h)"),
}
NO_RESTRICTION = Phrase("no restriction", "sem restrição")

# Zonas, with Costkm, Critico and Resumo
COST_MATRIX = Phrase("Cost matrix", "Matriz de Custos")
SHORTEST_PATH = Phrase("Shortest path", "Menor caminho")
WALK_BACK = Phrase("Shortest path from point 2 to N+1", "Menor caminho do ponto 2 ao N+1")
SEQUENCE = Phrase("Sequence", "Sequência")
TOTAL_COST = Phrase("Total cost", "Custo total")
ZONING = Phrase("Zoning", "Zoneamento")
SUMMARY_BANNER = Phrase("Delivery zones", "Zonas de entrega")
SUMMARY = Phrase("Summary", "Resumo")
TOTALS = Phrase("Totals", "Totais")
VEHICLE = Phrase("Vehicle", "Veic")
UTILISATION = Phrase("Utilisation rate", "Taxa de utilização")
ASK_PRINT = Fork(Phrase("to print the summary", "para imprimir resumo"))
PRINTING = Phrase("Printing the summary", "Impressão do resumo")
LISTING_TITLE = Phrase("Type the listing's title", "Digite o título da listagem")
ASK_BY_ZONE = Fork(Phrase("to see the results by zone", "para ver os resultados por Zona"))
RESULTS = Phrase("Results", "Resultados")
ZONE = Phrase("Zone", "Zona")
LOAD = Phrase("Load", "Peso")
ZONE_LOAD = Phrase("Total load", "Peso total")
ZONE_DISTANCE = Phrase("Total dist", "Dist total")
ZONE_CAPACITY = Phrase("Capacity", "Capac veic")
ZONE_VARIABLE = Phrase("Variable cost", "Custo variável")
ZONE_FIXED = Phrase("Fixed cost", "Custo fixo")
ASK_SUMMARY_AGAIN = Fork(Phrase("to see the summary again", "para ver novamente o resumo"))

# What 1987 did not say
HINT_FILE = _("Tab completes")
ASK_REPLACE = Fork(_("to replace it"))
