#!/usr/bin/env python3
"""Writes results.csv: a synthetic population, shaped like that of Bentley, Bishop and van der Meulen 2004.

No program was run. Each version is given some invented faults at random, and fails the demands
(v, t) in their regions.
"""

import random
from pathlib import Path

DEMANDS = [(v, t) for v in range(-10, 11) for t in range(21)]
# Each fault's region, and its probability in each of the two groups.
FAULTS = [
    (lambda v, t: True, {"Manual": 0.02, "Generated": 0.01}),
    (lambda v, t: v < 0, {"Manual": 0.10, "Generated": 0.02}),
    (lambda v, t: t == 0, {"Manual": 0.06, "Generated": 0.08}),
    (lambda v, t: v == 0, {"Manual": 0.03, "Generated": 0.10}),
    (lambda v, t: abs(v) * t > 120, {"Manual": 0.03, "Generated": 0.09}),
]

rng = random.Random(2004)
rows = ["version,group," + ",".join(f"v={v} t={t}" for v, t in DEMANDS)]
for number in range(1, 161):
    group = "Manual" if number <= 100 else "Generated"
    regions = [region for region, chance in FAULTS if rng.random() < chance[group]]
    cells = ("1" if any(region(v, t) for region in regions) else "0" for v, t in DEMANDS)
    rows.append(f"synthetic-{number},{group}," + ",".join(cells))
Path(__file__).with_name("results.csv").write_text("\n".join(rows) + "\n")
