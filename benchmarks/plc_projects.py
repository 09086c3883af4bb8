"""Writes one large ladder program as L5X and as PLCopen XML, and five times as much structured text.

Each output has 20 rungs. They read its own inputs and earlier rungs, and some read the logic of another output in
the same area of 25, or of the first area, which stands for plant-wide trips. So cones overlap, and hold loops.
"""

import itertools
import random
from pathlib import Path

OUTPUTS, RUNGS_EACH, AREA = 1000, 20, 25


def rungs() -> list:
    """Each is two contacts in parallel, one in series, whether it has a timer, and a coil."""
    rng = random.Random(1)
    made = []
    for output, step in itertools.product(range(OUTPUTS), range(RUNGS_EACH)):
        chance = rng.random()
        other = output if chance > 0.1 else rng.randrange(AREA) + (output // AREA * AREA if chance > 0.01 else 0)
        previous = f"M{output}_{step - 1}" if step else f"I{output}_0"
        coil = f"Q{output}" if step == RUNGS_EACH - 1 else f"M{output}_{step}"
        contacts = (f"I{output}_{rng.randrange(4)}", f"M{other}_{rng.randrange(RUNGS_EACH - 1)}", previous)
        made.append((contacts, rng.random() < 0.3, coil))
    return made


def l5x(logic: list) -> str:
    tags = [f'<Tag Name="Q{o}" AliasFor="Rack:{o // 32}:O.Data.{o % 32}"/>' for o in range(OUTPUTS)]
    tags += [f'<Tag Name="I{n // 4}_{n % 4}" AliasFor="Rack:{n // 32}:I.Data.{n % 32}"/>' for n in range(4 * OUTPUTS)]
    text = (
        f'<Rung Number="{n}" Type="N"><Text><![CDATA[[XIC({a}) ,XIO({b}) ]XIC({c})'
        + (f"TON(T{n},?,?)XIC(T{n}.DN)" if timed else "")
        + f"OTE({coil});]]></Text></Rung>\n"
        for n, ((a, b, c), timed, coil) in enumerate(logic)
    )
    return (
        f'<RSLogix5000Content TargetType="Controller"><Controller><Tags>{"".join(tags)}</Tags><Programs>'
        f'<Program Name="P" MainRoutineName="Main"><Routines><Routine Name="Main" Type="RLL"><RLLContent>{"".join(text)}'
        "</RLLContent></Routine></Routines></Program></Programs></Controller></RSLogix5000Content>"
    )


def plcopen(logic: list) -> str:
    drawn = []

    def wires(*sources: int) -> str:
        bends = '<position x="10" y="20"/><position x="30" y="20"/>'
        lines = "".join(f'<connection refLocalId="{source}">{bends}</connection>' for source in sources)
        return f'<connectionPointIn><relPosition x="0" y="8"/>{lines}</connectionPointIn>'

    def draw(kind: str, content: str, attributes: str = "") -> int:
        drawn.append(
            f'<{kind} localId="{len(drawn)}" height="15" width="21"{attributes}><position x="10" y="20"/>{content}'
            f'<connectionPointOut><relPosition x="21" y="8"/></connectionPointOut></{kind}>\n'
        )
        return len(drawn) - 1

    for n, ((a, b, c), timed, coil) in enumerate(logic):
        rail = draw("leftPowerRail", "")
        legs = [draw("contact", f"{wires(rail)}<variable>{name}</variable>") for name in (a, b)]
        power = draw("contact", f"{wires(*legs)}<variable>{c}</variable>")
        if timed:
            pins = f'<inputVariables><variable formalParameter="IN">{wires(power)}</variable></inputVariables>'
            power = draw("block", pins, f' typeName="TON" instanceName="T{n}"')
        draw("rightPowerRail", wires(draw("coil", f"{wires(power)}<variable>{coil}</variable>")))
    points = [f'<variable name="Q{o}" address="%QX{o // 8}.{o % 8}"/>' for o in range(OUTPUTS)]
    points += [f'<variable name="I{n // 4}_{n % 4}" address="%IX{n // 8}.{n % 8}"/>' for n in range(4 * OUTPUTS)]
    return (
        '<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous><pou name="P" pouType="program">'
        f'<interface><localVars>{"".join(points)}</localVars></interface><body><LD>{"".join(drawn)}</LD></body>'
        "</pou></pous></types></project>"
    )


def structured_text(logic: list) -> str:
    """Five statements for each rung, in a program for each area."""
    points = [f"Q{o} AT %QX{o // 8}.{o % 8} : BOOL;" for o in range(OUTPUTS)]
    points += [f"I{n // 4}_{n % 4} AT %IX{n // 8}.{n % 8} : BOOL;" for n in range(4 * OUTPUTS)]
    points += [f"{coil} : BOOL;" for _, _, coil in logic if coil.startswith("M")]
    lines = ["VAR_GLOBAL", *points, "END_VAR"]
    size = AREA * RUNGS_EACH
    for first in range(0, len(logic), size):
        area = list(enumerate(logic[first:first + size]))
        lines += [f"PROGRAM Area{first // size}", "VAR"]
        lines += [f"  Ask{n} : BOOL; Held{n} : {'TON' if timed else 'INT'};" for n, (_, timed, _) in area]
        lines.append("END_VAR")
        for n, ((a, b, c), timed, coil) in area:
            lines += [f"Ask{n} := {a} OR NOT {b};", f"IF {c} THEN"]
            if timed:
                lines += [f"  Held{n}(IN := Ask{n}, PT := T#2s);", f"  {coil} := Held{n}.Q;"]
            else:
                lines += [f"  Held{n} := Held{n} + 1;", f"  {coil} := Ask{n} AND Held{n} > 3;"]
            lines += ["ELSE", f"  {coil} := FALSE;", "END_IF;"]
        lines.append("END_PROGRAM")
    programs = [f"PROGRAM Area{n} WITH Cycle : Area{n};" for n in range(len(logic) // size)]
    lines += ["CONFIGURATION Plant", "TASK Cycle(INTERVAL := T#20ms);", *programs, "END_CONFIGURATION"]
    return "\n".join(lines)


def write_projects(folder: Path) -> list:
    logic = rungs()
    writers = {"logix.L5X": l5x, "plcopen.xml": plcopen, "text.st": structured_text}
    files = {folder / name: write(logic) for name, write in writers.items()}
    for file, text in files.items():
        file.write_text(text)
    return list(files)
