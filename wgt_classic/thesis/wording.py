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
METHOD = Phrase(
    "The search was needed because each 1987 figure came from one random tour, whose generator is "
    "lost, and the speed is printed nowhere.",
    "A busca foi necessária porque cada número de 1987 veio de um roteiro sorteado, cujo gerador "
    "se perdeu, e a velocidade não foi impressa.",
)
TABLE = Phrase("Table", "Tabela")
ROW = Phrase("row", "linha")
OVERVIEW = Phrase("Overview", "Visão geral")
OVERVIEW_HEADS = Phrase(
    "Table|Matched|Close|Open|Strong|Finding", "Tab.|Iguais|Perto|Aberto|Fortes|Conclusão"
)
ROW_HEADS = Phrase("#|Case|1987|Ours|Status|Fleet", "#|Caso|1987|Nosso|Estado|Frota")
GOLDEN_HEADS = Phrase(
    "Case|Our best of 25|Golden's SGT|Gap|Best known|Gap",
    "Caso|Nosso melhor de 25|SGT de Golden|Dif.|Melhor conhecido|Dif.",
)
MEAN = Phrase("Mean", "Média")
HOW_SGT = Phrase(
    "Ours is --method sgt --seed {seed}. Golden's comes from the printed percentage.",
    "O nosso é --method sgt --seed {seed}. O de Golden vem da porcentagem impressa.",
)
STATUSES = {
    "matched": Phrase("matched", "igual"),
    "close": Phrase("close", "perto"),
    "open": Phrase("open", "aberto"),
}
FIGURES = Phrase("Figures: {names}", "Números: {names}")
BEFORE_AND_AFTER = Phrase("fleet before > after", "frota antes > depois")
FIGURE_NAMES = {
    "distance": Phrase("distance", "distância"),
    "total_cost": Phrase("total cost", "custo total"),
    "variable_cost": Phrase("variable cost", "custo variável"),
    "share": Phrase("share", "parcela"),
    "seconds": Phrase("seconds", "segundos"),
    "points": Phrase("points", "pontos"),
    "min_demand": Phrase("min demand", "demanda mínima"),
    "max_demand": Phrase("max demand", "demanda máxima"),
    "mean_demand": Phrase("mean demand", "demanda média"),
}

STRONG = Phrase("Strong", "Forte")
WEAK = Phrase("Weak", "Fraco")
EVIDENCE = Phrase(
    "{hits} of {seeds} seeds print it; {decoys_matched:.1%} of its decoys are matched.",
    "{hits} de {seeds} sementes o dão; {decoys_matched:.1%} das iscas são reproduzidas.",
)
GROUPS = Phrase("Rows that share one seed, together", "Linhas com a mesma semente, juntas")
HEADLINE = Phrase(
    "Of {rows} rows that print a distance or a cost, {matched} are matched (within one unit), "
    "{close} close (within 2%) and {open} open. {strong} of the matches are strong and {weak} "
    "weak. Seeds and speeds were searched for, so a match is strong only if the same search "
    "matches at most one in five of its decoys: its figures, moved by 0.5 to 2%.",
    "De {rows} linhas que dão distância ou custo, {matched} saem iguais (a uma unidade), {close} "
    "perto (a 2%) e {open} ficam em aberto. {strong} dos acertos são fortes e {weak}, fracos. "
    "Sementes e velocidades foram procuradas; um acerto só é forte se a mesma busca reproduz no "
    "máximo uma em cinco de suas iscas: seus números, deslocados de 0,5 a 2%.",
)
ADD_RUNS = Phrase(
    "Add --runs 200 to see how usual each figure is.",
    "Use --runs 200 para ver quão comum é cada número.",
)

CLAIMS = Phrase(
    "The claims, over seeds 1 to {runs} of every case",
    "As afirmações, nas sementes 1 a {runs} de cada caso",
)
VERDICT = Phrase(
    "{claim}: holds in {holds} of {runs} ({share:.0%}), ties in {ties}, fails in {fails}.",
    "{claim}: vale em {holds} de {runs} ({share:.0%}), empata em {ties}, falha em {fails}.",
)
PERCENTILE = Phrase("1987 at percentile {percentile:.0f}", "1987 no percentil {percentile:.0f}")
BRACKETS = Phrase(
    "In a histogram, [ ] marks where the 1987 figure falls.",
    "Num histograma, [ ] marca onde cai o número de 1987.",
)

FITTED = Phrase("The speed, {speed}, is fitted.", "A velocidade, {speed}, é ajustada.")
FOLLOWS = Phrase("Ours has the seed of row {row}.", "O nosso usa a semente da linha {row}.")
ANY_SPEED = Phrase("seed and speed searched", "semente e velocidade tentadas")
ANY_SEED = Phrase("seed to {seeds:,}", "semente até {seeds}")
NO_COUNTS = Phrase(
    "No {tried} gives these counts; ours are the nearest.",
    "Nenhuma {tried} dá estas contagens; as nossas são as mais próximas.",
)
NEAREST = Phrase(
    "No {tried} gives it; the nearest is {away:.2%} away.",
    "Nenhuma {tried} o dá; a mais próxima fica a {away:.2%}.",
)

REPLAYED = Phrase("Chapter 7, replayed", "Capítulo 7, repetido")
CARD = Phrase(
    "1987:    {printed}\nOurs:    {ours}  ({mix})\nStatus:  {status}\nRepeat:  wgt {command}",
    "1987:    {printed}\nNosso:   {ours}  ({mix})\nEstado:  {status}\nRepita:  wgt {command}",
)
AFTER_FUSION = Phrase(
    "The 1987 menu has no fusion: ours is its Resumo after that step.",
    "O menu de 1987 não tem fusão: o nosso é seu Resumo após esse passo.",
)
AFTER_REPRICING = Phrase(
    "The 1987 menu has no repricing: ours is its Resumo after that step.",
    "O menu de 1987 não recalcula custos: o nosso é seu Resumo após esse passo.",
)
