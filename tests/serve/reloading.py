"""Saves files under pfyc --serve, and sees Chromium follow.

Usage: reloading.py PFYC CHROMIUM [FLAG]...
"""
import os
import shutil
import statistics
import sys
import time
from pathlib import Path

from chromium import Tab, chromium
from served import new_folder, overwrite, rename_over, serving, wait_until

PAGE = "page.html.pfy"
DASHBOARD = Path(__file__).resolve().parents[2] / "examples/dashboard"


def visit(tab: Tab, port: int) -> None:
    tab.leave_by(f"location = 'http://127.0.0.1:{port}/'")


def await_value(tab: Tab, script: str, expected: object) -> None:
    def has_it() -> bool:
        try:
            return bool(tab.evaluate(f"document.readyState == 'complete' && {script}") == expected)
        except AssertionError:  # between two pages
            return False
    wait_until(has_it, f"{script} to be {expected!r}")


def await_text(tab: Tab, text: str) -> None:
    await_value(tab, f"document.body.textContent.includes({text!r})", True)


def check_saves(tab: Tab) -> None:
    files = {
        PAGE: ('<!doctype html><link rel="stylesheet" href="a.css"><script src="a.js"></script>'
               '<img src="a.svg">page@ [INCLUDE "part.pfy"] data[N] header[LENGTH(A)]', "page@"),
        "part.pfy": ("part@", "part@"),
        "device.h": ("struct device { int n, a[@]; };", "header@"),
        "data.json": ('{"n": @}', "data@"),
        "a.css": ("body { order: @ }", "style@"),
        "a.js": ("var script = @", "script@"),
        "a.svg": ('<svg xmlns="http://www.w3.org/2000/svg" width="@" height="1"/>', "image@")}
    seen = ("`${document.body.textContent} style${getComputedStyle(document.body).order} "
            "script${script} image${document.images[0].width}`")
    delays = []

    for name, (text, _) in files.items():
        overwrite(name, text.replace("@", "1"))
    with serving(PAGE, "--render=data.json", "--struct=device", "--header=device.h") as port:
        visit(tab, port)
        tab.expect("[document.compatMode, document.scripts.length]", ["CSS1Compat", 1])
        for turn, save in [("2", overwrite), ("3", rename_over)]:
            for name, (text, sign) in files.items():
                start = time.monotonic()
                save(name, text.replace("@", turn))
                await_value(tab, f"{seen}.includes('{sign.replace('@', turn)}')", True)
                delays.append(1000 * (time.monotonic() - start))
    print(f"From a save to the new page: median {statistics.median(delays):.0f} ms, "
          f"longest {max(delays):.0f} ms")


def check_fault_and_scrolling(tab: Tab) -> None:
    tall = '<!doctype html><p style="height: 5000px">'
    overwrite(PAGE, tall + "first")
    with serving(PAGE) as port:
        visit(tab, port)
        tab.evaluate("scrollTo(0, 1234)")
        overwrite(PAGE, tall + "second")
        await_text(tab, "second")
        await_value(tab, "scrollY", 1234)
        for save, line in [(overwrite, "<b>[IF A]"), (rename_over, "<i>[IF B]")]:
            save(PAGE, line)
            await_text(tab, f"\n    {line}\n       ^~~~~~\n")
        overwrite(PAGE, tall + "mended")
        await_text(tab, "mended")
        await_value(tab, "scrollY", 1234)


def check_kinds_of_page_across_a_restart(tab: Tab) -> None:
    pages = [
        (PAGE, "text/html", "<!doctype html><head><base href='/elsewhere/'><meta http-equiv="
         "Content-Security-Policy content=\"default-src 'none'\"></head>@"),
        (PAGE, "text/html", "<p>@<!-- left open"),
        ("a.xhtml.pfy", "application/xhtml+xml", '<?xml version="1.0"?>\n<html xmlns='
         '"http://www.w3.org/1999/xhtml"><head><title/></head><body>@</body></html>'),
        ("a.txt.pfy", "text/html", "@")]

    for name, content_type, text in pages:
        overwrite(name, text.replace("@", "first"))
        with serving(name) as port:
            visit(tab, port)
            tab.expect("document.contentType", content_type)
            rename_over(name, text.replace("@", "süß"))
            await_text(tab, "süß")
        overwrite(name, text.replace("@", "restarted"))
        with serving(name, port=port):
            await_text(tab, "restarted")


def check_form_and_computed_name(tab: Tab) -> None:
    overwrite(PAGE, '<form method="post" action="/save"><img></form>'
                    '<script>document.images.item(0).src = "bars" + 3 + ".svg"</script>')
    overwrite("bars3.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="33" height="1"/>')
    with serving(PAGE) as port:
        visit(tab, port)
        tab.leave_by("document.forms[0].submit()")
        await_value(tab, "location.pathname + document.images[0].width", "/33")


def check_many_tabs(tab: Tab) -> None:
    sessions = []
    overwrite(PAGE, "first")
    with serving(PAGE) as port:
        for _ in range(8):
            tab.open()
            visit(tab, port)
            sessions.append(tab.session)
        overwrite(PAGE, "second")
        for tab.session in sessions:
            await_text(tab, "second")


def photograph(tab: Tab) -> None:
    """A page of the dashboard from its sample, beside the same with a mistyped key."""
    page = "overview.html.pfy"
    flags = [page, "--struct=device", "--header=device.h", "--trim-blocks"]
    shutil.copytree(DASHBOARD, ".", dirs_exist_ok=True)
    shutil.copytree(DASHBOARD, "../faulty")
    with serving(*flags) as good:
        os.chdir("../faulty")
        overwrite(page, Path(page).read_text("utf-8").replace("HOUSE_W, ", "HOUSE_KW, ", 1))
        with serving(*flags) as bad:
            frames = "".join(f'<iframe src="http://127.0.0.1:{port}/" scrolling="no"></iframe>'
                             for port in (good, bad))
            overwrite("both.html.pfy", """<!doctype html><style>
                body { display: flex; gap: 12px; margin: 0; padding: 12px; background: #d5d9e0 }
                iframe { flex: 1; height: 370px; border: 0; border-radius: 8px; background: #fff }
                </style>""" + frames)
            with serving("both.html.pfy") as both:
                tab.resize(1280, 394)
                visit(tab, both)
                tab.photograph("live")


def main() -> None:
    checks = [check_saves, check_fault_and_scrolling, check_kinds_of_page_across_a_restart,
              check_form_and_computed_name]
    if folder := os.environ.get("PFY_SCREENSHOTS"):
        os.environ["PFY_SCREENSHOTS"] = os.path.abspath(folder)
        checks.append(photograph)
    with chromium(sys.argv[2:]) as tab:
        for check in [*checks, check_many_tabs]:
            with new_folder():
                check(tab)
            # Else the page would go on asking for a port that is no longer ours.
            tab.leave_by("location = 'about:blank'")
    print("The served pages follow every save")


if __name__ == "__main__":
    main()
