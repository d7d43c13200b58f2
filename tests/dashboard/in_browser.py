"""Starts the dashboard, and uses it in Chromium.

Usage: in_browser.py SERVER CHROMIUM [FLAG]...
"""
import subprocess
import sys

from chromium import Tab, chromium

SCREENS = {"wide": 1120, "phone": 360}
PAGES = {"overview": "", "history": "history", "settings": "settings"}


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
    with subprocess.Popen([sys.argv[1], "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            with chromium(sys.argv[2:]) as tab:
                check_pages(tab, server.stdout.readline().strip())
                check_form(tab)
        finally:
            server.terminate()
    print("The dashboard's pages fit, and its form works")


if __name__ == "__main__":
    main()
