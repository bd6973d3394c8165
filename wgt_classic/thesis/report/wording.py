"""The words of the report, in both languages. Those of each table stand with it, in tables/."""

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
PARTED = Phrase(
    "Presumably one run in 1987, but different seeds here",
    "Provavelmente uma só execução em 1987, mas sementes diferentes aqui",
)
WHY_PARTED = Phrase(
    "The menu could keep one tour for a problem's rows. Here these rows are on different tours, so "
    "the difference between them is not the effect of the change alone.",
    "O menu podia manter um só roteiro para as linhas de um problema. Aqui estas linhas têm "
    "roteiros diferentes, e a diferença entre elas não é só o efeito da mudança.",
)
SEEDS_OF = Phrase("Their seeds are {seeds}.", "Suas sementes são {seeds}.")
ON_ITS_TOUR = Phrase(
    "On row {own}'s own tour, row {first} costs {first_cost:.1f} and row {last} {last_cost:.1f}.",
    "No roteiro da linha {own}, a linha {first} custa {first_cost:.1f}, e a {last}, "
    "{last_cost:.1f}.",
)
RAISES = Phrase(
    "There the change raises the cost, which it lowered in 1987.",
    "Ali a mudança aumenta o custo, que em 1987 ela reduziu.",
)
LOWERS = Phrase(
    "There the change lowers the cost, which it raised in 1987.",
    "Ali a mudança reduz o custo, que em 1987 ela aumentou.",
)
MAP_KEY = Phrase(
    "In the maps, the black square is the depot, and #2B is trip 2, on a vehicle of type B.",
    "Nos mapas, o quadrado preto é o depósito, e #2B é a viagem 2, num veículo do tipo B.",
)

BEHIND = Phrase("Behind each row", "Por trás de cada linha")
OUR_FLEET = Phrase("Our fleet", "Nossa frota")
AS_IT_SCANS = Phrase("1987's, as scanned", "A de 1987, como lida")
SCANNED_COUNTS = Phrase(
    "Do not rely on the counts of 1987. They were printed as subscripts, which the scan garbles or "
    "turns into a +. Many of these fleets could not carry the demand.",
    "Não confie nas contagens de 1987. Elas foram impressas como índices, que a digitalização "
    "embaralha ou troca por um +. Muitas destas frotas não levariam a demanda.",
)
OTHER_METHODS = Phrase("Other methods, 1987", "Outros métodos, 1987")
METHOD_HEADS = {"sgt": "SGT", "mgt": "MGT", "mgt_x5": "MGT x5"}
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

# In LaTeX
CAPTION = Phrase(
    "Table {table} of Man Yu Chih (1987), beside our runs: {title}.",
    "A Tabela {table} de Man Yu Chih (1987), ao lado das nossas execuções: {title}.",
)
SPEEDS_ARE_FITTED = Phrase("The speeds are fitted.", "As velocidades são ajustadas.")
NOT_PAIRED = Phrase(
    "Rows with different seeds are on different tours, so they are no paired experiment.",
    "Linhas de sementes diferentes têm roteiros diferentes, e não formam um experimento pareado.",
)
