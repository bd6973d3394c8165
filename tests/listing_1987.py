"""The 1987 procedures, loop for loop, in plain Python and with subscripts from 1.

It shares no code with the package. It is the oracle of the tests and the baseline of the
benchmarks, so it must stay as plain as the BASIC was.
"""

import random

INF = 9e9


def from_one(values):
    return [None, *values]


def matrix_from_one(rows):
    return from_one([from_one(row) for row in rows])


def calcula(n, x, y):
    dist = [[INF] * (n + 1) for _ in range(n + 1)]
    for i in range(1, n):
        for j in range(i + 1, n + 1):
            straight = ((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2) ** 0.5
            dist[i][j] = dist[j][i] = float(f"{straight:.7e}")
    return dist


def betterbasic_rnd(skipped):
    x = 1

    def rnd():
        nonlocal x
        x = (214013 * x + 2531011) & 0xFFFFFFFF
        return (x >> 16) / 65536

    for _ in range(skipped):
        rnd()
    return rnd


def rotaleatoria(n, seed):
    if isinstance(seed, str):
        rnd = betterbasic_rnd(int(seed.partition("+")[2] or 0))
    else:
        rnd = random.Random(seed).random
    drawn = [False] * (n + 1)
    rota = [None]
    for _ in range(n):
        j = 1 + int(rnd() * n)
        while drawn[j]:
            j = 1 + int(rnd() * n)
        drawn[j] = True
        rota.append(j)
    return rota


def opt2(n, dist, randrota):
    rota = list(randrota)
    somaflag = 0
    while somaflag < n:
        for i in range(1, n + 1):
            a, b = rota[i], rota[i + 1 if i < n else 1]
            flag = False
            for j in range(i + 2, i + n - 1):
                k = j if j <= n else j - n
                c, d = rota[k], rota[k + 1 if k < n else 1]
                if dist[a][c] + dist[b][d] < dist[a][b] + dist[c][d] - 1e-9:
                    ia, ka = i + 1, j
                    while ia < ka:
                        u, v = ia if ia <= n else ia - n, ka if ka <= n else ka - n
                        rota[u], rota[v] = rota[v], rota[u]
                        ia, ka = ia + 1, ka - 1
                    flag = True
                    break
            somaflag = 0 if flag else somaflag + 1
            if somaflag == n:
                break
    return rota


def giro(n, rota):
    k = rota.index(1)
    return from_one([rota[j] for j in (*range(k, n + 1), *range(1, k))])


def costkm(n, dist, p, rota, fleet, times):
    """`fleet` lists (Capv, Cfv, Cvv); `times` is None or (Tmax, Tcorte, Tfixo, Ttaxa, speed)."""
    cost = [[INF] * (n + 2) for _ in range(n + 2)]
    for k in range(2, n + 2):
        cost[k][k] = 0
        for m in range(k + 1, n + 2):
            soma = 0
            for r in range(k, m - 1):
                soma += dist[rota[r]][rota[r + 1]]
            pesorot = 0
            for r in range(k, m):
                pesorot += p[rota[r]]
            for capv, cfv, cvv in fleet:  # noqa: B007
                if capv >= pesorot - 1e-9:
                    break
            else:
                break
            distancia = dist[1][rota[k]] + soma + dist[rota[m - 1]][1]
            if times:
                tmax, tcorte, tfixo, ttaxa, velocidade = times
                tempo = distancia / velocidade + tfixo / 60 * (m - k) + ttaxa / 60 * pesorot
                if tempo > tmax + 1e-9:
                    break
                if tempo <= tcorte + 1e-9:
                    cfv = cfv / 2
            cost[k][m] = distancia * cvv + cfv
    return cost


def critico(n, cost):
    """The positions where zones start, closed by N+1, and the cost; None if there is no path."""
    f = list(cost[2])
    for _ in range(2, n):
        stage = [INF] * (n + 2)
        for j in range(2, n + 2):
            minimo = INF
            for i in range(2, n + 2):
                fd = f[i] + cost[i][j]
                if fd < minimo:
                    minimo = fd
            if minimo >= INF:
                break
            stage[j] = minimo
        if stage == f:
            break
        f = stage
    if f[n + 1] >= INF:
        return None
    crit = [n + 1]
    while crit[0] != 2:
        j = crit[0]
        for i in range(2, n + 2):
            if i != j and abs(cost[i][j] - (f[j] - f[i])) < 1e-9:
                crit.insert(0, i)
                break
    return crit, f[n + 1]


def run(n, dist, p, fleet, times, seed):
    """The giant tour, its zones and Critico's cost; no zones if some point cannot be served."""
    rota = giro(n, opt2(n, dist, rotaleatoria(n, seed)))
    path = critico(n, costkm(n, dist, p, rota, fleet, times))
    if path is None:
        return rota[1:], None, None
    crit, total = path
    return rota[1:], [rota[crit[z] : crit[z + 1]] for z in range(len(crit) - 1)], total


def inputs(problem, frota, tempo=None):
    """The arguments of `run`, less the seed, from the package's own objects."""
    fleet = list(zip(frota.capv.tolist(), frota.cfv.tolist(), frota.cvv.tolist(), strict=True))
    times = tempo and (tempo.tmax, tempo.tcorte, tempo.tfixo, tempo.ttaxa, tempo.velocidade)
    dist, p = matrix_from_one(problem.dist.tolist()), from_one(problem.xyp.p.tolist())
    return len(problem), dist, p, fleet, times
