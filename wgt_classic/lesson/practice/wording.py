"""The words of the practice, in both languages."""

from wgt_classic.language import Phrase

TITLE = Phrase("WGT practice, seed {seed}", "Exercício de WGT, semente {seed}")
KEY = Phrase("Worked key, seed {seed}", "Gabarito comentado, semente {seed}")
NAME = Phrase("Name:", "Nome:")
INTRODUCTION = Phrase(
    "Point 1 is the depot. The first table has each point's demand and its distances. A trip costs "
    "its distance × Cvv + Cfv, on the smallest vehicle that carries its load.",
    "O ponto 1 é o depósito. A primeira tabela tem a demanda e as distâncias de cada ponto. Uma "
    "viagem custa sua distância × Cvv + Cfv, no menor veículo que leva seu peso.",
)
RIGHT = Phrase("Right.", "Certo.")
WRONG = Phrase("No.", "Não.")
ANSWER = Phrase("The answer is {answer}.", "A resposta é {answer}.")
UNREAD = Phrase("That is no answer of this kind.", "Isso não é uma resposta deste tipo.")
SCORE = Phrase(
    "Score: {score} of {count}. Seed {seed}.", "Nota: {score} de {count}. Semente {seed}."
)

SWAP = Phrase(
    "Opt2. The tour is {tour}, and back to its start. Legs {a}-{b} and {c}-{d} leave; {a}-{c} and "
    "{b}-{d} enter. By how much does the tour get shorter? If it gets longer, answer below zero.",
    "Opt2. O roteiro é {tour}, e volta ao início. Saem os trechos {a}-{b} e {c}-{d}; entram "
    "{a}-{c} e {b}-{d}. Quanto o roteiro encurta? Se ele aumentar, responda abaixo de zero.",
)
SWAP_WORKED = Phrase(
    "Dant = {ab:g} + {cd:g} and Ddep = {ac:g} + {bd:g}, so Dant - Ddep = {gain:g}: {verdict}.",
    "Dant = {ab:g} + {cd:g} e Ddep = {ac:g} + {bd:g}, logo Dant - Ddep = {gain:g}: {verdict}.",
)
HELPS = Phrase("the swap helps", "a troca ajuda")
DOES_NOT_HELP = Phrase("the swap does not help", "a troca não ajuda")
SIGN = Phrase(
    "{given} has the sign turned: the saving is what leaves less what enters.",
    "{given} está com o sinal trocado: a economia é o que sai menos o que entra.",
)
CROSSED = Phrase(
    "{given} joins the wrong ends, A to D and B to C, which would split the tour in two.",
    "{given} liga as pontas erradas, A com D e B com C, o que partiria o roteiro em dois.",
)
ONE_SIDE = Phrase(
    "{given} is only one pair of legs: take the other pair from it.",
    "{given} é só um par de trechos: falta subtrair o outro par.",
)

GIRO = Phrase(
    "Giro. Opt2 ends with the tour {tour}. Turn it to start at the depot, in the same direction.",
    "Giro. O Opt2 termina com o roteiro {tour}. Gire-o para começar no depósito, no mesmo sentido.",
)
GIRO_WORKED = Phrase(
    "Copy from the depot to the end, {tail}, and then what stood before it, {head}.",
    "Copie do depósito até o fim, {tail}, e depois o que vinha antes dele, {head}.",
)
BACKWARDS = Phrase("{given} runs the tour backwards.", "{given} percorre o roteiro ao contrário.")
DEPOT_MOVED = Phrase(
    "{given} moves only the depot, which changes the legs.",
    "{given} move só o depósito, o que muda os trechos.",
)

VEHICLE = Phrase(
    "Costkm. Positions 1 to {n} now hold the points {tour}. Cost({k},{m}) is one trip through "
    "positions {k} to {last}. Which vehicle does it take?",
    "Costkm. As posições 1 a {n} agora têm os pontos {tour}. Cost({k},{m}) é uma viagem pelas "
    "posições {k} a {last}. Que veículo ela usa?",
)
VEHICLE_WORKED = Phrase(
    "Points {points} weigh {terms} = {load:g}, and the smallest vehicle for that is {vehicle}.",
    "Os pontos {points} pesam {terms} = {load:g}, e o menor veículo para isso é {vehicle}.",
)
TOO_SMALL = Phrase("{given} carries only {capacity:g}.", "{given} leva só {capacity:g}.")
TOO_LARGE = Phrase(
    "{given} would carry it, but is not the smallest that does.",
    "{given} levaria o peso, mas não é o menor que leva.",
)

TRIP = Phrase("Costkm. What is Cost({k},{m})?", "Costkm. Quanto é Cost({k},{m})?")
TRIP_WORKED = Phrase(
    "The trip {stops} is {terms} = {distance:g} long; on {vehicle} it costs {distance:g} × "
    "{cvv:g} + {cfv:g} = {cost:g}.",
    "A viagem {stops} mede {terms} = {distance:g}; em {vehicle} custa {distance:g} × {cvv:g} + "
    "{cfv:g} = {cost:g}.",
)
NO_WAY_BACK = Phrase(
    "{given} forgets the way back to the depot, {leg:g}.",
    "{given} esquece a volta ao depósito, {leg:g}.",
)
NO_WAY_OUT = Phrase(
    "{given} forgets the way out from the depot, {leg:g}.",
    "{given} esquece a ida do depósito, {leg:g}.",
)
WRONG_VEHICLE = Phrase(
    "{given} is its cost on the wrong vehicle, {vehicle}.",
    "{given} é o custo no veículo errado, {vehicle}.",
)
NO_FIXED = Phrase("{given} forgets the fixed cost.", "{given} esquece o custo fixo.")
NO_CVV = Phrase("{given} forgets to multiply by Cvv.", "{given} esquece de multiplicar por Cvv.")
ONE_TOO_FAR = Phrase(
    "{given} takes in position {m} too, but the trip ends just before it.",
    "{given} inclui a posição {m}, mas a viagem termina logo antes dela.",
)

NEXT_F = Phrase(
    "Critico. The table has Cost(K,M). F(J), the least cost of reaching position J, is the least "
    "F(I) + Cost(I,J). So far {known}. What is F({j})?",
    "Critico. A tabela tem Cost(K,M). F(J), o menor custo até a posição J, é o menor F(I) + "
    "Cost(I,J). Até aqui, {known}. Quanto é F({j})?",
)
NEXT_F_WORKED = Phrase("F({j}) is the least of {sums}.", "F({j}) é o menor entre {sums}.")
NOT_LEAST = Phrase(
    "{given} comes by I = {i}, but another I is cheaper.",
    "{given} vem por I = {i}, mas outro I é mais barato.",
)
NO_F = Phrase(
    "{given} is Cost({i},{j}) alone: add F({i}).", "{given} é só Cost({i},{j}): some F({i})."
)

LEAST = Phrase(
    "Critico. Go on to the end. What is F({end}), the least cost of serving everyone?",
    "Critico. Siga até o fim. Quanto é F({end}), o menor custo para atender a todos?",
)
LEAST_WORKED = Phrase("From J = 2, F(J) runs {values}.", "A partir de J = 2, F(J) vale {values}.")
GREEDY = Phrase(
    "{given} comes of filling greedily: each trip as long as it can be, for {cost:g}.",
    "{given} vem do enchimento guloso: cada viagem o mais longa possível, por {cost:g}.",
)
DEARER_CUT = Phrase(
    "Trips that start at {starts} cost {terms} = {cost:g}, but a cheaper cut exists.",
    "Viagens que começam em {starts} custam {terms} = {cost:g}, mas há um corte mais barato.",
)
TOO_LOW = Phrase("No cut is as cheap as {given}.", "Nenhum corte custa tão pouco quanto {given}.")

CUT = Phrase(
    "Critico. Where is the tour cut? Give the position at which each trip starts, from 2.",
    "Critico. Onde se corta o roteiro? Dê a posição em que cada viagem começa, a partir de 2.",
)
CUT_WORKED = Phrase(
    "Walking back from {end}, the trips start at {starts}, and cost {terms} = {cost:g}.",
    "Voltando de {end}, as viagens começam em {starts}, e custam {terms} = {cost:g}.",
)
TOO_HEAVY = Phrase(
    "In {given}, no vehicle carries the trip from {k} to just before {m}.",
    "Em {given}, nenhum veículo leva a viagem de {k} até logo antes de {m}.",
)

FUSION = Phrase(
    "Fusion. A plan has these trips: {trips}. The working day is {tmax:g} h. Name two trips that "
    "can share a vehicle of their own type.",
    "Fusão. Um plano tem estas viagens: {trips}. A jornada é de {tmax:g} h. Indique duas viagens "
    "que podem dividir um veículo de seu próprio tipo.",
)
FUSION_TRIP = Phrase("({number}) {hours:g} h on {vehicle}", "({number}) {hours:g} h em {vehicle}")
FUSION_WORKED = Phrase(
    "Trips {a} and {b} both take {vehicle}, and last {hours:g} h together. That saves {cfv:g}.",
    "As viagens {a} e {b} usam {vehicle}, e juntas duram {hours:g} h. Isso poupa {cfv:g}.",
)
OTHER_TYPES = Phrase(
    "Trips {a} and {b} take different vehicles.", "As viagens {a} e {b} usam veículos diferentes."
)
TOO_LONG = Phrase(
    "Trips {a} and {b} last {hours:g} h together, which is over the day.",
    "As viagens {a} e {b} duram {hours:g} h juntas, o que passa da jornada.",
)
OFF = Phrase("{given} is {by:g} off.", "{given} erra por {by:g}.")
NOT_IT = Phrase("It is not {given}.", "Não é {given}.")
