"""The words of the report, in both languages. Those of each table stand with it, in tables.py."""

from wgt_classic.language import Phrase

TITLE = Phrase("Chapter 7 of the thesis, reproduced", "O capítulo 7 da dissertação, reproduzido")
SOURCE = Phrase(
    "Man Yu Chih, Influência dos custos fixos e variáveis na roteirização de frotas de veículos de "
    "capacidades variadas, master's dissertation, Escola Politécnica da USP, São Paulo, 1987. "
    "Made by WGT Classic {version}.",
    "Man Yu Chih, Influência dos custos fixos e variáveis na roteirização de frotas de veículos de "
    "capacidades variadas, dissertação de mestrado, Escola Politécnica da USP, São Paulo, 1987. "
    "Feito pelo WGT Classic {version}.",
)

# The opening
FINDINGS = Phrase(
    "What the thesis found, and whether we find the same",
    "O que a tese concluiu, e se concluímos o mesmo",
)
YES = Phrase("Yes", "Sim")
MOSTLY = Phrase("Mostly", "Em geral")
SOMETIMES = Phrase("Sometimes", "Às vezes")
NO = Phrase("No", "Não")
HOLDS_IN = Phrase(
    "it holds in {holds} of {runs} new runs.", "vale em {holds} de {runs} novas execuções."
)
ONE_TOUR_COSTS = Phrase("ours cost {extra:.1%} more.", "os nossos custam {extra:.1%} a mais.")
ROWS_REPRODUCED = Phrase(
    "We reproduce {matched} of its {rows} rows.", "Reproduzimos {matched} de {rows} linhas."
)
NEW_TOURS = Phrase(
    "The new runs take the random tours of seeds 1 to {runs}, on each of a table's cases.",
    "As novas execuções usam os roteiros sorteados com as sementes de 1 a {runs}, em cada caso "
    "da tabela.",
)
ADD_RUNS = Phrase(
    "Add --runs 200 for more of them, and to see how usual each 1987 figure is.",
    "Use --runs 200 para ter mais delas, e para ver quão comum é cada número de 1987.",
)

# A table
TABLE = Phrase("Table {table}", "Tabela {table}")
CASE = Phrase("Case", "Caso")
OURS = Phrase("Ours", "Nosso")
STATUS = Phrase("Status", "Estado")
STATUSES = {
    "matched": Phrase("matched", "igual"),
    "close": Phrase("close", "perto"),
    "open": Phrase("open", "aberto"),
}
TOUR = Phrase("Tour", "Roteiro")
TOURS = {"original": Phrase("author's", "do autor"), "searched": Phrase("searched", "buscado")}
FIGURE_NAMES = {
    "distance": Phrase("Distance", "Distância"),
    "total_cost": Phrase("Total cost", "Custo total"),
    "variable_cost": Phrase("Variable cost", "Custo variável"),
    "share": Phrase("Share, %", "Parcela, %"),
    "seconds": Phrase("Seconds", "Segundos"),
    "points": Phrase("Points", "Pontos"),
    "min_demand": Phrase("Min demand", "Demanda mín."),
    "max_demand": Phrase("Max demand", "Demanda máx."),
    "mean_demand": Phrase("Mean demand", "Demanda média"),
    "ttaxa": Phrase("Ttaxa, min", "Ttaxa, minutos"),
    "before": Phrase("Fleet before fusion", "Frota antes da fusão"),
    "after": Phrase("Fleet after fusion", "Frota após a fusão"),
}
NOTES = Phrase("Notes on the rows", "Notas sobre as linhas")
MAP_KEY = Phrase(
    "In the maps, the black square is the depot, and #2B is trip 2, on a vehicle of type B.",
    "Nos mapas, o quadrado preto é o depósito, e #2B é a viagem 2, num veículo do tipo B.",
)

BEHIND = Phrase("Behind each row", "Por trás de cada linha")
OUR_FLEET = Phrase("Our fleet", "Nossa frota")
SEED = Phrase("Seed", "Semente")
FITTED_SPEED = Phrase("Fitted speed", "Vel. ajustada")
COMMANDS = Phrase("To repeat a row", "Para repetir uma linha")

BEST_OF_25 = Phrase("The best of 25 tours", "O melhor de 25 roteiros")
HOW_SGT = Phrase(
    "Ours comes from --method sgt --seed {seed}. Golden's cost is worked out from the percentage "
    "that the thesis prints. A gap is how much more ours costs.",
    "O nosso vem de --method sgt --seed {seed}. O custo de Golden é deduzido da porcentagem que a "
    "tese dá. A diferença é quanto o nosso custa a mais.",
)
GOLDEN = Phrase("Golden's SGT", "SGT de Golden")
BEST_KNOWN = Phrase("Best known", "Melhor conhecido")
COST = Phrase("Cost", "Custo")
GAP = Phrase("Gap", "Dif.")
MEAN = Phrase("Mean", "Média")

# With --runs
HOW_USUAL = Phrase(
    "Each 1987 figure among those of seeds 1 to {runs}",
    "Cada número de 1987 entre os das sementes de 1 a {runs}",
)
FIGURE = Phrase("Figure", "Número")
LEAST = Phrase("Least", "Menor")
MOST = Phrase("Most", "Maior")
SPREAD = Phrase("Spread", "Distribuição")
BELOW_1987 = Phrase("Runs below 1987", "Abaixo de 1987")
BRACKETS = Phrase("[ ] marks where the 1987 figure falls.", "[ ] marca onde cai o número de 1987.")
PERCENTILE = Phrase(
    "{figure}: 1987 is at percentile {share:.0f}", "{figure}: 1987 fica no percentil {share:.0f}"
)
CLAIMS = Phrase(
    "How often the claim holds, over seeds 1 to {runs}",
    "Quantas vezes a afirmação vale, nas sementes de 1 a {runs}",
)
CLAIM = Phrase("Claim", "Afirmação")
VERDICT_HEADS = {
    "holds": Phrase("Holds", "Vale"),
    "ties": Phrase("Ties", "Empata"),
    "fails": Phrase("Fails", "Falha"),
}
