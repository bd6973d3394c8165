"""Each procedure's pseudocode, with its 1987 line numbers. LEGACY_LISTING.md has the same text."""

from wgt_classic.language import Language, Phrase
from wgt_classic.pictures.canvas import Lines

WIDTH = 57  # of a line, with its mark and a margin

LISTING = {
    "Xyp": Phrase(
        """\
160-180  ask N, the number of points
220-260  S: Le X, Y and P   N: Digita them
290-400  Mostra the points
480-560  while S: Corrige one point, Mostra
570-630  if typed or corrected, offer Grava""",
        """\
160-180  pede N, o número de pontos
220-260  S: Le X, Y e P   N: Digita
290-400  Mostra os pontos
480-560  enquanto S: Corrige um ponto, Mostra
570-630  se digitou ou corrigiu, oferece Grava""",
    ),
    "Frota": Phrase(
        """\
110-150  S: 160   N: 400
160-230  Le Capv, Cfv and Cvv; Mostra; N: done
240-310  Corrige, Mostra; again while S
330-390  offer Grava; done
400-500  S: Mostra, then as 240   N: 510
510-590  Digita, Mostra; corrections?  S: 240
600-660  offer Grava""",
        """\
110-150  S: 160   N: 400
160-230  Le Capv, Cfv e Cvv; Mostra; N: fim
240-310  Corrige, Mostra; de novo enquanto S
330-390  oferece Grava; fim
400-500  S: Mostra, e segue como 240   N: 510
510-590  Digita, Mostra; correções?  S: 240
600-660  oferece Grava""",
    ),
    "Tempo": Phrase(
        """\
130-230  restrict the day?
240-290  no: no limit, no prize, no time; done
310-350  S: Entrada, the five figures   N: Mostra
470-510  while S: Entrada again""",
        """\
130-230  restringir a jornada?
240-290  não: sem limite, prêmio nem tempo; fim
310-350  S: Entrada, os cinco valores   N: Mostra
470-510  enquanto S: Entrada de novo""",
    ),
    "Rotaleatoria": Phrase(
        """\
110-140  until all N points have come:
150        J = 1 + INT(RND x N)
160        if J has come already, draw again
170-190    add J to Randrota
210      add the leg back to the start
230-460  list the tour, ten rows a page""",
        """\
110-140  até saírem todos os N pontos:
150        J = 1 + INT(RND x N)
160        se J já saiu, sorteia de novo
170-190    põe J em Randrota
210      soma o trecho de volta ao início
230-460  lista o roteiro, dez linhas por página""",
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
110-200  copy positions K..N, then 1..K-1
210-470  list the tour, ten rows a page""",
        """\
70-100   K = a posição do depósito
110-200  copia as posições K..N, e depois 1..K-1
210-470  lista o roteiro, dez linhas por página""",
    ),
    "Zonas": Phrase(
        """\
190-200  Costkm, then Critico
280-540  measure each zone; Veiculo
560      Resumo
590-630  by zone?  N: done
670-1190 each zone, stop by stop
1210     Resumo once more?""",
        """\
190-200  Costkm, e depois Critico
280-540  mede cada zona; Veiculo
560      Resumo
590-630  por zona?  N: fim
670-1190 cada zona, parada a parada
1210     Resumo de novo?""",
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
260        Veiculo: o menor com Capv >= peso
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
           F(I) + Cost(I,J) = F(J); then J = I
850-980  list the cut and its cost""",
        """\
160-190  F(1,J) = Cost(2,J)
230      para K = 2..N-1:
270-440    F(K,J) = menor F(K-1,I) + Cost(I,J)
450-510    se nada mudou, para
600-620  J = N+1
650-830  até J = 2: toma o menor I com
           F(I) + Cost(I,J) = F(J); então J = I
850-980  lista o corte e seu custo""",
    ),
    "Resumo": Phrase(
        """\
150-380  for each zone: load, distance, time,
           Cfixo = all of Cfv, Cvar = Dist x Cvv
400-530  the totals; load / capacity, in %
570-610  print?
650-1060 ask a title; print the same table""",
        """\
150-380  para cada zona: peso, distância, tempo,
           Cfixo = Cfv inteiro, Cvar = Dist x Cvv
400-530  os totais; peso / capacidade, em %
570-610  imprimir?
650-1060 pede um título; imprime a mesma tabela""",
    ),
}


def marked(procedure: str, running: str, language: Language) -> list[tuple[str, bool]]:
    """Each line, and whether it is the one with these numbers. A mark leads the one that is."""
    lines = LISTING[procedure].say(language).splitlines()
    flags = [bool(running) and line.startswith(f"{running} ") for line in lines]
    return [(f"{'>' if on else ' '} {line}", on) for line, on in zip(lines, flags, strict=True)]


def listing_lines(procedure: str, running: str, language: Language) -> Lines:
    lines = marked(procedure, running, language)
    return [(procedure, "bold"), *((line, "reverse" if on else "") for line, on in lines)]
