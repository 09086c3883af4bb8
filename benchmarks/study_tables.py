#!/usr/bin/env python3
"""Writes the tables of a synthetic study: 4 trains, 1,000 subsystems and 10,000 demands, times SCALE.

Usage: study_tables.py FOLDER SCALE
Every demand has limits on its probability and every train a stated pfd1, which is the hardest case
for the bound over the listed demands.
"""

import random
import sys
from pathlib import Path

DENSITY = 2e-5
TRAINS = "ABCD"


def write_tables(folder: Path, scale: int) -> list[Path]:
    rng = random.Random(1)
    sizes = {t: [rng.randint(5, 60) for _ in range(250 * scale)] for t in TRAINS}
    count = 10_000 * scale
    needed = dict.fromkeys(TRAINS, 0)
    demands = ["demand,subsystems,probability_min,probability_max"]
    for number in range(1, count + 1):
        names = []
        for train in TRAINS:
            for index in rng.sample(range(len(sizes[train])), rng.randint(1, 4)):
                needed[train] += sizes[train][index]
                names.append(f"{train}{index + 1}")
        low, high = rng.uniform(0, 0.8) / count, rng.uniform(1.2, 5) / count
        demands.append(f"Demand {number},{';'.join(names)},{low:.3g},{high:.3g}")
    tables = {
        "processes": ["process,fault_density,measure", f"P,{DENSITY},io"],
        "systems": ["system,vote,target", "Large,2oo4,1e-6"],
        "trains": ["train,process,pfd1"] + [f"{t},P,{DENSITY * needed[t] / count:.3g}" for t in TRAINS],
        "subsystems": ["train,subsystem,io"]
        + [f"{t},{t}{i + 1},{size}" for t in TRAINS for i, size in enumerate(sizes[t])],
        "demands": demands,
    }
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(rows) + "\n")
    return [folder / f"{name}.csv" for name in tables]


if __name__ == "__main__":
    write_tables(Path(sys.argv[1]), int(sys.argv[2]))
