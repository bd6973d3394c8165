"""Seeded walkthroughs of the 1987 dialogue.

A line is `what the screen must show -> the answer`, with | before each further answer.
"""

import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import listing_1987
from tests.files.instances.test_vrplib import MIXED
from tests.manual import ROOT
from tests.screens.test_recording import RUN
from wgt_classic import Frota, Problem, Tempo, Xyp, load_fleet, load_problem, solve
from wgt_classic.common.language import Phrase, say, speaking
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import MenuSettings
from wgt_classic.screens.printing import Columns, number
from wgt_classic.screens.program import run_menu
from wgt_classic.screens.session import Session
from wgt_classic.screens.terminal import Languages
from wgt_classic.screens.terminal.transcript import Transcript

EXPECTED = ROOT / "tests" / "expected"


class User(Transcript):
    """Presses Enter when told to, and checks each question before answering it."""

    def __init__(self, script):
        self.out, self.seen = io.StringIO(), 0
        super().__init__(io.StringIO(), self.out)
        self.script = []
        for line in filter(str.strip, script.splitlines()):
            ask, answers = line.split("->")
            first, *rest = map(str.strip, answers.split("|"))
            self.script += [(ask.strip(), first), *(("", answer) for answer in rest)]

    def read(self, question, controls):
        answer = ""
        if not question.is_pause:
            ask, answer = self.script.pop(0) if self.script else ("", "^D")
            assert ask in (self.out.getvalue() + self._line)[self.seen :]
            self.seen = len(self.out.getvalue() + self._line)
        if answer in ("^C", "^D"):
            raise KeyboardInterrupt if answer == "^C" else EOFError
        self.write(answer)
        self.newline()
        return answer


def walk(script, disk, seed=7, language="pt"):
    user = User(script)
    run_menu(Session(user, languages=[Languages(language, language)]), MenuSettings(disk), seed)
    assert not user.script
    return user.out.getvalue()


def totals(transcript):
    """The total cost of each Resumo shown."""
    return re.findall(r"(?:Totais|Totals) *\n\n.*\n.* (\S+)\n", transcript)


def cost(*case, seed=7):
    return f"{solve(*case, seed=seed).resumo.total_cost:.1f}"


CW13 = """
    Numero de pontos -> 13
    S para ler dados em disco -> S
    nome do arquivo -> cw13
    S para correcoes -> N
    S para ler dados arquivados -> s
    nome do arquivo -> CW13.dst
    Ver de I = -> 12
    Ate I <= 12 -> 12
    S para ver de novo -> n
    S para correcoes -> N
"""
FLEET_1 = """
    S para usar dados arquivados -> S
    Tipos de veiculos -> 3
    nome do arquivo -> frota1
    N para continuar -> N
"""
NO_TIMES = "S para acessar ou alterar dados de tempos -> N\n"
NO_DETAIL = "S para imprimir resumo -> N\nresultados por Zona -> N\n"
FINISH = "N para encerrar -> N\n"
AGAIN = "S para continuar a utilizacao -> S\n"
TYPED_POINTS = """
    Numero de pontos -> 3
    N para digitar dados -> N
    Comecar com o deposito -> 0 | 0
    X ( 2 ) -> 3 | 4 | 2,5
    X ( 3 ) -> -6 | 8 | 4.5
"""


def test_a_run_from_the_disk_equals_solve(tmp_path):
    transcript = walk(CW13 + FLEET_1 + NO_TIMES + NO_DETAIL + FINISH, tmp_path)
    assert totals(transcript) == [cost(load_problem("CW13"), load_fleet(1))]


def test_typing_correcting_and_saving_everything(tmp_path):
    script = f"""{TYPED_POINTS}
        S para correcoes -> S
        Correcao/alteracao -> 2 | | 5 |
        N para continuar -> S
        Correcao/alteracao -> 2 | | 4 | 3
        N para continuar -> N
        S para gravar o arquivo em disco -> S
        nome do arquivo -> meu
        N para calculo ou digitacao -> N
        N para digitacao -> N
        Dist( 1, 2) -> 5 | 10 | 7
        Ver de I = -> 1 | 2
        S para ver de novo -> S
        Ver de I = -> |
        S para ver de novo -> N
        S para correcoes -> S
        Correcao -> 3 | 2
        Dist( 3, 2) =  7 -> 9
        Ver de I = -> 2 | 2
        S para ver de novo -> N
        N para continuar -> N
        S para gravar os dados em disco -> S
        nome do arquivo -> meu
        N para digitar ou corrigir -> N
        N para entrada de dados por digitacao -> N
        Tipos de veiculos -> 2
        ordem crescente -> 10 | 30 | 1 | 5 | 8 | 1
        ordenados por capacidade -> S
        Correcao -> 2 | | 15 |
        S para correcoes -> S
        Correcao -> 1 | | | 0,5
        S para correcoes -> N
        S para gravar -> S
        nome do arquivo -> meu
        {NO_TIMES}
        S para imprimir resumo -> S
        titulo da listagem -> [bold]Primeira
        resultados por Zona -> S
        ver novamente o resumo -> S
        S para imprimir resumo -> S
        titulo da listagem -> Segunda
        {FINISH}"""
    transcript = walk(script, tmp_path)
    problem = load_problem(tmp_path / "meu", tmp_path / "meu")
    assert (problem.xyp.y.tolist(), problem.xyp.p.tolist()) == ([0, 4, 8], [0, 3, 4.5])
    assert problem.dist.tolist() == [[0, 5, 10], [5, 0, 9], [10, 9, 0]]
    frota = load_fleet(tmp_path / "meu")
    assert (frota.cfv.tolist(), frota.cvv.tolist()) == ([8, 15], [0.5, 1])
    assert totals(transcript) == ["31.0", "31.0"]  # two trips on A: 8 + 10 / 2 and 8 + 20 / 2
    listing = (tmp_path / "WGT.LST").read_text("utf-8")
    assert totals(listing.replace("-" * 75 + "\n", "")) == ["31.00", "31.00"]
    assert listing.index("[bold]Primeira") < listing.index("Segunda")
    assert listing.count("Problema: meu.XYP\n") == listing.count("Semente: 7\n") == 2
    assert "Frota: meu.FRT\n" in listing
    transcript = transcript.replace(str(tmp_path / "WGT.LST"), "WGT.LST")
    assert transcript == (EXPECTED / "typed_run.txt").read_text("utf-8")


def test_declining_to_correct_and_to_save(tmp_path):
    script = f"""{TYPED_POINTS}
        S para correcoes -> N
        S para gravar o arquivo -> N
        N para calculo ou digitacao -> N
        N para digitacao -> N
        Dist( 1, 2) -> 5 | 10 | 7
        Ver de I = -> 3 | 2
        S para ver de novo -> N
        S para correcoes -> N
        S para gravar os dados -> N
        N para digitar ou corrigir -> N
        N para entrada de dados -> N
        Tipos de veiculos -> 1 | 9 | 20 | 1
        S para correcoes -> N
        S para gravar os dados em disco -> N
        {NO_TIMES}
        S para imprimir resumo -> N
        resultados por Zona -> S
        ver novamente o resumo -> N
        {FINISH}"""
    assert totals(walk(script, tmp_path)) == ["42.0"]
    assert not list(tmp_path.iterdir())


def test_correcting_what_was_read(tmp_path):
    script = """
        Numero de pontos ->
        S para ler dados em disco -> S
        nome do arquivo -> CW13
        N para continuar -> S
        Correcao -> 1 | | | 5
        o primeiro ponto e o deposito -> 0
        N para continuar -> N
        S para gravar o arquivo -> N
        S para ler dados arquivados -> S
        nome do arquivo -> CW13
        Ver de I = -> 1 | 0
        S para ver de novo -> N
        S para correcoes -> S
        Correcao -> 2 | 2
        pontos diferentes -> 1 | 2 | 8
        Ver de I = -> 1 | 0
        S para ver de novo -> N
        N para continuar -> S
        Correcao -> 1 | 3 | 13
        Ver de I = -> 1 | 0
        S para ver de novo -> N
        N para continuar -> N
        S para gravar os dados -> S
        nome do arquivo -> outra.csv
        S para usar dados arquivados -> S
        Tipos de veiculos ->
        nome do arquivo -> 1
        N para continuar -> S
        Correcao -> 1 | | 25 |
        S para correcoes -> N
        S para gravar -> N
    """
    transcript = walk(script + NO_TIMES + NO_DETAIL + FINISH, tmp_path)
    problem = load_problem("CW13", tmp_path / "outra.csv")
    assert problem.dist[:3, 0].tolist() == [0, 8, 13]
    assert totals(transcript) == [cost(problem, load_fleet(1).replace(cfv=[25, 50, 100]))]


def test_the_loop_keeps_the_giant_tour(tmp_path):
    script = f"""{CW13}{FLEET_1}
        dados de tempos -> S
        restricao de jornada -> S
        S para entrada de dados -> N
        sem restricao -> S
        Jornada diaria de trabalho (h) -> 0
        maior que zero -> 9
        primeira viagem (h) -> 10
        nao pode durar mais que a jornada, de 9 h -> 4,5 | 20 | 4 | 20
        S para correcoes -> N
        {NO_DETAIL}{AGAIN}
        N para alterar somente dados de tempos -> N
        restricao de jornada -> S
        S para entrada de dados -> S
        Jornada diaria -> | | | | 1
        S para correcoes -> N
        nao pode ser atendido: a viagem so ate ele -> N
        restricao de jornada -> S
        S para entrada de dados -> N
          4.5 -> S
        Jornada diaria -> | | | | 15
        S para correcoes -> N
        {NO_DETAIL}{AGAIN}
        S para alterar dados da frota -> S
        N para digitar ou corrigir -> N
        S para correcoes -> S
        Correcao -> 3 | | 60 |
        S para correcoes -> N
        S para gravar -> N
        {NO_TIMES}{NO_DETAIL}{AGAIN}
        somente dados de tempos -> N
        N para calculo sem restricao -> N
        {NO_DETAIL}{FINISH}"""
    transcript = walk(script, tmp_path, seed=3)
    problem, frota = load_problem("CW13"), load_fleet(1)
    cheaper = frota.replace(cfv=[20, 50, 60])
    fast, slow = (Tempo(tmax=9, tcorte=4.5, tfixo=20, ttaxa=4, velocidade=v) for v in (20, 15))
    runs = (frota, fast), (frota, slow), (cheaper, slow), (cheaper, None)
    assert totals(transcript) == [cost(problem, *run, seed=3) for run in runs]
    assert transcript.count("Rota aleatoria") == 1


def test_every_mistake_gets_its_cause_and_the_question_again(tmp_path):
    (tmp_path / "RUIM.XYP").write_bytes(b"\xff" * 36)
    (tmp_path / "velha.frt").write_bytes(b"old")
    script = f"""
        Numero de pontos -> 2001
        de 2 a 2000 -> 12
        S para ler dados em disco -> sim
        Responda S ou N -> y
        Responda S ou N -> S
        nome do arquivo -> nada
        'nada' nao encontrado -> ruim
        RUIM.XYP: registro 1 ->
        S para ler dados em disco -> S
        nome do arquivo -> CW13
        CW13.XYP tem 13 pontos, e nao 12 ->
        S para correcoes -> N
        N para calculo ou digitacao -> N
        S para calculo -> S
        a matriz deve ser lida do disco -> S
        nome do arquivo -> CW31
        a matriz e de 31 pontos, mas o problema tem 13 -> CW13
        Ver de I = -> 14
        de 1 a 13 -> 1 | 0
        S para ver de novo -> N
        S para correcoes -> N
        N para digitar ou corrigir -> N
        S para correcoes -> S
        Ainda nao ha frota -> N
        N para entrada de dados -> N
        Tipos de veiculos -> 1 | nan
        'nan' nao e um numero -> 1e99
        grande demais -> 15 | -1
        menor que zero -> 20 | 1
        S para correcoes -> N
        S para gravar os dados -> S
        nome do arquivo -> VELHA
        ja existe -> N
        nome do arquivo -> nao/existe
        nao pode ser gravado ->
        S para gravar os dados -> S
        nome do arquivo -> Velha.FRT
        S para substituir -> S
        {NO_TIMES}
        excede a maior capacidade, 15 -> S
        {FLEET_1}{NO_TIMES}{NO_DETAIL}{FINISH}"""
    transcript = walk(script, tmp_path)
    assert totals(transcript) == [cost(load_problem("CW13"), load_fleet(1))]
    assert load_fleet(tmp_path / "velha.frt").capv.tolist() == [15]


@pytest.mark.parametrize("saves", [False, True])
def test_a_saved_matrix_gives_the_run_that_calculated_it(tmp_path, saves):
    start = "Numero de pontos -> 51 | S | CE51 | N\n"
    rest = FLEET_1.replace("frota1", "15") + NO_TIMES + NO_DETAIL + FINISH
    save = "S | minha" if saves else "N"
    calculated = walk(f"{start}ou digitacao -> N | S\ngravar os dados -> {save}\n{rest}", tmp_path)
    name = "minha" if saves else "CE51"
    read = walk(f"{start}arquivados -> S | {name} | 1 | 0 | N | N\n{rest}", tmp_path)
    assert calculated.partition("Rota aleatoria")[2] == read.partition("Rota aleatoria")[2]
    assert totals(read) == [cost(load_problem("CE51"), load_fleet(15))]


@pytest.mark.parametrize("key", ["^C", "^D"])
def test_typed_points_can_be_saved_on_the_way_out(tmp_path, key):
    script = (
        TYPED_POINTS.replace("-> 3\n", "-> 50\n")
        + f"""
        X ( 4 ) -> 1 | {key}
        Digitado e nao gravado -> S | resto"""
    )
    walk(script, tmp_path)
    assert load_problem(tmp_path / "resto").xyp.p.tolist() == [0, 2.5, 4.5]


@pytest.mark.parametrize("extension", ["", ".csv"])
def test_what_was_saved_unfinished_can_be_completed(tmp_path, extension):
    points, matrix, fleet = (name + extension for name in "pmf")
    walk(TYPED_POINTS.replace("-> 3\n", "-> 4\n") + f"X ( 4 ) -> ^C | S | {points}", tmp_path)
    walk(
        f"""
        Numero de pontos -> 4 | S | {points}
        ponto 4, responda + -> +
        X ( 4 ) -> 0 | -5 | 1 | N
        gravar o arquivo -> S | {points} | S
        ou digitacao -> N | N | 5 | 10 | 5 | 11
        Dist( 2, 4) -> ^C | S | {matrix}""",
        tmp_path,
    )
    start = f"Numero de pontos -> 4 | S | {points} | N | S | {matrix}\n"
    walk(
        f"""{start}
        Dist( 2, 4), responda + -> +
        Dist( 2, 4) -> 10 | 15 | 1 | 0 | N | N
        gravar os dados -> S | {matrix} | S
        digitar ou corrigir -> N | N | 2 | 5 | 8 | 1 | ^C | S | {fleet}""",
        tmp_path,
    )
    transcript = walk(
        f"""{start}
        Ver de I = -> 1 | 0 | N | N | S | 2 | {fleet}
        tipo 2, responda + -> + | 9 | 10 | 1 | N
        gravar os dados -> N
        {NO_TIMES}{NO_DETAIL}{FINISH}""",
        tmp_path,
    )
    dist = [[0, 5, 10, 5], [5, 0, 11, 10], [10, 11, 0, 15], [5, 10, 15, 0]]
    problem = Problem(Xyp([0, 3, -6, 0], [0, 4, 8, -5], [0, 2.5, 4.5, 1]), dist)
    assert totals(transcript) == [cost(problem, Frota([5, 9], [8, 10], [1, 1]))]
    assert transcript.count("responda +") == 1


def test_spreadsheets_and_vrplib_work_at_the_file_prompts(tmp_path):
    (tmp_path / "pontos.csv").write_text("x;y;peso\n0;0;0\n1;1;4\n3;4;5\n0;30;6\n")
    (tmp_path / "misto.vrp").write_text(MIXED, "utf-8")
    script = f"""
        Numero de pontos -> | S | PONTOS | N
        arquivados em disco -> S | misto | | | N | N
        usar dados arquivados -> S | 2 | misto.vrp
        nao os conta -> N
        {NO_TIMES}{NO_DETAIL}{FINISH}"""
    problem = Problem(Xyp([0, 1, 3, 0], [0, 1, 4, 30], [0, 4, 5, 6]))
    assert totals(walk(script, tmp_path)) == [cost(problem, Frota([10, 20], [7, 9], [1, 1]))]


def test_english_asks_the_same_questions_and_takes_y(wgt):
    typed = "\n13\nY\nCW13\n\nN\nS\nCW13\n1\n0\nN\nN\n\n\n\n\n\ny\n3\n1\nN\nN\nN\nN\nN\n"
    english = wgt("--seed 7 --lang en", typed=typed)
    portuguese = wgt("--seed 7", typed=typed.replace("Y", "S").replace("y", "s"))
    assert (english.status, english.err, portuguese.status) == (0, "", 0)
    assert totals(english.out) == totals(portuguese.out) != []
    assert english.out.count("\n") == portuguese.out.count("\n")
    assert not re.search("Tecle|para|Zona|\x1b", english.out)
    assert "***" not in english.out
    hidden = wgt("--seed 7 --lang en --no-tables", typed=typed).out
    assert ("Cost matrix" in hidden, "Cost matrix" in english.out) == (False, True)
    assert totals(hidden) == totals(english.out)


def test_the_seed_is_drawn_and_shown_and_the_end_of_input_is_clean(wgt):
    result = wgt("", typed="\n")
    assert result.status == 0
    assert re.match(r"\[semente \d+\]", result.out)


def test_a_run_ends_with_what_it_was_made_from_and_the_next_runs_seed(wgt):
    ending = "Problema: CW13.XYP\nDistancias: CW13.DST\nFrota: FROTA1.FRT\nSemente: original\n"
    assert wgt("--seed original", typed=RUN).out.endswith(
        f"{ending}O proximo RUN: wgt --seed original+32\n"
    )
    assert wgt("--seed 7", typed=RUN).out.endswith("FROTA1.FRT\nSemente: 7\n")
    assert wgt("--seed original", typed="\n").out.endswith("\n\nSemente: original\n")


def test_a_corrected_or_typed_part_does_not_pass_for_its_file(wgt):
    up_to_the_fleet = RUN.partition("S\n3\n1\n")[0]
    corrected = "S,3,1,S,1,,25,,N,N,N,N,N,"
    typed_anew = "S,S,N,N,1,60,9,1,N,N,S,S,S,9,0,20,4,30,N,"
    for answers, expected in (
        (corrected, "Frota: FROTA1.FRT, com correcoes\n"),
        (corrected + "S,S,S,3,2,", "Frota: FROTA1.FRT, com correcoes\n"),
        (
            corrected + typed_anew,
            "nao gravados\nTempos: Tmax 9, Tfixo 20, Ttaxa 4, Velocidade 30\n",
        ),
    ):
        assert expected in wgt("--seed 1", typed=up_to_the_fleet + answers.replace(",", "\n")).out


def test_criticos_tables_follow_the_listing_line_for_line(tmp_path):
    problem, frota = load_problem("CW13"), load_fleet(1)
    n, dist, p, fleet, _ = listing_1987.inputs(problem, frota)
    rota = [None, *listing_1987.run(n, dist, p, fleet, None, 7)[0]]
    cost = listing_1987.costkm(n, dist, p, rota, fleet, None)
    transcript = walk(CW13 + FLEET_1 + NO_TIMES + NO_DETAIL + FINISH, tmp_path)
    _, stages, back, _ = re.split("Menor caminho.*|Sequencia", transcript)
    stages, back = (
        [[*map(float, line.split())] for line in part.splitlines() if re.match(r" \d", line)]
        for part in (stages, back)
    )
    assert stages[:n] == [[1, j, cost[2][j]] for j in range(2, n + 2)]
    unreached = next(index for index in range(n, len(stages)) if stages[index][3] == 9e9)
    assert stages[unreached][2] == stages[unreached - 1][2]
    crit, expected, k = listing_1987.critico(n, cost)[0], [], n
    j = crit.pop()
    while j != 2:
        for i in range(2, n + 2):
            if i != j != 2:
                expected.append([k, i, j, cost[i][j]])
                if i == crit[-1]:
                    k, j = k - 1, crit.pop()
    assert back == expected


def test_the_menu_is_unaccented_like_1987():
    phrases = [each for each in vars(wording).values() if isinstance(each, Phrase)]
    assert not all(phrase.pt.isascii() for phrase in phrases)
    with speaking("pt", as_in_1987=True):
        assert all(say(phrase).isascii() for phrase in phrases)


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0, " 0"), (0.5, " .5"), (-12.25, "-12.25"), (2**0.5, " 1.4142136"), (9e9, " 9E+09")],
)
def test_numbers_print_as_in_basic(value, shown):
    assert number(value) == shown


def test_a_column_takes_whole_zones_of_eight():
    rows = [(1, 0.5, 123456, 7), (2, -13.892444, 1, 8)]
    columns = Columns("IXYP", rows)
    assert [columns.heading[0], *(columns.row(*row) for row in rows)] == [
        " I       X               Y       P",
        " 1       .5              123456  7",
        " 2      -13.892444       1       8",
    ]
    assert Columns("AB", [(1234567, 1)]).row(1234567, 1) == " 1234567         1"


def test_only_the_pause_has_no_question_mark(wgt):
    transcript = wgt("", typed="\n13\nS\n").out
    assert "Tecle Enter para continuar\n" in transcript
    assert "Numero de pontos ? 13\n" in transcript


class Monkey(Transcript):
    """Answers at random, but plausibly enough to get deep into the program."""

    def __init__(self, rng, sanity_warnings):
        super().__init__(io.StringIO(), io.StringIO())
        self.rng, self.sanity_warnings, self.left = rng, sanity_warnings, 250

    def read(self, question, controls):
        self.left -= 1
        if self.left < 0 or self.rng.random() < 0.002:
            raise self.rng.choice([EOFError, KeyboardInterrupt])
        if self.rng.random() < 0.15:
            return self.rng.choice(self.sanity_warnings)
        if question.choices:
            return self.rng.choice(["", "a", "b.csv", "c.vrp", "CW13", "1", "AULA", ".", "x" * 300])
        if question.is_fork:
            return self.rng.choice("SNN")
        return self.rng.choice(
            ["", "0", "1", "2", "3", "3", "4,5", "20", "8.9e9", "1e-200", "-8e9"]
        )


@settings(max_examples=60)
@given(st.randoms(use_true_random=True), st.lists(st.text(max_size=8), min_size=1, max_size=5))
def test_arbitrary_answers_never_give_a_traceback(tmp_path_factory, rng, sanity_warnings):
    # No separators, so that no answer names a file outside the folder.
    monkey = Monkey(rng, [re.sub(r"[/\\~:]", "_", each) for each in sanity_warnings])
    run_menu(Session(monkey), MenuSettings(tmp_path_factory.mktemp("disk")), 1)
    assert monkey._out.getvalue().replace("\n", "").isprintable()


@pytest.mark.parametrize(("cost", "shown"), [("1.25", "11.3"), ("0.15", "10.2"), ("1.24", "11.2")])
def test_the_resumo_rounds_an_exact_half_up(wgt, cost, shown):
    typed = f",2,N,0,0,3,4,1,N,N,N,S,N,,,,N,N,1,5,{cost},1,N,N,N,N,N,N,".replace(",", "\n")
    assert totals(wgt("", typed=typed).out) == [shown]


def test_solve_rounds_its_resumo_as_the_menu_does(wgt):
    assert " 0.13 " in wgt("solve CW13 --capacity 999 --cfv 0.125").out.partition("Resumo")[2]


def test_a_refusal_at_the_times_names_what_is_on_the_screen(wgt):
    answers = "S,3,1,N,S,S,S,0,1,-1,4,1,x,1,-2,1,0,".replace(",", "\n")
    shown = wgt("--lang en", typed=RUN.partition("S\n3\n1\n")[0] + answers).out
    refusals = [line for line in shown.splitlines() if line.startswith("***")]
    assert len(refusals) == 6
    assert refusals[1] == "*** Longest first trip (h) -1 cannot be negative"
    assert not re.search("Tmax|Tcorte|Tfixo|Ttaxa|Velocidade", "".join(refusals))
