"""Writes a fuzz target's first corpus from the conformance cases.

Usage: make_corpus.py TARGET FOLDER CASES.jsonl...

A dialect's target gets that dialect's templates, after the two bytes of options
that template.c reads. Other targets have their own formats, and rely on their
seeds.
"""
import json
import re
import sys
from pathlib import Path

COMPILATION = (Path(__file__).parents[2] / "compiler" / "compilation.h").read_text(encoding="utf-8")
FORMATS = re.findall(r'"(\w+)"', COMPILATION.partition("#define FORMATS")[2].partition("\n\n")[0])
MISSING = ["", "keep", "empty", "error"]
SWITCHES = ["--and=left", "--trim-blocks", "--pull", "--locale=de"]
COMPRESSIONS = 4


def option_bytes(flags: list[str], compression: int) -> bytes:
    """Gives the bytes that choose these flags, as far as any do."""
    first, second = compression << 6, 0
    for flag in flags:
        name, _, value = flag.partition("=")
        if name == "--escape" and value in FORMATS:
            first |= FORMATS.index(value)
        elif name == "--missing" and value in MISSING:
            first |= MISSING.index(value) << 4
        elif flag in SWITCHES:
            second |= 1 << SWITCHES.index(flag)
    return bytes([first ^ ord("0"), second ^ ord("0")])


def is_slow(template: str) -> bool:
    """Macros that double until they reach a limit take seconds under the sanitisers."""
    return "[MACRO " in template and template.count("[END]") > 12


def main() -> None:
    target, folder, *case_files = sys.argv[1:]
    for path in map(Path, case_files):
        for number, line in enumerate(path.read_bytes().splitlines()):
            case = json.loads(line) if line.strip() else {}
            if case.get("dialect") == target and not is_slow(case["template"]):
                data = option_bytes(case.get("flags", []), number % COMPRESSIONS)
                data += case["template"].encode()
                Path(folder, f"{path.stem}-{number}").write_bytes(data)


if __name__ == "__main__":
    main()
