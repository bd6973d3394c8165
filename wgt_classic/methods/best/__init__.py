"""`best`: our own search for the cheapest fleet and routes. It is no part of the 1987 program.

A plan is a list of days, each a vehicle and its trips (`day.py`). With up to 12 customers, every
plan is weighed and the cheapest is proved (`exact.py`). Otherwise `search.py` does this:

1. Start. Cut random giant tours as in 1987, each at slightly other prices, so that the plans
   differ in their fleets (`starts.py`). Each plan begins a chain.
2. Anneal each chain (`annealing.py`). Change the plan a little, and keep the change unless it costs
   more than the temperature allows. Overload and overtime are allowed, at a price (`penalties.py`).
   A change is a small move (`moves/`), or a ruin and recreate (`insertion.py`). Each changed day
   then takes its cheapest spare vehicle (`draft.py`), and if feasible goes into a pool (`pool.py`).
3. Try a cheaper fleet. One more chain may use only the best plan's vehicles less one, or with a
   cheaper one in its place (`cheaper_fleets.py`).
4. Recombine. A set-covering problem picks the cheapest days of the pool that together serve every
   customer (`covering.py`, `partition.py`). Each such choice begins a chain, which is annealed
   briefly (`recombination.py`).
5. Anneal the best few chains again, and repeat from 3 until the effort is spent (`budget.py`), or
   for longer while a cheaper fleet has only just failed to fit. The cheapest feasible plan that
   was seen, the incumbent, is the answer.

If a fleet is so tight that no chain can load it, HiGHS packs the heavy customers (`packing.py`).
`settings.py` tunes these mechanisms or switches them off, and `docs/performance.md` says what each
is worth.
"""
