#!/usr/bin/env python3
"""Times whole commands, and prints the tables of docs/performance.md.

The rows take turns, so that a slow spell of the machine affects both sides of a ratio. Those for populations need NumPy.
"""

import argparse
import fnmatch
import functools
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import plc_projects
from study_tables import write_plant, write_tables
from workbench_start import start_workbench

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = "examples/shutdown-system/shutdown.divcase"
NUMPY = """
import sys, numpy as np
width = len(open(sys.argv[1]).readline().split(','))
failed = np.loadtxt(sys.argv[1], delimiter=',', skiprows=1, usecols=range(1, width), dtype=np.float32)
theta = failed.mean(axis=0, dtype=np.float64)
common = (failed @ failed.T).astype(np.int64)
counts = common.diagonal()
signs = np.sign(common * failed.shape[1] - np.outer(counts, counts))[np.triu_indices(len(counts), 1)]
print(theta.mean(), (theta ** 2).mean(), np.bincount(signs + 1))
"""


@dataclass(frozen=True)
class Row:
    """The command is a function, so that only the inputs of the chosen rows are made."""

    name: str
    work: str
    command: Callable[[], list]
    against: str = ""
    reach: str = ""
    java_options: str = ""
    by_default: bool = True


class Inputs:
    """Writes each input into the folder when it is first wanted."""

    def __init__(self, divcase: str, folder: Path) -> None:
        self.divcase, self.folder = divcase, folder

    @functools.cache
    def study(self, writer: Callable[[Path, int], list[Path]], scale: int) -> Path:
        file = self.folder / f"{writer.__name__}{scale}.divcase"
        run([self.divcase, "import", *writer(self.folder, scale), "-o", file])
        return file

    @functools.cache
    def matrix(self, demands: int) -> Path:
        import numpy as np

        rng = np.random.default_rng(1)
        theta = rng.uniform(0.1, 0.23, demands)
        row = np.full(2 * demands, ord(","), np.uint8)
        file = self.folder / f"matrix{demands}.csv"
        with file.open("wb") as out:
            out.write(("version," + ",".join(f"d{x}" for x in range(demands)) + "\n").encode())
            for version in range(2666):
                row[1::2] = ord("0") + (rng.random(demands) < theta)
                out.write(f"v{version}".encode() + row.tobytes() + b"\n")
        return file

    @functools.cache
    def faults(self) -> Path:
        rng = random.Random(1)
        lines = (f"F{i},{rng.uniform(0.001, 0.1):.4g},{rng.uniform(1e-6, 1e-4):.4g}\n" for i in range(10_000))
        file = self.folder / "faults.csv"
        file.write_text("fault,probability,pfd\n" + "".join(lines))
        return file

    @functools.cache
    def projects(self) -> dict[str, Path]:
        """The PLC projects, by their files' suffixes."""
        return {file.suffix: file for file in plc_projects.write_projects(self.folder)}


def rows(made: Inputs, before: str | None) -> list[Row]:
    def ours(*words: object) -> Callable[[], list]:
        return lambda: [made.divcase, *(word() if callable(word) else word for word in words)]

    def export(study: object, kind: str) -> Callable[[], list]:
        return ours("export", study, "-o", made.folder / f"report.{kind}")

    def study(writer: Callable[[Path, int], list[Path]], scale: int) -> Callable[[], Path]:
        return lambda: made.study(writer, scale)

    def population(demands: int) -> Callable[[], list]:
        return ours("population", lambda: made.matrix(demands), "--one-means", "fail")

    def measure(suffix: str) -> Callable[[], list]:
        return ours("measure", lambda: made.projects()[suffix])

    def numpy() -> list:
        return [sys.executable, "-c", NUMPY, made.matrix(40_401)]

    example, large, heap = ROOT / EXAMPLE, study(write_tables, 1), "-Xmx512m"
    table = [
        Row("example", "`analyze` the shutdown example", ours("analyze", example)),
        Row("example-docx", "`export` it as DOCX", export(example, "docx"), "example", "≤ 2.5"),
        Row("large", "`analyze` the large study", ours("analyze", large)),
        Row("large-docx", "`export` it as DOCX", export(large, "docx"), "large", "≤ 3"),
        Row("large-pdf", "`export` it as PDF", export(large, "pdf"), "large"),
        Row("large-xlsx", "`export` it as XLSX", export(large, "xlsx"), "large"),
        Row("large-x10", "`analyze` ten times that study", ours("analyze", study(write_tables, 10)), "large"),
        Row("plant", "`analyze` 500 events and 40 functions", ours("analyze", study(write_plant, 1)), "example", "≤ 3", heap),
        Row("plant-x10", "`analyze` 5,000 events", ours("analyze", study(write_plant, 10)), "plant", "≤ 10", heap),
        Row("population", "`population`, 2,666 versions × 40,401 demands", population(40_401), java_options="-Xmx256m"),
        Row("population-avx2", "The same, held to AVX2", population(40_401), "population", "",
            "-Xmx256m -XX:UseAVX=2 -Ddivcase.pairs=tables"),
        Row("population-numpy", "The same with NumPy", numpy, "population", "≥ 3"),
        Row("population-x10", "Ten times the demands", population(404_010), "population", by_default=False),
        Row("faults", "`faults`, 10,000 of them", ours("faults", made.faults)),
        Row("plc", "`measure` 20,000 rungs in L5X", measure(".L5X"), java_options=heap),
        Row("plc-open", "The same in PLCopen XML", measure(".xml"), "plc", "", heap),
        Row("plc-text", "100,000 statements of structured text", measure(".st"), "plc", "≤ 2", heap),
    ]
    if before:
        old = Path(before).resolve().parent / EXAMPLE
        table += [
            Row("example-before", "`analyze` with the earlier release", lambda: [before, "analyze", old], "example", "≥ 1"),
            Row("plc-before", "Those rungs with the earlier release", lambda: [before, *measure(".L5X")()[1:]], "plc", "", heap),
        ]
    return table


def run(command: list, java_options: str = "") -> tuple[float, int]:
    """The seconds that it took, and its peak resident memory in MB."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("OPENBLAS_")}
    environment["DIVCASE_JAVA_OPTS"] = java_options
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status != 0:
            errors.seek(0)
            sys.exit(f"This failed: {' '.join(map(str, command))}\n{errors.read(2000)}")
    return seconds, usage.ru_maxrss // 1024


def time_commands(table: list[Row], runs: int) -> list[str]:
    commands = {row.name: row.command() for row in table}
    taken: dict[str, list[tuple[float, int]]] = {row.name: [] for row in table}
    for turn in range(runs):
        for row in table:
            seconds, peak = run(commands[row.name], row.java_options)
            taken[row.name].append((seconds, peak))
            print(f"{turn + 1}/{runs} {row.name}: {seconds:.2f} s, {peak} MB", file=sys.stderr)
    medians = {name: statistics.median(seconds for seconds, _ in each) for name, each in taken.items()}
    lines = ["| Row | Work | Time | Memory | Ratio | Aim |", "|---|---|---|---|---|---|"]
    for row in table:
        ratio = f"{medians[row.name] / medians[row.against]:.1f} × {row.against}" if row.against else ""
        peak = max(peak for _, peak in taken[row.name])
        lines.append(f"| {row.name} | {row.work} | {medians[row.name]:.2f} s | {peak} MB | {ratio} | {row.reach} |")
    return lines


def time_workbench(made: Inputs, runs: int) -> list[str]:
    example = shutil.copytree((ROOT / EXAMPLE).parent, made.folder / "example") / Path(EXAMPLE).name
    start_workbench(made.divcase, example, made.folder / "first")
    lines = ["| Study | Window visible | At rest | Peak memory |", "|---|---|---|---|"]
    for label, file in (("The shutdown example", example), ("The large study", made.study(write_tables, 1))):
        starts = [start_workbench(made.divcase, file, made.folder / f"space{n}-{file.stem}") for n in range(runs)]
        window, rest, peak = (statistics.median(column) for column in zip(*starts))
        lines.append(f"| {label} | {window:.1f} s | {rest:.1f} s | {peak:.0f} MB |")
    return lines


def choose(table: list[Row], patterns: list[str]) -> list[Row]:
    """The rows that were asked for, and those that their ratios need."""
    names = {row.name for row in table if row.by_default and not patterns}
    for pattern in set(patterns) - {"workbench"}:
        found = fnmatch.filter([row.name for row in table], pattern)
        if not found:
            sys.exit(f"There is no row {pattern}. The rows are: {', '.join(row.name for row in table)}, workbench")
        names.update(found)
    for row in reversed(table):
        if row.name in names:
            names.add(row.against)
    return [row for row in table if row.name in names]


def show(lines: list[str], write: bool) -> None:
    text = "\n".join(lines) + "\n"
    print(text)
    if write:
        page = ROOT / "docs/performance.md"
        page.write_text(re.sub(rf"{re.escape(lines[0])}\n(\|.*\n)*", lambda _: text, page.read_text("utf-8")), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", help="names or patterns, such as 'plant*'. 'workbench' needs xvfb-run")
    parser.add_argument("--runs", type=int, default=3, help="how often each row runs")
    parser.add_argument("--divcase", default=str(ROOT / "divcase"), help="the start script to time")
    parser.add_argument("--before", help="the start script of an earlier release, to compare with")
    parser.add_argument("--write", action="store_true", help="replace the tables in docs/performance.md")
    asked = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        made = Inputs(asked.divcase, Path(folder))
        table = choose(rows(made, asked.before), asked.rows)
        for script in filter(None, (asked.divcase, asked.before)):
            run([script, "--version"])  # It builds the product and fills its caches.
        if table:
            show(time_commands(table, asked.runs), asked.write)
        if "workbench" in asked.rows:
            show(time_workbench(made, asked.runs), asked.write)


if __name__ == "__main__":
    main()
