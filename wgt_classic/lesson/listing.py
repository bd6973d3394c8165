"""The pseudocode of the five procedures that make up the algorithm, with their 1987 line numbers.

LEGACY_LISTING.md has the same lines, and also those that only ask and print.
"""

from wgt_classic.language import Phrase, say
from wgt_classic.pictures.canvas import Lines

WIDTH = 57  # of a line, with its mark and a margin

LISTING = {
    "Rotaleatoria": Phrase(
        """\
110-140  until all N points have come:
150        J = 1 + INT(RND x N)
160        if J has come already, draw again
170-190    add J to Randrota
210      add the leg back to the start""",
        """\
110-140  até saírem todos os N pontos:
150        J = 1 + INT(RND x N)
160        se J já saiu, sorteia de novo
170-190    põe J em Randrota
210      soma o trecho de volta ao início""",
    ),
    "Opt2": Phrase(
        """\
190      for I = 1..N: A, B = points at I, I+1
           for J = I+2..I+N-2: C, D = at J, J+1
             Ddep = d(A,C) + d(B,D)
             Dant = d(A,B) + d(C,D)
             if Ddep < Dant:
               reverse B..C
580-680        Somaflag = 0; next I
700-740    no swap: add 1 to Somaflag
760      go round again, until Somaflag = N""",
        """\
190      para I = 1..N: A, B = pontos em I, I+1
           para J = I+2..I+N-2: C, D = em J, J+1
             Ddep = d(A,C) + d(B,D)
             Dant = d(A,B) + d(C,D)
             se Ddep < Dant:
               inverte B..C
580-680        Somaflag = 0; próximo I
700-740    sem troca: soma 1 a Somaflag
760      dá outra volta, até Somaflag = N""",
    ),
    "Giro": Phrase(
        """\
70-100   K = the depot's position
110-200  copy positions K..N, then 1..K-1""",
        """\
70-100   K = a posição do depósito
110-200  copia as posições K..N, e depois 1..K-1""",
    ),
    "Costkm": Phrase(
        """\
150-180  for K = 2..N+1, for M = K..N+1:
200        Cost(K,K) = 0
230-250    Soma = the legs from K to M-1
260        Veiculo: the smallest with Capv >= load
280        Distancia = out + Soma + back
290        time = driving + stops + unloading
300-370    over Tmax: 9E9; within Tcorte: Cfv / 2
380        Cost(K,M) = Distancia x Cvv + Cfv
390-450    if infinite, so is the rest of the row""",
        """\
150-180  para K = 2..N+1, para M = K..N+1:
200        Cost(K,K) = 0
230-250    Soma = os trechos de K a M-1
260        Veiculo: o menor com Capv >= carga
280        Distancia = ida + Soma + volta
290        tempo = percurso + paradas + descarga
300-370    acima de Tmax: 9E9; até Tcorte: Cfv / 2
380        Cost(K,M) = Distancia x Cvv + Cfv
390-450    se infinito, o resto da linha também é""",
    ),
    "Critico": Phrase(
        """\
160-190  F(1,J) = Cost(2,J)
230      for K = 2..N-1:
270-440    F(K,J) = least F(K-1,I) + Cost(I,J)
450-510    if nothing changed, stop
600-620  J = N+1
650-830  until J = 2: take the lowest I with
           F(I) + Cost(I,J) = F(J); then J = I""",
        """\
160-190  F(1,J) = Cost(2,J)
230      para K = 2..N-1:
270-440    F(K,J) = menor F(K-1,I) + Cost(I,J)
450-510    se nada mudou, para
600-620  J = N+1
650-830  até J = 2: toma o menor I com
           F(I) + Cost(I,J) = F(J); então J = I""",
    ),
}


def marked(procedure: str, running: str) -> list[tuple[str, bool]]:
    """Each line, and whether it is the one with these numbers. A mark leads the one that is."""
    lines = say(LISTING[procedure]).splitlines()
    flags = [line.startswith(f"{running} ") for line in lines]
    return [(f"{'>' if on else ' '} {line}", on) for line, on in zip(lines, flags, strict=True)]


def listing_lines(procedure: str, running: str) -> Lines:
    lines = marked(procedure, running)
    return [(procedure, "bold"), *((line, "reverse" if on else "") for line, on in lines)]
