"""Writes the benchmark's figures into docs/performance.md, and draws docs/performance.svg.

Usage: publish.py RACES_FILE COMPILE_FILE DOCS_FOLDER

In the page, what stands between `<!-- NAME -->` and `<!-- end -->` is replaced.
"""

import os
import platform
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

WORKLOADS = ("table", "league", "letter", "comments")
CONTESTANTS = ("pfy structs", "pfy context", "plain C", "{fmt}", "quicktemplate", "ctemplate",
               "snprintf")
CONDITIONS = {
    "varied": "varied data",
    "json": "JSON",
    "terminated": "terminated strings",
    "tight": "a buffer that just fits",
    "stream": "a 1,460-byte stream",
    "reversed": "keys in reverse order",
}
COLOURS = {"pfy structs": "#1456b8", "pfy context": "#6aa1ec", "plain C": "#59636e"}
PEER_COLOUR = "#b6bec7"


class Result(NamedTuple):
    nanoseconds: float
    speed: float


# By group, workload and contestant.
Results = dict[tuple[str, str, str], Result]


def read_rows(path: str) -> list[list[str]]:
    return [re.split(r" {2,}", line.strip()) for line in Path(path).read_text().splitlines()[1:]]


def markdown(heading: list[str], rows: list[list[str]], labels: int = 1) -> str:
    rule = ["---"] * labels + ["--:"] * (len(heading) - labels)
    return "\n".join(f"| {' | '.join(row)} |" for row in [heading, rule, *rows])


def ratio(speed: float) -> str:
    return f"{speed:.2f}" if speed < 1 else f"{speed:.1f}"


def duration(nanoseconds: float) -> str:
    return f"{nanoseconds:.0f} ns" if nanoseconds < 1000 else f"{nanoseconds / 1000:,.1f} µs"


def main_table(results: Results) -> str:
    def cell(result: Result) -> str:
        return f"{ratio(result.speed)} ({duration(result.nanoseconds)})"

    return markdown(["", *WORKLOADS], [
        [name, *(cell(results["main", workload, name]) for workload in WORKLOADS)]
        for name in CONTESTANTS])


def conditions_table(results: Results) -> str:
    def cell(key: tuple[str, str, str]) -> str:
        return ratio(results[key].speed) if key in results else ""

    names = ["pfy structs", "pfy context", "{fmt}"]
    return markdown(["condition", "workload", *names], [
        [CONDITIONS[group], workload, *(cell((group, workload, name)) for name in names)]
        for group, workload, contestant in results
        if group in CONDITIONS and contestant == "plain C"], labels=2)


def pull_table(results: Results) -> str:
    rows = [[name, *(f"{1 / results['pull', workload, name].speed:.2f}" for workload in WORKLOADS)]
            for name in CONTESTANTS[:2]]
    short, long = (results["growth", "table", f"{count} rows"] for count in ("100", "1,000"))
    return (f"{markdown(['', *WORKLOADS], rows)}\n\nPulling a table with ten times the rows takes "
            f"{long.nanoseconds / short.nanoseconds:.1f} times as long.")


def compile_table(rows: list[list[str]]) -> str:
    return markdown(["binding", "tags", "pfyc's time", "pfyc's memory", "`cc -O2`"], [
        [row[0], f"{int(row[1]):,}", f"{float(row[2]):,.0f} ms", f"{float(row[3]):.0f} MB",
         f"{row[4]} s" if len(row) > 4 else ""] for row in rows])


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    text = cpuinfo.read_text() if cpuinfo.exists() else ""
    facts = dict(re.findall(r"^(.+?)\s*: (.*)$", text, re.MULTILINE))
    processor = facts.get("model name", platform.machine())
    if "cpu family" in facts:
        processor += f" (family {facts['cpu family']}, model {facts['model']})"
    flags = facts.get("flags", "").split()
    widest = "AVX-512" if "avx512_vbmi2" in flags else "AVX2" if "avx2" in flags else "no AVX2"
    version = subprocess.run([os.environ.get("CC", "cc"), "-v"], capture_output=True, text=True)
    compiler = re.findall(r"(\w+) version ([\d.]+)", version.stderr)[0]
    return (f"Measured on {'a virtual' if 'hypervisor' in flags else 'an'} {processor} "
            f"with {widest}, built by {' '.join(compiler)}.")


def panel(results: Results, workload: str, left: int, top: int, scale: float) -> list[str]:
    start = left + 104
    shapes = [f'<text x="{start}" y="{top}" font-weight="bold">{workload}</text>']
    for row, name in enumerate(CONTESTANTS):
        speed = results["main", workload, name].speed
        y = top + 10 + 20 * row
        shapes += [
            f'<text x="{start - 8}" y="{y + 12}" text-anchor="end">{name}</text>',
            f'<rect x="{start}" y="{y}" width="{speed * scale:.1f}" height="15" '
            f'fill="{COLOURS.get(name, PEER_COLOUR)}"/>',
            f'<text x="{start + speed * scale + 6:.1f}" y="{y + 12}">{ratio(speed)}</text>']
    return shapes


def chart(results: Results) -> str:
    title = "Speed as a multiple of hand-written C (longer is faster)"
    scale = 250 / max(result.speed for key, result in results.items() if key[0] == "main")
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 420" width="820" height="420" '
        'role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">',
        f"<title>{title}</title>",
        '<rect width="820" height="420" rx="8" fill="#fff"/>',
        f'<text x="410" y="30" font-size="17" text-anchor="middle">{title}</text>']
    for index, workload in enumerate(WORKLOADS):
        lines += panel(results, workload, 10 + 400 * (index % 2), 66 + 182 * (index // 2), scale)
    return "\n".join([*lines, "</svg>\n"])


def main() -> None:
    races, compiles, docs = sys.argv[1:]
    results = {(row[0], row[1], row[2]): Result(float(row[3]), float(row[4]))
               for row in read_rows(races)}
    parts = {"main": main_table(results), "conditions": conditions_table(results),
             "pull": pull_table(results), "compile": compile_table(read_rows(compiles)),
             "machine": machine()}

    page = Path(docs, "performance.md")
    text = re.sub(r"<!-- (\w+) -->.*?<!-- end -->",
                  lambda found: f"<!-- {found[1]} -->\n{parts[found[1]]}\n<!-- end -->",
                  page.read_text(encoding="utf-8"), flags=re.DOTALL)
    page.write_text(text, encoding="utf-8")
    Path(docs, "performance.svg").write_text(chart(results), encoding="utf-8")


if __name__ == "__main__":
    main()
