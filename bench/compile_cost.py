"""Measures pfyc and the C compiler on large templates.

Usage: compile_cost.py PFYC INCLUDE_FOLDER
"""

import os
import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

FIELDS = 100
BYTES_PER_TAG = 100
WORDS = "the sensor on shelf was moved after its voltage rose and then fell again".split()

# The most that 10,000 tags may cost: pfyc's milliseconds and megabytes, the C compiler's seconds.
TARGETS = (100, 50, 20)


def header() -> str:
    fields = "".join(
        f"    const char *text{i};\n    unsigned number{i};\n    bool flag{i};\n"
        for i in range(FIELDS))
    return ("#include <stdbool.h>\n#include <stddef.h>\n"
            "struct item { const char *name; int size; };\n"
            f"struct page {{\n{fields}"
            "    const struct item *items;\n"
            "    size_t items_count;\n};\n")


def template(tags: int) -> str:
    """Of every 20 tags, 10 are plain, 6 make two branches and 4 a loop. No two texts are equal."""
    chance = random.Random(1)
    parts = []
    for _ in range(tags // 20):
        field = chance.randrange(FIELDS - 5)
        block = [f"[{kind}{field + i}]" for i in range(5) for kind in ("TEXT", "NUMBER")]
        for i in range(2):
            block += [f"[IF FLAG{field + i}]", f'[TEXT{field + i} | "none"]', "[END]"]
        block += ["[FOR ITEM IN ITEMS]", "[ITEM.NAME]", "[ITEM.SIZE]", "[END]"]
        for tag in block:
            words = " ".join(chance.choices(WORDS, k=30))
            parts.append(f"<p>{words[:BYTES_PER_TAG - len(tag) - 8]}</p>\n{tag}")
    return "".join(parts)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: list[str], folder: Path, runs: int) -> tuple[float, float]:
    """The least seconds and the peak megabytes. A child of Python would inherit its peak."""
    seconds = []
    for _ in range(runs):
        start = processor_seconds()
        subprocess.run(["time", "-f%M", "-opeak", *command], cwd=folder, check=True)
        seconds.append(processor_seconds() - start)
    return min(seconds), int((folder / "peak").read_text()) * 1024 / 1e6


def report(pfyc: str, include: str, folder: Path, binding: str, tags: int) -> None:
    options = ["--struct=page", "--header=data.h"] if binding == "structs" else []
    seconds, megabytes = measure([pfyc, "page.html.pfy", "-o", "page.c", *options], folder,
                                 5 if tags <= 10_000 else 1)
    figures = [seconds * 1000, megabytes]
    if tags <= 10_000:
        compiler = [os.environ.get("CC", "cc"), "-O2", "-c", "-I", include, "page.c"]
        figures.append(measure(compiler, folder, 1)[0])

    missed = tags == 10_000 and any(got >= most for got, most in zip(figures, TARGETS))
    cells = "  ".join(f"{figure:8.1f}" for figure in figures)
    print(f"{binding:8}  {tags:8}  {cells}{'  MISSED' if missed else ''}", flush=True)


def main() -> None:
    pfyc, include = (os.path.abspath(path) for path in sys.argv[1:])
    print(f"{'binding':8}  {'tags':>8}  {'pfyc ms':>8}  {'pfyc MB':>8}  {'cc -O2 s':>8}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "data.h").write_text(header())
        for binding in ("structs", "context"):
            for tags in (1_000, 10_000, 100_000):
                (folder / "page.html.pfy").write_text(template(tags))
                report(pfyc, include, folder, binding, tags)


if __name__ == "__main__":
    main()
