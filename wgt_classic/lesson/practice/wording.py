"""The words of the practice, in both languages."""

from wgt_classic.language import Phrase

TITLE = Phrase("WGT practice, seed {seed}", "Exercício sobre o WGT, semente {seed}")
KEY = Phrase("Worked key, seed {seed}", "Gabarito comentado, semente {seed}")
NAME = Phrase("Name:", "Nome:")
INTRODUCTION = Phrase(
    "Point 1 is the depot. The first table has each point's demand and its distances. A trip costs "
    "its distance × Cvv + Cfv, on the smallest vehicle that carries its load.",
    "O ponto 1 é o depósito. A primeira tabela traz a demanda de cada ponto e as distâncias. Cada "
    "viagem vai no menor veículo em que a carga cabe, e custa distância × Cvv + Cfv.",
)
RIGHT = Phrase("Right.", "Certo.")
WRONG = Phrase("No.", "Errado.")
ANSWER = Phrase("The answer is {answer}.", "A resposta é {answer}.")
OR = Phrase(" or ", " ou ")
UNREAD = Phrase("That is no answer of this kind.", "Não entendi essa resposta.")
SCORE = Phrase(
    "Score: {score} of {count}. Seed {seed}.", "Nota: {score} de {count}. Semente {seed}."
)

SWAP = Phrase(
    "Opt2. The tour is {tour}, and back to its start. Legs {a}-{b} and {c}-{d} leave; {a}-{c} and "
    "{b}-{d} enter. By how much does the tour get shorter? If it gets longer, use a minus sign.",
    "Opt2. O roteiro passa por {tour} e volta ao início. Tire os trechos {a}-{b} e {c}-{d}, e "
    "ponha {a}-{c} e {b}-{d}. Quanto ele encurta? Se ficar mais longo, use o sinal de menos.",
)
SWAP_WORKED = Phrase(
    "Dant = {ab:g} + {cd:g} and Ddep = {ac:g} + {bd:g}, so Dant - Ddep = {gain:g}: {verdict}.",
    "Dant = {ab:g} + {cd:g} e Ddep = {ac:g} + {bd:g}, logo Dant - Ddep = {gain:g}: {verdict}.",
)
HELPS = Phrase("the swap helps", "a troca compensa")
DOES_NOT_HELP = Phrase("the swap does not help", "a troca não compensa")
SIGN = Phrase(
    "{given} has the sign turned: the saving is what leaves less what enters.",
    "{given} está com o sinal trocado: a economia é o que sai menos o que entra.",
)
CROSSED = Phrase(
    "{given} joins the wrong ends, A to D and B to C, which would split the tour in two.",
    "Para dar {given}, você ligou A com D e B com C, e isso parte o roteiro em dois.",
)
ONE_SIDE = Phrase(
    "{given} is only one pair of legs: take the other pair from it.",
    "{given} é só um par de trechos: falta subtrair o outro par.",
)

GIRO = Phrase(
    "Giro. Opt2 ends with the tour {tour}. Turn it to start at the depot, in the same direction.",
    "Giro. O Opt2 termina com o roteiro {tour}. Como ele fica começando pelo depósito, no "
    "mesmo sentido?",
)
GIRO_WORKED = Phrase(
    "Copy from the depot to the end, {tail}, and then what stood before it, {head}.",
    "Copie do depósito até o fim, {tail}, e depois o que vinha antes dele, {head}.",
)
BACKWARDS = Phrase("{given} runs the tour backwards.", "{given} percorre o roteiro ao contrário.")
DEPOT_MOVED = Phrase(
    "{given} moves only the depot, which changes the legs.",
    "Em {given}, só o depósito mudou de lugar, e com isso os trechos já não são os mesmos.",
)

VEHICLE = Phrase(
    "Costkm. The tour that answers question 2 fills positions 1 to {n}. Cost({k},{m}) is one trip "
    "through positions {k} to {last}. Which vehicle does it take?",
    "Costkm. O roteiro que você achou na questão 2 ocupa as posições de 1 a {n}. Cost({k},{m}) é a "
    "viagem que atende da posição {k} até a {last}. Em qual veículo ela vai?",
)
VEHICLE_WORKED = Phrase(
    "Points {points} weigh {terms} = {load:g}, and the smallest vehicle for that is {vehicle}.",
    "Os pontos {points} somam {terms} = {load:g}, e o menor veículo que leva isso é o {vehicle}.",
)
TOO_SMALL = Phrase("{given} carries only {capacity:g}.", "No {given} só cabem {capacity:g}.")
TOO_LARGE = Phrase(
    "{given} would carry it, but is not the smallest that does.",
    "A carga cabe no {given}, mas também cabe num veículo menor.",
)

TRIP = Phrase("Costkm. What is Cost({k},{m})?", "Costkm. Quanto é Cost({k},{m})?")
TRIP_WORKED = Phrase(
    "The trip {stops} is {terms} = {distance:g} long; on {vehicle} it costs {distance:g} × "
    "{cvv:g} + {cfv:g} = {cost:g}.",
    "A viagem {stops} mede {terms} = {distance:g}; no {vehicle}, custa {distance:g} × {cvv:g} + "
    "{cfv:g} = {cost:g}.",
)
NO_WAY_BACK = Phrase(
    "{given} forgets the way back to the depot, {leg:g}.",
    "Em {given}, faltou a volta ao depósito, que mede {leg:g}.",
)
NO_WAY_OUT = Phrase(
    "{given} forgets the way out from the depot, {leg:g}.",
    "Em {given}, faltou a ida até o primeiro cliente, que mede {leg:g}.",
)
WRONG_VEHICLE = Phrase(
    "{given} is its cost on the wrong vehicle, {vehicle}.",
    "{given} seria o custo no {vehicle}, que não é o veículo certo.",
)
NO_FIXED = Phrase("{given} forgets the fixed cost.", "Em {given}, faltou o custo fixo.")
NO_CVV = Phrase(
    "{given} forgets to multiply by Cvv.", "Em {given}, faltou multiplicar a distância por Cvv."
)
ONE_TOO_FAR = Phrase(
    "{given} takes in position {m} too, but the trip ends just before it.",
    "{given} inclui a posição {m}, mas a viagem termina logo antes dela.",
)

NEXT_F = Phrase(
    "Critico. The table has Cost(K,M). F(J), the least cost of reaching position J, is the least "
    "F(I) + Cost(I,J). So far {known}. What is F({j})?",
    "Critico. A tabela traz Cost(K,M). O menor custo para chegar à posição J, F(J), é o menor dos "
    "F(I) + Cost(I,J). Já sabemos que {known}. Quanto é F({j})?",
)
NEXT_F_WORKED = Phrase("F({j}) is the least of {sums}.", "F({j}) é o menor entre {sums}.")
NOT_LEAST = Phrase(
    "{given} comes by I = {i}, but another I is cheaper.",
    "{given} é a opção I = {i}, mas existe outra mais barata.",
)
NO_F = Phrase(
    "{given} is Cost({i},{j}) alone: add F({i}).",
    "{given} é só Cost({i},{j}): faltou somar F({i}).",
)

LEAST = Phrase(
    "Critico. Go on to the end. What is F({end}), the least cost of serving everyone?",
    "Critico. Siga até o fim. Quanto é F({end}), o menor custo para atender a todos?",
)
LEAST_WORKED = Phrase("From J = 2, F(J) runs {values}.", "A partir de J = 2, F(J) vale {values}.")
GREEDY = Phrase(
    "{given} comes of filling greedily: each trip as long as it can be, for {cost:g}.",
    "{given} é o que dá encher um veículo por vez, ao custo de {cost:g}; dá para gastar menos.",
)
DEARER_CUT = Phrase(
    "Trips that start at {starts} cost {terms} = {cost:g}, but a cheaper cut exists.",
    "Começando as viagens em {starts}, o custo é {terms} = {cost:g}, mas há um corte mais barato.",
)
TOO_LOW = Phrase("No cut is as cheap as {given}.", "Não existe corte que custe só {given}.")

CUT = Phrase(
    "Critico. Where is the tour cut? Give the position at which each trip starts, from 2.",
    "Critico. Onde cortamos o roteiro? Diga em que posição começa cada viagem, a partir da 2.",
)
CUT_WORKED = Phrase(
    "Walking back from {end}, the trips start at {starts}, and cost {terms} = {cost:g}.",
    "Voltando de {end}, as viagens começam em {starts}, e custam {terms} = {cost:g}.",
)
TOO_HEAVY = Phrase(
    "In {given}, no vehicle carries the trip from {k} to just before {m}.",
    "Em {given}, a viagem que começa em {k} e para antes de {m} não cabe em nenhum veículo.",
)

FUSION = Phrase(
    "Fusion. A plan has these trips: {trips}. The working day is {tmax:g} h. Name two trips that "
    "can share a vehicle of their own type.",
    "Fusão. Um plano tem estas viagens: {trips}. A jornada é de {tmax:g} h. Aponte duas delas "
    "que possam ser feitas pelo mesmo veículo, sem mudar de tipo.",
)
FUSION_TRIP = Phrase("({number}) {hours} h on {vehicle}", "({number}) {hours} h no {vehicle}")
FUSION_WORKED = Phrase(
    "Trips {a} and {b} both take {vehicle}, and last {hours} h together. That saves {cfv:g}.",
    "As viagens {a} e {b} vão no {vehicle} e, juntas, levam {hours} h. A economia é de {cfv:g}.",
)
OTHER_TYPES = Phrase(
    "Trips {a} and {b} take different vehicles.", "As viagens {a} e {b} usam veículos diferentes."
)
TOO_LONG = Phrase(
    "Trips {a} and {b} last {hours} h together, which is over the day.",
    "Juntas, as viagens {a} e {b} levam {hours} h e estouram a jornada.",
)
OFF = Phrase("{given} is {by} off.", "Com {given}, você errou por {by}.")
NOT_IT = Phrase("It is not {given}.", "Não é {given}.")
