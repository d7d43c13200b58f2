"""Times the races in several processes, and prints the median ratios beside their targets.

Usage: races.py BUILD_FOLDER PROCESSES SWEEPS GROUP WORKLOAD...

The group `all` stands for every group. The times are also kept in BUILD_FOLDER/races.json.
"""

import json
import subprocess
import sys
from pathlib import Path
from statistics import median
from typing import NamedTuple

# Nanoseconds for a render, by contestant. The first is the baseline.
Sweep = dict[str, float]

# The sweeps of each process.
Race = list[list[Sweep]]

# By workload and group.
Races = dict[str, dict[str, Race]]


class Target(NamedTuple):
    group: str
    workload: str  # or "" for all
    contestant: str
    speed: float
    rival: str = "plain C"


# The first that applies to a contestant counts.
TARGETS = [
    Target("varied", "device", "pfy structs", 10, "snprintf"),
    Target("varied", "device", "pfy context", 5, "snprintf"),
    Target("varied", "table", "pfy structs", 5),
    Target("varied", "comments", "pfy structs", 3.2),
    Target("varied", "", "pfy whole", 1 / 1.1, "pfy structs"),
    Target("varied", "", "pfy structs", 1),
    Target("varied", "", "pfy context", 1),
    Target("fixed", "table", "pfy structs", 5),
    Target("fixed", "table", "pfy context", 3),
    Target("fixed", "league", "pfy structs", 2.5),
    Target("fixed", "league", "pfy context", 1.5),
    Target("fixed", "letter", "pfy structs", 1.5),
    Target("fixed", "letter", "pfy context", 0.9),
    Target("fixed", "comments", "pfy structs", 5),
    Target("fixed", "comments", "pfy context", 3.5),
    Target("tight", "", "pfy structs", 1),
    Target("stream", "", "pfy structs", 1),
    Target("stream", "", "pfy context", 1),
    Target("keys", "", "reversed", 1),
    Target("keys", "", "shuffled", 1),
    Target("terminated", "", "pfy structs", 1),
    Target("pull", "", "pulled structs", 0.5, "streamed structs"),
    Target("pull", "", "pulled context", 0.5, "streamed context"),
]

LEAST_UNPACKING_RATE = 150
WORKLOADS = Path(__file__).parent / "workloads"


def contestants(race: Race) -> list[str]:
    return list(race[0][0])


def nanoseconds(race: Race, name: str) -> float:
    return median(median(sweep[name] for sweep in process) for process in race)


def speeds(race: Race, name: str, rival: str) -> list[float]:
    """One for each process. Only times from one sweep are divided, as the host's pace drifts."""
    return [median(sweep[rival] / sweep[name] for sweep in process) for process in race]


def speed(race: Race, name: str, rival: str = "plain C") -> float:
    return median(speeds(race, name, rival))


def megabytes_a_second(race: Race, workload: str, name: str) -> float:
    """For a race on fixed data."""
    return 1000 * (WORKLOADS / f"{workload}.expected").stat().st_size / nanoseconds(race, name)


def run_process(program: Path, workload: str, sweeps: str, group: str) -> dict[str, list[Sweep]]:
    command = [str(program), str(WORKLOADS), workload, sweeps, *([] if group == "all" else [group])]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        sys.exit(f"{command[0]} failed with status {done.returncode}")
    found: dict[str, list[Sweep]] = {}
    for line in done.stdout.splitlines():
        name, *times = line.split("\t")
        pairs = (time.split("=") for time in times)
        found.setdefault(name, []).append({key: float(value) for key, value in pairs})
    return found


def verdict(race: Race, group: str, workload: str, name: str) -> str:
    if name == "packed text":
        got = megabytes_a_second(race, workload, name)
        missed = "  MISSED" if got < LEAST_UNPACKING_RATE else ""
        return f"  {got:.0f} of {LEAST_UNPACKING_RATE} MB/s{missed}"
    for target in TARGETS:
        if (target.group, target.contestant) == (group, name) and target.workload in ("", workload):
            got = speed(race, name, target.rival)
            missed = "  MISSED" if got < target.speed else ""
            return f"  {got:.2f} of {target.speed:.3g} x {target.rival}{missed}"
    return ""


def print_races(races: Races) -> None:
    print(f"{'workload':9} {'group':10} {'contestant':16} {'ns':>10} {'speed':>6} "
          f"{'processes':>12}  target")
    for workload, groups in races.items():
        for group, race in groups.items():
            for name in contestants(race):
                each = speeds(race, name, contestants(race)[0])
                spread = f"{min(each):.2f}-{max(each):.2f}"
                print(f"{workload:9} {group:10} {name:16} {nanoseconds(race, name):10.1f} "
                      f"{median(each):6.2f} {spread:>12}{verdict(race, group, workload, name)}")


def main() -> None:
    folder, processes, sweeps, group, *workloads = sys.argv[1:]
    if not all(count.isdigit() and int(count) for count in (processes, sweeps)):
        sys.exit("the numbers of processes and sweeps must be at least 1")
    races: Races = {}
    # A workload's processes are spread over the whole run.
    for process in range(int(processes)):
        for workload in workloads:
            programs = sorted(Path(folder).glob(f"bench_{workload}_*"))
            program = programs[process % len(programs)]
            for name, found in run_process(program, workload, sweeps, group).items():
                races.setdefault(workload, {}).setdefault(name, []).append(found)
    if not races:
        sys.exit(f"no race of {', '.join(workloads)} is in the group '{group}'")
    print_races(races)
    Path(folder, "races.json").write_text(json.dumps(races))


if __name__ == "__main__":
    main()
