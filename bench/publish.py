"""Writes the benchmark's figures into README.md and docs/performance.md, and draws the chart.

Usage: publish.py RACES_FILE COMPILE_FILE PROJECT_FOLDER

In the pages, what stands between `<!-- NAME -->` and `<!-- end -->` is replaced.
"""

import json
import os
import platform
import re
import subprocess
import sys
from pathlib import Path

from races import Race, Races, contestants, megabytes_a_second, nanoseconds, speed, speeds

README_ROWS = {
    "device": "a device's status page",
    "ledger": "a ledger of dates and amounts",
    "comments": "a page of prose",
    "table": "a table of integers",
    "letter": "a letter",
    "strings": "JSON of strings",
    "doubles": "JSON of doubles",
}
README_RIVALS = {"snprintf": "`snprintf`", "plain C": "ordinary C", "tuned C": "tuned C",
                 "Mustache": "Mustache", "RapidJSON": "RapidJSON"}

# A heading, a group and its contestants.
CONDITIONS = [
    ("fixed data", "fixed", ["pfy structs", "pfy context"]),
    ("fixed, tuned C", "fixed", ["tuned C"]),
    ("tight buffer", "tight", ["pfy structs", "pfy context"]),
    ("stream", "stream", ["pfy structs", "pfy context"]),
    ("reversed keys", "keys", ["reversed"]),
    ("shuffled keys", "keys", ["shuffled"]),
    ("terminated", "terminated", ["pfy structs"]),
]

COLOURS = {"pfy structs": "#1456b8", "pfy whole": "#3f7bd6", "pfy context": "#6aa1ec",
           "tuned C": "#30363d", "plain C": "#7d8793", "snprintf": "#b6bec7",
           "RapidJSON": "#b6bec7"}
PANEL_WIDTH, PANEL_HEIGHT, LONGEST_BAR = 290, 160, 150


def markdown(heading: list[str], rows: list[list[str]], labels: int = 1) -> str:
    rule = ["---"] * labels + ["--:"] * (len(heading) - labels)
    return "\n".join(f"| {' | '.join(row)} |" for row in [heading, rule, *rows])


def ratio(times: float) -> str:
    return f"{times:.2f}" if times < 0.995 else f"{times:.1f}" if times < 9.95 else f"{times:.0f}"


def duration(time: float) -> str:
    return f"{time:.0f} ns" if time < 999.5 else f"{time / 1000:,.1f} µs"


def races_with(races: Races, group: str, name: str) -> dict[str, Race]:
    return {workload: groups[group] for workload, groups in races.items()
            if group in groups and name in contestants(groups[group])}


def speed_table(races: Races, names: list[str]) -> str:
    """Has a row for each workload that the last of these contestants renders."""
    return markdown(["", *names], [
        [workload, *(f"{ratio(speed(race, name))} ({duration(nanoseconds(race, name))})"
                     if name in contestants(race) else "" for name in names)]
        for workload, race in races_with(races, "varied", names[-1]).items()])


def readme_table(races: Races) -> str:
    def cell(race: Race, rival: str) -> str:
        return f"{ratio(speed(race, 'pfy structs', rival))}×" if rival in contestants(race) else ""

    return markdown(["pfy's speed against", *README_RIVALS.values()], [
        [label, *(cell(races[workload]["varied"], rival) for rival in README_RIVALS)]
        for workload, label in README_ROWS.items()])


def conditions_table(races: Races) -> str:
    return markdown(["", *(heading for heading, _, _ in CONDITIONS)], [
        [workload, *(" / ".join(ratio(speed(groups[group], name)) for name in names)
                     if group in groups else "" for _, group, names in CONDITIONS)]
        for workload, groups in races.items()])


def pull_table(races: Races) -> str:
    pulled = races_with(races, "pull", "pulled structs")
    rows = [[f"pfy {form}", *(f"{speed(race, f'streamed {form}', f'pulled {form}'):.2f}"
                              for race in pulled.values())] for form in ("structs", "context")]
    growth = speed(races["table"]["growth"], "100 rows", "1,000 rows")
    return (f"{markdown(['', *pulled], rows)}\n\nPulling a table with ten times the rows takes "
            f"{growth:.1f} times as long.")


def packed_table(races: Races) -> str:
    return markdown(["", "plain text", "packed text", "packed, in MB/s"], [
        [workload, *(duration(nanoseconds(race, name)) for name in ("plain text", "packed text")),
         f"{megabytes_a_second(race, workload, 'packed text'):,.0f}"]
        for workload, race in races_with(races, "packed", "packed text").items()])


def spread_table(races: Races) -> str:
    each = [speeds(groups["varied"], "pfy structs", "plain C") for groups in races.values()]
    return markdown(["pfy structs", *races], [
        [label, *(ratio(pick(found)) for found in each)]
        for label, pick in ((f"lowest of {len(each[0])}", min), ("highest", max))])


def compile_table(path: Path) -> str:
    rows = [line.split() for line in path.read_text().splitlines()[1:]]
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


def panel(workload: str, race: Race, left: int, top: int) -> list[str]:
    bars = {name: speed(race, name) for name in COLOURS if name in contestants(race)}
    start = left + 88
    shapes = [f'<text x="{start}" y="{top}" font-weight="bold">{workload}</text>']
    for row, (name, times) in enumerate(bars.items()):
        width = LONGEST_BAR * times / max(bars.values())
        y = top + 10 + 20 * row
        shapes += [
            f'<text x="{start - 8}" y="{y + 12}" text-anchor="end">{name}</text>',
            f'<rect x="{start}" y="{y}" width="{width:.1f}" height="15" fill="{COLOURS[name]}"/>',
            f'<text x="{start + width + 6:.1f}" y="{y + 12}">{ratio(times)}</text>']
    return shapes


def chart(races: Races) -> str:
    title = "Speed on varied data, as a multiple of plain C's (each panel has its own scale)"
    width, height = 3 * PANEL_WIDTH + 20, 50 + PANEL_HEIGHT * ((len(races) + 2) // 3)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        f'height="{height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" '
        'fill="#1f2328">',
        f"<title>{title}</title>",
        f'<rect width="{width}" height="{height}" rx="8" fill="#fff"/>',
        f'<text x="{width // 2}" y="30" font-size="17" text-anchor="middle">{title}</text>']
    for index, (workload, groups) in enumerate(races.items()):
        lines += panel(workload, groups["varied"], 10 + PANEL_WIDTH * (index % 3),
                       66 + PANEL_HEIGHT * (index // 3))
    return "\n".join([*lines, "</svg>\n"])


def fill(page: Path, parts: dict[str, str]) -> None:
    text = re.sub(rf"<!-- ({'|'.join(parts)}) -->.*?<!-- end -->",
                  lambda found: f"<!-- {found[1]} -->\n{parts[found[1]]}\n<!-- end -->",
                  page.read_text(encoding="utf-8"), flags=re.DOTALL)
    page.write_text(text, encoding="utf-8")


def main() -> None:
    times, compiles, project = (Path(path) for path in sys.argv[1:])
    all_races: Races = json.loads(times.read_text())
    races = {workload: groups for workload, groups in all_races.items() if "varied" in groups}
    by_hand = ["tuned C", "plain C"]

    fill(project / "README.md", {"speed": readme_table(races)})
    fill(project / "docs/performance.md", {
        "machine": machine(),
        "pages": speed_table(races, ["pfy structs", "pfy context", *by_hand, "snprintf"]),
        "peers": speed_table(races, ["{fmt}", "quicktemplate", "Mustache", "ctemplate"]),
        "json": speed_table(races,
                            ["pfy structs", "pfy whole", "pfy context", *by_hand, "RapidJSON"]),
        "conditions": conditions_table(races),
        "pull": pull_table(races),
        "packed": packed_table(all_races),
        "spread": spread_table(races),
        "compile": compile_table(compiles)})
    (project / "docs/performance.svg").write_text(chart(races), encoding="utf-8")


if __name__ == "__main__":
    main()
