#!/usr/bin/env python3
"""Writes the tables of synthetic studies.

Usage: study_tables.py FOLDER SCALE [plant]
"""

import random
import sys
from pathlib import Path

DENSITY = 2e-5
TRAINS = "ABCD"


def write_tables(folder: Path, scale: int) -> list[Path]:
    """4 trains, with 1,000 subsystems and 10,000 demands times the scale.

    Every demand has limits on its probability and every train a stated pfd1, which is the hardest case
    for the bound over the listed demands.
    """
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
    return write(folder, tables)


def write_plant(folder: Path, scale: int) -> list[Path]:
    """40 functions, and 500 events times the scale. Each event requires one to five functions.

    Two platforms of four divisions back each other up, but the second performs only every other function. They share a
    library and a priority module. Some events also rely on a transmitter, take no credit for a division, or have an
    operator's help. So few events pose the same problem.
    """
    rng = random.Random(1)
    functions = [f"F{n}" for n in range(40)]
    sizes = [f"{t}1,{t} {f},{rng.randint(8, 60)}" for t in "AB" for f in functions[:: 1 if t == "A" else 2]]
    sizes += [f"Priority,P {f},{rng.randint(2, 10)}" for f in functions]
    events, helped = [], []
    for n in range(500 * scale):
        required = rng.sample(functions, rng.randint(1, 5)) + ["Transmitter"] * (rng.random() < 0.3)
        excluded = rng.choice(["A2", "B2", "B1;B2;B3"]) if rng.random() < 0.2 else ""
        events.append(f"Event {n},{10 ** rng.uniform(-5, -1):.2g},{';'.join(required)},{excluded}")
        if rng.random() < 0.3:
            helped.append(f"Event {n},Operator,{rng.choice([0.01, 0.03, 0.1])}")
    tables = {
        "processes": ["process,fault_density,measure", "PA,1e-5,io", "PB,1e-4,io", "PP,1e-6,io"],
        "systems": ["system,target_frequency,common_cause", f"Plant,{scale}e-3/yr,1e-6"],
        "trains": ["train,kind,process,same_software_as,pfd1,pfd_each_event", "A1,,PA,,,", "B1,,PB,,,"]
        + [f"{t}{n},,,{t}1,," for t in "AB" for n in (2, 3, 4)]
        + ["Priority,,PP,,,", "Transmitter,,,,,8e-6", "Library,,,,,2e-6", "Breakers,hardware,,,1e-6,"]
        + ["Operator,operator,,,,"],
        "voters": ["voter,vote,inputs", "Primary,2oo4,A1;A2;A3;A4", "Diverse,2oo4,B1;B2;B3;B4"]
        + ["Either,1oo2,Primary;Diverse", "Automatic,2oo2,Either;Library", "Any,1oo2,Automatic;Operator"],
        "subsystems": ["train,subsystem,io", *sizes],
        "functions": ["function,performed_by,subsystems"]
        + [f"{f},Any;Priority;Breakers,A {f};P {f}" + f";B {f}" * (n % 2 == 0) for n, f in enumerate(functions)],
        "demands": ["demand,frequency,requires,not_credited", *events],
        "difficulties": ["demand,train,theta", *helped],
    }
    return write(folder, tables)


def write(folder: Path, tables: dict[str, list[str]]) -> list[Path]:
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(rows) + "\n")
    return [folder / f"{name}.csv" for name in tables]


if __name__ == "__main__":
    (write_plant if sys.argv[3:] == ["plant"] else write_tables)(Path(sys.argv[1]), int(sys.argv[2]))
