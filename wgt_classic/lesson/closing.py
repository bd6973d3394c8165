"""The summary and the references."""

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.history import THESIS
from wgt_classic.lesson.scene import Board, BoardScene

HEADING = Phrase("What to take home", "O que fica desta aula")
LESSONS = {
    Phrase("The tour", "O roteiro"): Phrase(
        "Draw one giant tour, and shorten it by 2-opt. It is only a good guess.",
        "Sorteamos um roteiro gigante e o encurtamos com o 2-opt. É só um bom palpite.",
    ),
    Phrase("The cut", "O corte"): Phrase(
        "F(J) is the least F(I) + Cost(I,J). That gives the best cut of this tour, and the fleet "
        "with it.",
        "F(J) é o menor F(I) + Cost(I,J). Daí sai o melhor corte desse roteiro e, junto, a frota.",
    ),
    Phrase("The day", "A jornada"): Phrase(
        "A trip that overruns the day costs infinity. The prize favours short trips, and fusion "
        "lets them share a vehicle.",
        "Viagem que estoura a jornada custa infinito. O prêmio favorece as viagens curtas, e a "
        "fusão junta essas viagens no mesmo veículo.",
    ),
    Phrase("The costs", "Os custos"): Phrase(
        "The best fleet depends on how fixed costs compare with variable ones.",
        "A melhor frota depende de quanto o custo fixo pesa diante do variável.",
    ),
}
CAVEAT = Phrase(
    "The cut is optimal, but only for the tour that it is given. Another tour may give a cheaper "
    "plan, which is why today's solvers try so many.",
    "O corte é ótimo, mas só para o roteiro que recebeu. Outro roteiro pode dar um plano mais "
    "barato, e é por isso que os programas de hoje testam tantos.",
)

WORKS = (
    (1958, "Bellman, R. On a routing problem. Quarterly of Applied Mathematics 16(1), 87-90."),
    (
        1958,
        "Croes, G. A. A method for solving traveling-salesman problems. Operations Research 6(6), "
        "791-812.",
    ),
    (
        1965,
        "Lin, S. Computer solutions of the traveling salesman problem. Bell System Technical "
        "Journal 44(10), 2245-2269.",
    ),
    (
        1983,
        "Beasley, J. E. Route first-cluster second methods for vehicle routing. Omega 11(4), "
        "403-408.",
    ),
    (
        1984,
        "Golden, B., Assad, A., Levy, L., Gheysens, F. The fleet size and mix vehicle routing "
        "problem. Computers & Operations Research 11(1), 49-66.",
    ),
    (
        2004,
        "Prins, C. A simple and effective evolutionary algorithm for the vehicle routing problem. "
        "Computers & Operations Research 31(12), 1985-2002.",
    ),
    (
        2022,
        "Vidal, T. Hybrid genetic search for the CVRP: open-source implementation and SWAP* "
        "neighborhood. Computers & Operations Research 140, 105643.",
    ),
)
CITATION = Phrase(
    "The thesis: Man Yu Chih, {title}. Master's dissertation, Escola Politécnica da USP, 1987.",
    "A tese: Man Yu Chih, {title}. Dissertação de mestrado, Escola Politécnica da USP, 1987.",
)


class SummaryScene(BoardScene):
    name = "summary"
    title = Phrase("Summary", "Resumindo")

    def board(self, step: int) -> Board:
        entries = [(say(term), say(text)) for term, text in LESSONS.items()]
        return Board(say(HEADING), entries, say(CAVEAT))


class ReferencesScene(BoardScene):
    name = "references"
    title = Phrase("References", "Referências")

    def board(self, step: int) -> Board:
        entries = [(str(year), work) for year, work in WORKS]
        return Board(say(self.title), entries, say(CITATION, title=THESIS))
