"""The pseudocode of the five procedures that make up the algorithm, with their 1987 line numbers.

LEGACY_LISTING.md has the same lines, and also those that only ask and print.
"""

from wgt_classic.common.language import _, say
from wgt_classic.pictures.canvas import Lines

WIDTH = 57  # of a line, with its mark and a margin

LISTING = {
    "Rotaleatoria": _("""\
110-140  until all N points have come:
150        J = 1 + INT(RND x N)
160        if J has come already, draw again
170-190    add J to Randrota
210      add the leg back to the start"""),
    "Opt2": _("""\
190      for I = 1..N: P, Q = points at I, I+1
           for J = I+2..I+N-2: R, S = at J, J+1
             Ddep = d(P,R) + d(Q,S)
             Dant = d(P,Q) + d(R,S)
             if Ddep < Dant:
               reverse Q..R
580-680        Somaflag = 0; next I
700-740    no swap: add 1 to Somaflag
760      go round again, until Somaflag = N"""),
    "Giro": _("70-100   K = the depot's position\n110-200  copy positions K..N, then 1..K-1"),
    "Costkm": _("""\
150-180  for K = 2..N+1, for M = K..N+1:
200        Cost(K,K) = 0
230-250    Soma = the legs from K to M-1
260        Veiculo: the smallest with Capv >= load
280        Distancia = out + Soma + back
290        time = driving + stops + unloading
300-370    over Tmax: 9E9; within Tcorte: Cfv / 2
380        Cost(K,M) = Distancia x Cvv + Cfv
390-450    if infinite, so is the rest of the row"""),
    "Critico": _("""\
160-190  F(1,J) = Cost(2,J)
230      for K = 2..N-1:
270-440    F(K,J) = least F(K-1,I) + Cost(I,J)
450-510    if nothing changed, stop
600-620  J = N+1
650-830  until J = 2: take the lowest I with
           F(I) + Cost(I,J) = F(J); then J = I"""),
}


def marked(procedure: str, running: str) -> list[tuple[str, bool]]:
    """Give each line, and whether it is the one with these numbers. A mark leads that one."""
    lines = say(LISTING[procedure]).splitlines()
    flags = [line.startswith(f"{running} ") for line in lines]
    return [(f"{'>' if on else ' '} {line}", on) for line, on in zip(lines, flags, strict=True)]


def listing_lines(procedure: str, running: str) -> Lines:
    lines = marked(procedure, running)
    return [(procedure, "bold"), *((line, "reverse" if on else "") for line, on in lines)]
