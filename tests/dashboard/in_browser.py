"""Starts the dashboard, and uses it in Chromium through the DevTools protocol on a pipe.

Usage: in_browser.py SERVER CHROMIUM [FLAG]...
"""
import base64
import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

SCREENS = {"wide": 1120, "phone": 360}
PAGES = {"overview": "", "history": "history", "settings": "settings"}


class Tab:
    def __init__(self, browser: "subprocess.Popen[bytes]") -> None:
        assert browser.stdin and browser.stdout
        self.commands, self.replies = browser.stdin, browser.stdout
        self.session: dict[str, str] = {}
        self.has_loaded = False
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


def check_pages(tab: Tab, address: str) -> None:
    for screen, width in SCREENS.items():
        for name, path in PAGES.items():
            tab.resize(width, 700)
            tab.leave_by(f"location = '{address}{path}'")
            tab.photograph(f"{name}-{screen}")
            tab.expect("document.querySelector('[aria-current]').text", name.capitalize())
            tab.expect("document.body.innerHTML.match(/.*(\\[|unsafe).*/)", None)
            tab.expect("[...document.querySelectorAll('html, section')]"
                       ".filter(box => box.scrollWidth > box.clientWidth).length", 0)


def check_form(tab: Tab) -> None:
    fields = "[...new FormData(document.forms[0])].join(' ')"
    notice = "document.querySelector('.notice').role"
    save = "document.querySelector('button').click()"

    tab.expect(fields, "name,Rooftop gateway ssid,Jo's <5G> mode,0 reserve,20 flag,1 flag,2")
    tab.leave_by("with (document.forms[0].elements) { name.value = 'Café <b> & \"Co\"';"
                 f"mode.selectedIndex = 1; flag[0].click(); flag[2].click() }} {save}")
    tab.expect(notice, "status")
    tab.expect(fields, "name,Café <b> & \"Co\" ssid,Jo's <5G> mode,1 reserve,20 flag,2 flag,4")

    # Few enough characters for the browser, but too many bytes for the device.
    tab.leave_by(f"document.forms[0].elements.name.value = 'é'.repeat(20); {save}")
    tab.photograph("refused")
    tab.expect(notice, "alert")
    tab.expect("document.querySelector('[aria-invalid]').name", "name")
    tab.expect("document.querySelector('h1').textContent", 'Café <b> & "Co"')


def main() -> None:
    pipe = subprocess.PIPE
    # Chromium takes commands on descriptor 3, and answers on 4.
    launch = ["sh", "-c", 'exec "$@" --remote-debugging-pipe 3<&0 4>&1 >/dev/null 2>&1', "sh"]
    with subprocess.Popen([sys.argv[1], "0"], stdout=pipe, text=True) as server, \
            subprocess.Popen(launch + sys.argv[2:], stdin=pipe, stdout=pipe) as browser:
        try:
            assert server.stdout
            tab = Tab(browser)
            check_pages(tab, server.stdout.readline().strip())
            check_form(tab)
        finally:
            browser.terminate()
            server.terminate()
    print("The dashboard's pages fit, and its form works")


if __name__ == "__main__":
    main()
