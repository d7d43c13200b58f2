"""Compiles the templates that a PlatformIO project lists in custom_pfy_templates.

PlatformIO runs this before it looks at the project's sources. pfyc runs each time, as it is quick
and SCons compiles only files whose contents changed.
"""

import argparse
import glob
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, NoReturn

from SCons.Script import Import  # type: ignore

CXX_SUFFIXES = {".cc", ".cpp", ".cxx", ".ino"}

# --compress=shared, in every spelling that pfyc takes.
SHARES_TEXT = re.compile(r"--com[a-z]*=shared", re.IGNORECASE)


def fail(message: str) -> NoReturn:
    sys.exit(f"pfy: {message}")


def build_pfyc(root: Path, folder: Path) -> str:
    """Builds pfyc with this machine's compiler."""
    crossing = {"CC", "CFLAGS", "CPPFLAGS", "LDFLAGS", "CMAKE_TOOLCHAIN_FILE"}
    variables = {name: value for name, value in os.environ.items() if name not in crossing}
    steps = [["--build", str(folder), "--config", "Release", "--target", "pfyc",
              "--parallel", str(os.cpu_count() or 1)]]
    pfyc = folder / ("pfyc.exe" if os.name == "nt" else "pfyc")
    if not pfyc.exists():
        print("Building pfyc for this machine")
        steps.insert(0, ["-S", str(root), "-B", str(folder), "-DBUILD_TESTING=OFF",
                         "-DCMAKE_BUILD_TYPE=None"])
    for step in steps:
        result = subprocess.run(["cmake", *step], env=variables, capture_output=True, text=True)
        if result.returncode != 0:
            fail(f"cannot build pfyc; install it, or name it in custom_pfy_pfyc\n{result.stderr}")
    return str(pfyc)


def find_pfyc(project: Any, root: Path) -> str:
    named = project.subst(project.GetProjectOption("custom_pfy_pfyc", ""))
    if named:
        path = Path(project.subst("$PROJECT_DIR"), os.path.expanduser(named))
        if not path.is_file():
            fail(f"custom_pfy_pfyc names no file: {path}")
        return str(path)

    header = (root / "include" / "pfy.h").read_text(encoding="utf-8")
    wanted = "pfyc " + re.findall(r'#define PFY_VERSION "(.*)"', header)[0]
    found = shutil.which("pfyc")
    if found and subprocess.check_output([found, "--version"], text=True).strip() == wanted:
        return found
    if not shutil.which("cmake"):
        fail(f"put {wanted} on the PATH, name it in custom_pfy_pfyc, or install CMake to build it")
    return build_pfyc(root, Path(project.subst("$PROJECT_WORKSPACE_DIR"), "pfyc"))


def own_include_folders(project: Any, home: Path) -> list[Path]:
    """The project's folders of headers. The framework's mean little without its macros."""
    listed = [home / project.subst(str(folder)) for folder in project.get("CPPPATH", [])]
    libraries = [*sorted(home.glob("lib/*/include")), *sorted(home.glob("lib/*/src")),
                 *sorted(home.glob("lib/*/"))]
    return [Path(project.subst("$PROJECT_INCLUDE_DIR")), Path(project.subst("$PROJECT_SRC_DIR")),
            *(folder for folder in listed if home in folder.parents), *libraries]


def take_language(options: list[str]) -> str:
    """Removes LANGUAGE C or LANGUAGE CXX, and gives the suffix that it asks for, or ""."""
    if "LANGUAGE" not in options:
        return ""
    at = options.index("LANGUAGE")
    suffix = {"C": ".c", "CXX": ".cpp"}.get("".join(options[at + 1:at + 2]))
    if not suffix:
        fail("LANGUAGE is C or CXX")
    del options[at:at + 2]
    return suffix


def compile_line(project: Any, pfyc: str, line: str, folder: Path,
                 written: dict[Path, str], sharing: list[Path]) -> None:
    """Compiles the templates of one line. Notes the files written, and those that share text."""
    home = Path(project.subst("$PROJECT_DIR"))
    try:
        pattern, *options = shlex.split(line)
    except ValueError as error:
        fail(f"{error} in custom_pfy_templates: {line}")
    suffix = take_language(options)
    parser = argparse.ArgumentParser(prog="pfyc", add_help=False, allow_abbrev=False)
    parser.add_argument("--name")
    parser.add_argument("--output-header")
    parser.add_argument("--header", action="append", default=[])
    parser.add_argument("-I", "--include-dir", action="append", default=[])
    known, options = parser.parse_known_args(options)

    folders = [home / name for name in known.include_dir]
    if known.header:
        beside = [(home / name).parent for name in known.header if (home / name).is_file()]
        project.AppendUnique(CPPPATH=[str(path) for path in folders + beside])
        folders += own_include_folders(project, home)
        sources = Path(project.subst("$PROJECT_SRC_DIR")).rglob("*")
        if not suffix and any(path.suffix in CXX_SUFFIXES for path in sources):
            suffix = ".cpp"
    options += [f"--header={name}" for name in known.header]
    options += [f"--include-dir={path}" for path in folders]
    options += [f"--name={known.name}"] if known.name else []

    templates = sorted(glob.glob(os.path.join(glob.escape(str(home)), pattern), recursive=True))
    if not templates:
        fail(f"custom_pfy_templates names no file in {home}: {pattern}")
    for template in templates:
        stem = known.name or Path(template).name.split(".")[0]
        source = folder / (stem + (suffix or ".c"))
        header = folder / (known.output_header or stem + ".h")
        if header in written or source in written:
            fail(f"{written.get(header) or written[source]} and {template} have the same name; "
                 "give one a line of its own with --name=OTHER_NAME")
        written[source] = written[header] = template
        command = [pfyc, template, *options, f"--output={source}", f"--output-header={header}"]
        if subprocess.run(command, cwd=home).returncode != 0:
            fail(f"cannot compile {template}")
        if any(SHARES_TEXT.fullmatch(option) for option in options):
            sharing.append(source)


def pack_text(pfyc: str, folder: Path, sources: list[Path]) -> Path:
    """Writes the shared text, under a name that no template has, as theirs end at a dot."""
    packed = folder / "shared.text.c"
    names = [f"./{source.name}" for source in sources]
    if subprocess.run([pfyc, "--pack", *names, f"--output={packed}"], cwd=folder).returncode != 0:
        fail("cannot pack the shared text")
    return packed


def add_templates(project: Any, root: Path) -> None:
    listed = project.GetProjectOption("custom_pfy_templates", "")
    lines = [line for line in listed.splitlines() if line.strip()]
    if not lines:
        return
    pfyc = find_pfyc(project, root)
    folder = Path(project.subst("$BUILD_DIR"), "pfy_templates")
    folder.mkdir(parents=True, exist_ok=True)

    written: dict[Path, str] = {}
    sharing: list[Path] = []
    for line in lines:
        compile_line(project, pfyc, line, folder, written, sharing)
    if sharing:
        written[pack_text(pfyc, folder, sharing)] = "the shared text"
    for path in folder.iterdir():
        if path not in written:
            path.unlink()
    project.AppendUnique(CPPPATH=[str(folder), str(root / "include")])
    project.BuildSources(os.path.join("$BUILD_DIR", "pfy_objects"), str(folder))


# Generated code includes the project's headers, so it is compiled as the project's sources are.
Import("projenv", "pio_lib_builder")
add_templates(globals()["projenv"], Path(globals()["pio_lib_builder"].path))
