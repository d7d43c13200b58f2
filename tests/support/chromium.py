"""Drives Chromium through the DevTools protocol on a pipe."""
import base64
import json
import os
import subprocess
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator


class Tab:
    def __init__(self, browser: "subprocess.Popen[bytes]") -> None:
        assert browser.stdin and browser.stdout
        self.commands, self.replies = browser.stdin, browser.stdout
        self.session: dict[str, str] = {}
        self.has_loaded = False
        self.open()

    def open(self) -> None:
        """Goes on in a new tab. Setting `session` back returns to an earlier one."""
        self.session = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")

    def receive(self) -> Any:
        text = bytearray()
        while (byte := self.replies.read(1)) != b"\0":
            assert byte, "the browser has ended"
            text += byte
        message = json.loads(text)
        self.has_loaded |= message.get("method") == "Page.loadEventFired"
        return message

    def call(self, method: str, **params: object) -> Any:
        command = {"id": 1, "method": method, "params": params, **self.session}
        self.commands.write(json.dumps(command).encode() + b"\0")
        self.commands.flush()
        while "id" not in (reply := self.receive()):
            pass
        assert "result" in reply and "exceptionDetails" not in reply["result"], reply
        return reply["result"]

    def evaluate(self, script: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=script, returnByValue=True)
        return reply["result"].get("value")

    def expect(self, script: str, expected: object) -> None:
        value = self.evaluate(script)
        assert value == expected, f"{script} is {value!r}, not {expected!r}"

    def leave_by(self, script: str) -> None:
        self.has_loaded = False
        self.evaluate(script)
        while not self.has_loaded:
            self.receive()

    def resize(self, width: int, height: int) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def photograph(self, name: str) -> None:
        if folder := os.environ.get("PFY_SCREENSHOTS"):
            self.resize(*self.evaluate("[innerWidth, document.body.offsetHeight]"))
            picture = self.call("Page.captureScreenshot")["data"]
            Path(folder, name + ".png").write_bytes(base64.b64decode(picture))


@contextmanager
def chromium(command: list[str]) -> Iterator[Tab]:
    pipe = subprocess.PIPE
    # Chromium takes commands on descriptor 3, and answers on 4.
    launch = ["sh", "-c", 'exec "$@" --remote-debugging-pipe 3<&0 4>&1 >/dev/null 2>&1', "sh"]
    with subprocess.Popen(launch + command, stdin=pipe, stdout=pipe) as browser:
        try:
            yield Tab(browser)
        finally:
            browser.terminate()
