"""The step-by-step lesson, and the maps that it shares with `wgt solve`."""
