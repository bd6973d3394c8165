"""The title, and the method's place among those before it and after it."""

from wgt_classic.language import Phrase, Words, say
from wgt_classic.lesson.scene import Board, BoardScene

THESIS = (
    "Influência dos custos fixos e variáveis na roteirização de frotas de veículos de capacidades "
    "variadas"
)

TITLE = Phrase("WGT: which fleet, and which routes?", "WGT: que frota usar, e por quais rotas?")
CREDITS: dict[Phrase, Words] = {
    Phrase("Author", "Autor"): "Man Yu Chih",
    Phrase("Work", "Trabalho"): THESIS,
    Phrase("Where", "Onde"): Phrase(
        "Master's dissertation, Escola Politécnica da USP, São Paulo, 1987",
        "Dissertação de mestrado, Escola Politécnica da USP, São Paulo, 1987",
    ),
}
OPENING = Phrase(
    "In 1987, Man Yu Chih wrote a BASIC program that chooses a delivery fleet and its routes "
    "together. We will follow it step by step, starting from the question that opens his thesis.",
    "Em 1987, Man Yu Chih escreveu um programa em BASIC que escolhe, de uma só vez, a frota de "
    "entregas e as rotas. Vamos acompanhá-lo passo a passo, começando pela pergunta que abre a "
    "dissertação.",
)

BEFORE = Phrase("Four ideas came first", "Quatro ideias vieram antes")
FORERUNNERS = {
    "1958 Bellman": Phrase(
        "The recursion for a shortest path: the best way to a place is the best way to an earlier "
        "one, plus one step.",
        "A recursão do caminho mínimo: o melhor caminho até um lugar é o melhor caminho até um "
        "lugar anterior, mais um passo.",
    ),
    "1965 Lin": Phrase(
        "2-opt: swap two legs of a tour for as long as that shortens it. Croes had proposed the "
        "swap in 1958.",
        "O 2-opt: trocar dois trechos do roteiro enquanto isso o encurtar. Croes já tinha "
        "proposto essa troca em 1958.",
    ),
    "1983 Beasley": Phrase(
        "Route first, cluster second: make one giant tour, and cut it into trips by a shortest "
        "path.",
        "Primeiro roteirizar, depois agrupar: montar um roteiro gigante e cortá-lo em viagens por "
        "um caminho mínimo.",
    ),
    "1984 Golden et al.": Phrase(
        "The mixed fleet: each type has its capacity and its fixed cost, and the cut chooses "
        "among them.",
        "A frota mista: cada tipo de veículo tem sua capacidade e seu custo fixo, e o corte "
        "escolhe entre eles.",
    ),
}
BORROWED = Phrase(
    "WGT starts from the giant tour of Golden, Assad, Levy and Gheysens. But in their problems a "
    "kilometre costs the same in every vehicle, and a day has no end.",
    "O WGT parte do roteiro gigante de Golden, Assad, Levy e Gheysens. Só que, nos problemas "
    "deles, o quilômetro custa o mesmo em qualquer veículo e o dia não tem hora para acabar.",
)

AFTER = Phrase(
    "What the thesis added, and what came after", "O que a tese trouxe, e o que veio depois"
)
HEIRS = {
    "1987 Man Yu Chih": Phrase(
        "A cost per kilometre for each type. A working day. A prize for short trips, and their "
        "fusion into one vehicle's day.",
        "Um custo por quilômetro para cada tipo. A jornada de trabalho. Um prêmio para as viagens "
        "curtas, e a fusão delas no dia de um só veículo.",
    ),
    "2004 Prins": Phrase(
        "Beasley's cut, now called Split, prices every giant tour that a genetic algorithm breeds.",
        "O corte de Beasley, agora chamado Split, avalia cada roteiro gigante gerado por um "
        "algoritmo genético.",
    ),
    "2022 Vidal": Phrase(
        "HGS-CVRP, a leading open-source solver, still cuts its giant tours by Split.",
        "O HGS-CVRP, um dos melhores programas de código aberto da área, continua cortando seus "
        "roteiros com o Split.",
    ),
}
LIVES_ON = Phrase(
    "Split comes from Beasley, not from this thesis, but it is the same cut that we will work "
    "by hand. In 1987 there was time to cut one tour; a solver today cuts many thousands.",
    "O Split vem de Beasley, e não desta tese, mas é o mesmo corte que vamos fazer à mão. Em 1987 "
    "dava tempo de cortar um roteiro; hoje, um programa corta muitos milhares.",
)


class TitleScene(BoardScene):
    name = "title"
    title = Phrase("The thesis", "A tese")

    def board(self, step: int) -> Board:
        credits = [(say(term), say(text)) for term, text in CREDITS.items()]
        return Board(say(TITLE), credits, say(OPENING))


class LineageScene(BoardScene):
    name = "lineage"
    title = Phrase("Where the method comes from", "De onde vem o método")
    steps = 2

    def board(self, step: int) -> Board:
        boards = (BEFORE, FORERUNNERS, BORROWED), (AFTER, HEIRS, LIVES_ON)
        heading, works, sentences = boards[step]
        entries = [(who, say(what)) for who, what in works.items()]
        return Board(say(heading), entries, say(sentences))
