#!/usr/bin/env python3
"""Compiles random expressions under UBSan, and compares them with Python's exact arithmetic.

usage: exact.py PFYC WORK SEED COUNT CC [CFLAG...]
"""
import math
import random
import struct
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Union

HERE = Path(__file__).resolve().parent
LEAST, MOST = -2**63, 2**64 - 1
SAMPLES = 40
PULLING = """#include "bound.h"
#include "subject.h"
static bound_state state;
void start_pulling(const struct numbers *data) { bound_start(&state, data); }
pfy_status pull(char *buf, size_t size, size_t *len) { return bound_read(&state, buf, size, len); }
"""


class Single(float):
    """A C float."""


Value = Union[None, bool, int, float]
Data = dict[str, Value]


def single(number: Union[int, float]) -> Single:
    if isinstance(number, int) and abs(number) >= 2**53:  # a sticky bit spares a second rounding
        cut = abs(number).bit_length() - 40
        size = (abs(number) >> cut | (abs(number) % 2**cut != 0)) << cut
        number = size if number > 0 else -size
    try:
        return Single(struct.unpack("f", struct.pack("f", number))[0])
    except OverflowError:
        return Single(math.copysign(math.inf, number))


def span(bits: int, signed: bool) -> tuple[int, int]:
    return (-2**(bits - 1), 2**(bits - 1) - 1) if signed else (0, 2**bits - 1)


INTEGERS = {
    "u8": span(8, False), "i8": span(8, True), "u16": span(16, False), "i16": span(16, True),
    "u32": span(32, False), "i32": span(32, True), "u64": span(64, False), "i64": span(64, True),
    "plain": span(32, True), "slong": span(8 * struct.calcsize("l"), True),
    "ulong": span(8 * struct.calcsize("l"), False), "bits": span(3, False), "sbits": span(5, True),
    "tick": span(32, False), "offset": span(64, True), "maybe": span(16, True),
}
REALS = ["gain", "single", "twice"]
LEVELS = {-2: "LEVEL_LOW", 0: "LEVEL_OFF", 70000: "LEVEL_HIGH"}
TABLE = [7, -32768, 0, 32767]
EDGES = [2**n + d for n in (7, 8, 15, 16, 31, 32, 63, 64) for d in (-1, 0) if 2**n + d <= MOST]
LITERALS = [0, 1, 1, 2, 3, 7, 10, 16, 31, 32, 60, 63, 64, 100, 255, 1000, 86400] * 2 + EDGES


def quotient(left: int, right: int) -> int:
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


OPERATORS: dict[str, tuple[int, Callable[[int, int], Union[int, None]]]] = {
    "*": (10, lambda a, b: a * b),
    "/": (10, lambda a, b: quotient(a, b) if b else None),
    "%": (10, lambda a, b: a - quotient(a, b) * b if b else None),
    "+": (9, lambda a, b: a + b),
    "-": (9, lambda a, b: a - b),
    "<<": (8, lambda a, b: a << b if 0 <= b < 64 else None),
    ">>": (8, lambda a, b: a >> b if 0 <= b < 64 else None),
    "&": (5, lambda a, b: a & b),
    "^": (4, lambda a, b: a ^ b),
    "|": (3, lambda a, b: a | b),
}


@dataclass
class Term:
    text: str
    run: Callable[[Data], Value]
    rank: int = 20
    is_literal: bool = False

    def within(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"


def compute(symbol: str, left: Value, right: Value, with_literal: bool) -> Value:
    if left is None or right is None:
        return None
    if isinstance(left, int) and isinstance(right, int):
        exact = OPERATORS[symbol][1](int(left), int(right))
        return exact if exact is not None and LEAST <= exact <= MOST else None
    kinds = {type(left), type(right)}
    is_single = Single in kinds and (with_literal or float not in kinds)

    def convert(number: Union[int, float]) -> float:
        return single(number) if is_single else float(number)

    a, b = convert(left), convert(right)
    if symbol == "/":
        return convert(a / b) if b else None
    return convert(a * b if symbol == "*" else a + b if symbol == "+" else a - b)


def negate(value: Value) -> Value:
    if isinstance(value, Single):
        return single(-value)
    return -value if isinstance(value, float) else compute("-", 0, value, True)


def extreme(pick: Callable[[int, int], int], left: Value, right: Value) -> Value:
    return None if left is None or right is None else pick(int(left), int(right))


def less(left: Value, right: Value) -> bool:
    return left is not None and right is not None and left < right


def item(index: Value) -> Value:
    return TABLE[int(index)] if index is not None and 0 <= index < len(TABLE) else None


def leaf(dice: random.Random, reals: bool) -> Term:
    if dice.random() < 0.35:
        number: Union[int, float] = dice.choice(LITERALS)
        if reals and dice.random() < 0.5:
            number = dice.choice([0.5, 2.0, 1000.0])
        text = hex(number) if isinstance(number, int) and dice.random() < 0.2 else str(number)
        return Term(text, lambda data: number, is_literal=True)
    name = dice.choice([*INTEGERS, "u8", "i16", "u32"] + REALS * 4 * reals)
    return Term(name.upper(), lambda data: data[name])


def binary(dice: random.Random, left: Term, right: Term, reals: bool) -> Term:
    symbol = dice.choice(list("+-*/") if reals else list(OPERATORS))
    rank = OPERATORS[symbol][0]
    with_literal = left.is_literal or right.is_literal
    text = f"{left.within(rank)} {symbol} {right.within(rank + 1)}"
    return Term(f"({text})" if symbol == "|" else text,
                lambda data: compute(symbol, left.run(data), right.run(data), with_literal),
                20 if symbol == "|" else rank, left.is_literal and right.is_literal)


def term(dice: random.Random, depth: int, reals: bool) -> Term:
    if depth == 0 or dice.random() < 0.1:
        return leaf(dice, reals)
    a, b = term(dice, depth - 1, reals), term(dice, dice.randrange(depth), reals)
    form = dice.randrange(22)
    if form == 0:
        return Term(f"-{a.within(12)}", lambda data: negate(a.run(data)), 11, a.is_literal)
    if form == 1:
        test, bound = leaf(dice, False), term(dice, depth - 1, False)
        if not (test.is_literal and bound.is_literal):
            return Term(
                f"{test.text} < {bound.within(8)} ? {a.text} : {b.text}",
                lambda data: (a if less(test.run(data), bound.run(data)) else b).run(data), 1)
    if form == 2:
        name = dice.choice(["on", "level"])
        return binary(dice, a, Term(name.upper(), lambda data: data[name]), reals)
    if form == 3 and not reals:
        return Term(f"~{a.within(12)}", lambda data: compute("^", a.run(data), -1, True), 11,
                    a.is_literal)
    if form == 4 and not reals:
        return Term(f"TABLE[{a.text}]", lambda data: item(a.run(data)))
    if form == 5 and not reals:
        pick = dice.choice([min, max])
        return Term(f"{pick.__name__.upper()}(({a.text}), ({b.text}))",
                    lambda data: extreme(pick, a.run(data), b.run(data)))
    if form == 6 and not reals:
        return Term(f"ABS(({a.text}))",
                    lambda data: extreme(lambda n, _: abs(n), a.run(data), 0))
    return binary(dice, a, b, reals)


def line(dice: random.Random) -> Term:
    """A line of the template, and the one value that it prints."""
    reals = dice.random() < 0.2
    a, b = term(dice, dice.randint(1, 3), reals), term(dice, 1, reals)
    form = dice.randrange(12)
    if form == 0:
        return Term(f"[IF 1][SET V = {a.text} | {b.text}][= V * 1][END]",
                    lambda data: b.run(data) if a.run(data) is None else a.run(data))
    if form == 1 and not reals:
        return Term(f"[IF {a.within(8)} < {b.within(8)}]1[ELSE]0[END]",
                    lambda data: int(less(a.run(data), b.run(data))))
    if form == 2 and not reals:
        return Term(f'[= FORMAT("%d", {a.text})]', a.run)
    if form == 3 and not reals:
        return Term(f"[FOR N IN {a.text} TO {a.within(9)} + 2][IF LOOP.LAST][N][END][END]",
                    lambda data: compute("+", a.run(data), 2, True))
    return Term(f"[= {a.text}]", a.run)


def sample(dice: random.Random) -> Data:
    data: Data = {}
    for name, (least, most) in INTEGERS.items():
        near = [least, least + 1, most, most - 1, dice.randint(least, most), -1, 0, 1, 2,
                dice.randint(-70, 70), dice.choice(EDGES)]
        data[name] = dice.choice([n for n in near if least <= n <= most])
    for name in REALS:
        number = dice.choice([0.0, -1.5, 3.3, 1e30, dice.uniform(-1000, 1000)])
        data[name] = number if name == "twice" else single(number)
    data["on"] = dice.random() < 0.5
    data["level"] = dice.choice(list(LEVELS))
    if dice.random() < 0.3:
        data["maybe"] = None
    return data


def in_c(value: Value) -> str:
    if isinstance(value, float):
        return value.hex() + "f" * isinstance(value, Single)
    number = int(value or 0)
    return "INT64_MIN" if number == LEAST else f"{number}{'u' * (number >= 2**63)}"


def as_value(value: Value) -> str:
    if value is None:
        return "PFY_NIL"
    kinds: dict[type, str] = {bool: "BOOL", Single: "FLOAT", float: "DOUBLE"}
    return f"PFY_{kinds.get(type(value), 'UINT' if value >= 2**63 else 'INT')}({in_c(value)})"


def samples_in_c(samples: list[Data]) -> str:
    items = ", ".join(as_value(number) for number in TABLE)
    text = f"{PULLING}static const pfy_value table[] = {{{items}}};\n"
    structs = []
    for i, data in enumerate(samples):
        entries = "".join(f'PFY_ENTRY("{name}", {as_value(data[name])}), ' for name in data)
        text += f"static const int16_t maybe_{i}[] = {{{in_c(data['maybe'])}}};\n"
        entries += 'PFY_ENTRY("table", PFY_LIST(table))'
        text += f"static const pfy_entry map_{i}[] = {{{entries}}};\n"
        fields = {name: in_c(value) for name, value in data.items()}
        fields["maybe"] = f"{int(data['maybe'] is not None)} ? maybe_{i} : NULL"
        fields["table"] = str(TABLE).replace("[", "{").replace("]", "}")
        structs.append("{" + ", ".join(f".{name} = {fields[name]}" for name in fields) + "}")
    contexts = ", ".join(f"PFY_MAP(map_{i})" for i in range(len(samples)))
    return (f"{text}const struct numbers samples[] = {{{', '.join(structs)}}};\n"
            f"const pfy_context contexts[] = {{{contexts}}};\n"
            f"const size_t sample_count = {len(samples)};\n")


def agrees(text: str, value: Value) -> bool:
    if not isinstance(value, float):
        return text == ("" if value is None else str(value))
    if not text or text.lstrip("-").isdigit():
        return False
    printed = single(float(text)) if isinstance(value, Single) else float(text)
    return repr(float(printed)) == repr(float(value))


def main() -> int:
    pfyc, folder, seed, count, *compiler = sys.argv[1:]
    dice = random.Random(int(seed))
    lines = [line(dice) for _ in range(int(count))]
    samples = [sample(dice) for _ in range(SAMPLES)]
    work = Path(folder)
    root = HERE.parents[2]

    work.mkdir(parents=True, exist_ok=True)
    (work / "exact.pfy").write_text("".join(f"{one.text}\n" for one in lines))
    (work / "samples.c").write_text(samples_in_c(samples))
    bound = [f"--header={HERE}/numbers.h", "--struct=numbers", "--pull"]
    for name, options in (("bound", bound), ("dynamic", list[str]())):
        done = subprocess.run([pfyc, "exact.pfy", "--missing=empty", f"--name={name}", "-o",
                               f"{name}.c", *options], cwd=work, stderr=subprocess.PIPE, text=True)
        if done.returncode:
            sys.exit(done.stderr)
    subprocess.run([*compiler, "-fsanitize=undefined,float-cast-overflow",
                    "-fno-sanitize-recover=all", "-ffp-contract=off", "-Wall", "-Wextra",
                    "-Wconversion", "-pedantic", "-Werror", "-I.", f"-I{HERE}", f"-I{HERE}/system",
                    f"-I{root}/include", "-o", "driver", "bound.c", "dynamic.c", "samples.c",
                    f"{HERE}/driver.c",
                    f"{root}/runtime/kernels/pfy_kernel_wide.c",
                    f"{root}/runtime/values/pfy_arithmetic.c",
                    str(Path(pfyc).parent / "runtime/libpfy.a")], cwd=work, check=True)

    printed = iter(subprocess.check_output([work / "driver"], text=True).split("\n"))
    faults: dict[str, str] = {}
    for data in samples:
        values = [one.run(data) for one in lines]
        for way in ("with structs", "pulled", "with a context"):
            for one, value, text in zip(lines, values, printed):
                if not agrees(text, value):
                    read = {name: data[name] for name in data if name.upper() in one.text}
                    faults.setdefault(one.text, f"{way}: {text!r}, not {value!r}, for {read}")
    for text, fault in faults.items():
        print(f"{text}\n    {fault}")
    print(f"{len(lines) - len(faults)} of {len(lines)} expressions agree on {SAMPLES} samples")
    return bool(faults) or list(printed) != [""]


if __name__ == "__main__":
    sys.exit(main())
