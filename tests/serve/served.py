"""Runs pfyc --serve on files in the working folder, and saves those as editors do."""
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Callable, Iterator

PFYC = os.path.abspath(sys.argv[1])
PATIENCE = 60


def overwrite(name: str, text: str) -> None:
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def rename_over(name: str, text: str) -> None:
    overwrite(name + "~", text)
    os.replace(name + "~", name)


def delete_and_create(name: str, text: str) -> None:
    os.remove(name)
    overwrite(name, text)


def keep_old_time(name: str, text: str) -> None:
    before = os.stat(name)
    overwrite(name, text)
    os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))


def wait_until(is_done: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while not is_done():
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.01)


@contextmanager
def new_folder() -> Iterator[None]:
    """Works in an empty folder, whose parent is ours too."""
    with tempfile.TemporaryDirectory() as parent:
        os.mkdir(parent + "/site")
        os.chdir(parent + "/site")
        try:
            yield
        finally:
            os.chdir("/")


def messages() -> str:
    return Path("../messages").read_text(encoding="utf-8")


@contextmanager
def serving(*words: str, port: int = 0, stop: int = signal.SIGTERM) -> Iterator[int]:
    """Gives the port, and checks that the server ends well."""
    with open("../messages", "w") as log, subprocess.Popen(
            [PFYC, f"--serve={port}", *words], stdout=subprocess.PIPE, stderr=log) as server:
        try:
            assert server.stdout
            url = re.fullmatch(rb"http://127\.0\.0\.1:(\d+)/\n", server.stdout.readline())
            assert url, messages()
            yield int(url[1])
            server.send_signal(stop)
            assert server.wait(PATIENCE) == 0, messages()
            assert server.stdout.read() == b""
        finally:
            server.kill()
