"""Checks what pfyc --serve answers. Usage: over_http.py PFYC"""
import os
import re
import signal
import socket
import subprocess
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

from served import (PATIENCE, PFYC, delete_and_create, keep_old_time, messages, new_folder,
                    overwrite, rename_over, serving, wait_until)

PAGE = "page.html.pfy"
HOST = "Host: localhost\r\n"
FROM_PAGE = HOST + "Sec-Fetch-Site: same-origin\r\n"
SOCKET = ("Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
          "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\n")
SCRIPT = re.compile(r"<script>\(\(\) => .*?</script>")


class Reply(NamedTuple):
    status: int
    head: str
    body: str


def ask(port: int, path: str = "/", headers: str = HOST, method: str = "GET",
        body: str = "") -> Reply:
    with socket.create_connection(("127.0.0.1", port), PATIENCE) as peer:
        peer.sendall(f"{method} {path} HTTP/1.1\r\n{headers}Content-Length: {len(body)}\r\n"
                     f"Connection: close\r\n\r\n{body}".encode())
        with peer.makefile("rb") as stream:
            head, _, text = stream.read().decode().partition("\r\n\r\n")
    assert "access-control" not in head.lower() and "Cache-Control: no-store" in head, head
    return Reply(int(head.split()[1]), head, text)


def shown(port: int, path: str = "/") -> str:
    return SCRIPT.sub("", ask(port, path).body, 1)


@contextmanager
def listening(port: int) -> Iterator[Callable[[], None]]:
    """Gives a function that waits until the socket brings the page's current version."""
    with socket.create_connection(("127.0.0.1", port), PATIENCE) as peer, \
            peer.makefile("rb") as stream:
        peer.sendall(f"GET /.pfyc/versions HTTP/1.1\r\n{HOST}{SOCKET}"
                     "Origin: http://localhost:1\r\n\r\n".encode())
        head = b"".join(iter(stream.readline, b"\r\n"))
        assert b" 101 " in head and b"s3pPLMBiTxaQ9kYGzzhZRbK+xOo=" in head, head

        def hear() -> None:
            while f"'{stream.read(stream.read(2)[1]).decode()}'" not in ask(port).body:
                pass
        hear()
        yield hear


def test_every_save_of_every_file_is_announced() -> None:
    files = {PAGE: '<link href="a.css">[INCLUDE "part.pfy"] [N] [LENGTH(A)] page#',
             "part.pfy": "part#",
             "device.h": '#include "limit.h"\nstruct device { int n, a[LIMIT]; }; /* # */',
             "limit.h": "#define LIMIT 10#\n", "../real.json": '{"n": 20#}', "a.css": "/* # */"}
    for name, text in files.items():
        overwrite(name, re.sub("#(?![a-z])", "0", text))
    os.symlink("../real.json", "data.json")
    with serving(PAGE, "--render=data.json", "--struct=device", "--header=device.h") as port, \
            listening(port) as hear:
        for turn, save in enumerate([overwrite, rename_over, delete_and_create, keep_old_time], 1):
            for name, text in files.items():
                assert ask(port, "/a.css").status == 200
                save(name, re.sub("#(?![a-z])", str(turn), text))
                hear()
            assert shown(port) == '<link href="a.css">part# 20# 10# page#'.replace("#", str(turn))


def test_a_request_never_gets_an_old_page() -> None:
    overwrite(PAGE, "100")
    with serving(PAGE) as port:
        for turn in range(101, 130):
            keep_old_time(PAGE, str(turn))
            assert shown(port) == str(turn)


def test_missing_files_are_awaited_wherever_they_were_sought() -> None:
    with serving(PAGE, "-I", "../more", "--struct=s", "--header=s.h", "--render=d.json") as port, \
            listening(port) as hear:
        for fault, name, text in [(PAGE, PAGE, '[INCLUDE "part.pfy"]'),
                                  ("part.pfy", "../more/part.pfy", "far [N]"),
                                  ("s.h", "../more/s.h", "struct s { int n; };"),
                                  ("d.json", "d.json", '{"n": 7}')]:
            assert ask(port).status == 500 and fault in shown(port).partition("error:")[2]
            rename_over(name, text)
            hear()
        assert shown(port) == "far 7"
        rename_over("part.pfy", "near")
        hear()
        assert shown(port) == "near"
        os.remove("part.pfy")
        hear()
        assert shown(port) == "far 7"
        os.remove("d.json")
        os.mkfifo("d.json")
        assert "not a regular file" in shown(port)


def test_a_fault_shows_with_its_caret_and_is_printed_once() -> None:
    overwrite(PAGE, "<b>é & [IF X]</b>")
    with serving(PAGE) as port:
        for _ in range(3):
            page = shown(port)
            assert "\n    &lt;b&gt;é &amp; [IF X]&lt;/b&gt;\n           ^~~~~~\n" in page, page
        assert f"{PAGE}:1:8: error: " in page and "\033" not in page
        rename_over(PAGE, "mended")
        wait_until(lambda: "is ready" in messages(), "the render")
    assert messages().count("error:") == 1
    assert re.findall("^pfyc: .*", messages(), re.M) == [
        f"pfyc: rendering {PAGE}", "pfyc: watching; the page has a fault",
        f"pfyc: rendering {PAGE}", "pfyc: watching; the page is ready"]


def test_a_note_hides_the_page_only_if_strict() -> None:
    overwrite("a.css.pfy", "[COLOUR]")
    for flag, status in [("--werror", 200), ("--strict", 500)]:
        with serving("a.css.pfy", flag) as port:
            assert ask(port).status == status and "--escape=css" in messages()


def test_the_script_goes_where_it_does_no_harm() -> None:
    with serving(PAGE) as port:
        for page in ["@", "@<p>fragment", "<!DOCTYPE html>@\n<p><!-- open", "@<!-- open",
                     "<!-- a --> <!doctype html><HTML a='>'>\n<head>@<title>", "@<header>a"]:
            overwrite(PAGE, page.replace("@", ""))
            reply = ask(port)
            assert SCRIPT.sub("@", reply.body) == page and "text/html; charset=utf-8" in reply.head


def test_other_formats_show_as_text() -> None:
    overwrite("a.json.pfy", '{"a": "<img src=b.png>é [NAME]"}')
    overwrite("data.json", '{"name": "&"}')
    overwrite("b.png", "")
    with serving("a.json.pfy", "--render=data.json") as port:
        assert '{"a": "&lt;img src=b.png&gt;é &amp;"}</pre>' in shown(port, "/a.json")
        assert SCRIPT.search(ask(port).body) and ask(port, "/b.png").status == 404


def test_linked_files_are_served_and_no_others() -> None:
    overwrite(PAGE, """<link href=css/a.css?v=1><script src='./js/a.js'></script>
        <img src="caf%C3%A9 &amp; b.PNG#x" srcset="one.png 1x,two.webp 2x" title="notes.txt">
        <a href="/main.c">secrets.h, "notes.txt"</a><!-- <a href="secrets.h"> -->
        <a href="http://example.org/notes.txt"><p style="background: url(&quot;p.gif&quot;)">
        <script>fetch("api\\/status"); log("secrets.h", "sdkconfig") // "notes.txt"
        fetch(`lang/${code}.json`)</script><iframe src="sub/b.html">""")
    types = {"css/a.css": "text/css", "js/a.js": "text/javascript", "café & b.PNG": "image/png",
             "one.png": "image/png", "two.webp": "image/webp", "main.c": "text/plain",
             "p.gif": "image/gif", "api/status": "application/octet-stream",
             "css/b.css": "text/css", "f.woff2": "font/woff2", "js/b.mjs": "text/javascript",
             "log.csv": "text/csv", "sub/b.html": "text/html", "pictures/c.svg": "image/svg+xml"}
    computed = ["icons/3.png", "lang/de.json"]
    private = ["secrets.h", "sdkconfig", "notes.txt", "keys.json", "other.html", PAGE]
    for name in [*types, *computed, *private[:-1]]:
        overwrite(name, name)
    overwrite("css/a.css", '@import "b.css"; @import "a.css"; a { src: url( ../f.woff2 ) }')
    overwrite("js/a.js", "import './b.mjs'; /'/.test(a); fetch('log.csv')")
    overwrite("sub/b.html", '<base href="/pictures/"><img src="c.svg">')

    with serving(PAGE) as port:
        for name, content_type in types.items():
            reply = ask(port, "/" + "".join(f"%{byte:02x}" for byte in name.encode()) + "?a=..")
            assert reply.status == 200 and f"Content-Type: {content_type}" in reply.head, name
            assert reply.body == Path(name).read_text(encoding="utf-8")
        for name in computed:
            assert ask(port, "/" + name).status == 404
            assert ask(port, "/" + name, FROM_PAGE).body == name
        for name in private:
            reply = ask(port, "/" + name, FROM_PAGE)
            assert reply.status == 404 and "does not link" in reply.body, name
        reply = ask(port, "/main.c", method="HEAD")
        assert "Content-Length: 6" in reply.head and reply.body == ""
        overwrite(PAGE, "no links")
        assert ask(port, "/main.c").status == 404


def test_no_link_leads_outside_or_to_hidden_files() -> None:
    for name in ["../out.css", "../site2/a.css", ".a.css", ".git/a.css", "sub/.a.css", "a\\b.css"]:
        overwrite(name, "SECRET")
    overwrite("sub/ok.css", "fine")
    os.mkfifo("pipe.css")
    links = {"out.css": "../out.css", "up": "..", "hid.css": ".a.css", "git": ".git",
             "twin.css": "../site2/a.css", "loop.css": "loop.css", "ok.css": "sub/ok.css"}
    for name, target in links.items():
        os.symlink(target, name)
    paths = ["../out.css", "%2e%2e/out.css", "..%2fout.css", "sub/../../out.css", "%252e%252e/a",
             "sub/../ok.css", "..%5cout.css", "a\\b.css", "ok.css%00", "%00", ".a.css", "%2ea.css",
             ".git/a.css", "sub/.a.css", "sub", "sub/", "ok.css/", "pipe.css", "out.css",
             "up/out.css", "hid.css", "git/a.css", "twin.css", "loop.css", "absent.css",
             os.path.abspath("../out.css"), "%2f" + os.path.abspath("../out.css")[1:], "a" * 5000]
    overwrite(PAGE, "".join(f'<link href="{path}">' for path in [*paths, "ok.css"]))

    with serving(PAGE) as port:
        assert ask(port, "/ok.css").body == "fine"
        for path in paths:
            reply = ask(port, "/" + path, FROM_PAGE)
            assert reply.status == 404 and re.fullmatch("pfyc: .+\n", reply.body), (path, reply)


def test_only_loopback_hosts_are_answered() -> None:
    overwrite(PAGE, '<link href="a.css">')
    overwrite("a.css", "")
    with serving(PAGE) as port:
        for host in ["localhost", "LocalHost:9", f"127.0.0.1:{port}", "[::1]:65535"]:
            assert ask(port, headers=f"Host: {host}\r\n").status == 200
        for host in ["example.org", "localhost.example.org", "127.0.0.1.example.org", "127.0.0.10",
                     "localhost:1@example.org", "", "localhost\r\nHost: example.org"]:
            for path in ["/", "/a.css", "/absent", "/.pfyc/worker.js", "/.pfyc/versions"]:
                assert ask(port, path, f"Host: {host}\r\n").status == 403, (host, path)
        assert ask(port, headers="").status == ask(port, headers="", method="POST").status == 403
        foreign = f"{HOST}{SOCKET}Origin: http://example.org\r\n"
        assert ask(port, "/.pfyc/versions", foreign).status == 403


def test_names_of_the_page_and_forms() -> None:
    overwrite("www/" + PAGE, '<a href="index.html">')
    overwrite("www/page.html", "an old render")
    with serving("www/" + PAGE) as port:
        for path in ["/", "/?a=b", "/page.html", "/index.html"]:
            assert shown(port, path) == '<a href="index.html">'
        overwrite("www/index.html", "a file")
        assert ask(port, "/index.html").body == "a file"
        reply = ask(port, "/page.html", method="POST", body="a=" + "b" * 100000)
        assert reply.status == 303 and "Location: /\r\n" in reply.head + "\r\n"
        assert ask(port, "/index.html", method="PUT").status == 405


def test_a_port_is_refused_while_taken_and_free_at_once_afterwards() -> None:
    overwrite(PAGE, "a")
    with ExitStack() as open_tabs, serving(PAGE, stop=signal.SIGINT) as port:
        open_tabs.enter_context(listening(port))
        first = ask(port).body
        second = subprocess.run([PFYC, PAGE, f"--serve={port}"], capture_output=True, text=True,
                                timeout=PATIENCE)
        assert second.returncode == 1 and f"cannot listen on port {port}" in second.stderr
    with serving(PAGE, port=port):
        assert shown(port) == "a" and ask(port).body != first


if __name__ == "__main__":
    for title, test in list(globals().items()):
        if title.startswith("test_"):
            print(title, flush=True)
            with new_folder():
                test()
