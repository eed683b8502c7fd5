#!/usr/bin/env python3
"""Times the way from a key to the frame that shows it, through a real terminal of 80x24.

    cargo build --release && benches/key_to_frame.py [AUTHTUI]

`authtui login` runs against a server in this process. docs/performance.md explains the figures.
"""

import fcntl
import itertools
import json
import os
import pty
import select
import signal
import statistics
import struct
import sys
import tempfile
import termios
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

KEYS = 3000
END_OF_FRAME = b"\x1b[?2026l"
TYPING = [b"a"] * 10 + [b"\x7f"] * 10
SCROLLING = [b"\x1b[B"] * 200 + [b"\x1b[A"] * 200
FILTERING = [b"n", b"d", b" ", b"1"] + [b"\x7f"] * 4

Widget = dict[str, object]


def field(kind: str, name: str, **more: object) -> Widget:
    required = {"required": True}
    return {"type": kind, "id": name, "label": name, "validator": required, **more}


def countries(count: int) -> list[Widget]:
    options = [{"value": str(n), "label": f"Land {n}"} for n in range(count)]
    return [field("select", "Country", options=options, render={"type": "dropdown"})]


@contextmanager
def server(widgets: list[Widget]) -> Iterator[str]:
    """Just enough of a Strivacity tenant to show one screen."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            query = parse_qs(urlsplit(self.path).query)
            if "redirect_uri" in query:
                self.reply(f"{query['redirect_uri'][0]}?session_id=s")
                return
            paths = ["authorization_endpoint", "token_endpoint", "jwks_uri"]
            self.reply(json.dumps({"issuer": url} | {p: f"{url}/{p}" for p in paths}))

        def do_POST(self) -> None:
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            form = {"id": "form", "widgets": [*widgets, field("submit", "Go")]}
            self.reply(json.dumps({"screen": "bench", "forms": [form]}))

        def reply(self, body: str) -> None:
            self.send_response(200)
            self.end_headers()
            self.wfile.write(body.encode())

        def log_message(self, format: str, *args: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as tenant:
        url = f"http://127.0.0.1:{tenant.server_port}"
        threading.Thread(target=tenant.serve_forever, daemon=True).start()
        yield url
        tenant.shutdown()


@contextmanager
def terminal(command: list[str], home: str) -> Iterator[int]:
    pid, master = pty.fork()
    if pid == 0:
        fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        env = {"HOME": home, "TERM": "xterm-256color", "AUTHTUI_STORE": "file"}
        os.execvpe(command[0], command, env)
    try:
        yield master
    finally:
        os.kill(pid, signal.SIGTERM)
        os.waitpid(pid, 0)
        os.close(master)


def read_until(master: int, wanted: bytes, end: bytes) -> None:
    seen = b""
    while not (wanted in seen and seen.endswith(end)):
        if not select.select([master], [], [], 30)[0]:
            sys.exit(f"gave up waiting after {seen!r}")
        seen += os.read(master, 1 << 16)


def times(master: int, keys: list[bytes], end: bytes) -> list[float]:
    """Milliseconds from writing each key to reading the last byte of its answer."""
    taken = []
    for key in itertools.islice(itertools.cycle(keys), KEYS):
        start = time.perf_counter()
        os.write(master, key)
        read_until(master, b"", end)
        taken.append((time.perf_counter() - start) * 1000)
    return taken


def time_cat(home: str) -> list[float]:
    with terminal(["sh", "-c", "stty raw -echo; printf a; exec cat"], home) as master:
        read_until(master, b"", b"a")
        return times(master, [b"a"], b"a")


def time_form(
    authtui: str, home: str, widgets: list[Widget], keys: list[bytes]
) -> list[float]:
    with server(widgets) as url:
        config = Path(home, "config.toml")
        config.write_text(
            f"[tenants.t]\nprovider = 'strivacity'\nurl = '{url}'\nclient_id = 'c'"
        )
        with terminal([authtui, "--config", str(config), "login"], home) as master:
            read_until(master, b"esc ", END_OF_FRAME)
            return times(master, keys, END_OF_FRAME)


def main() -> None:
    built = Path(__file__).parent.parent / "target/release/authtui"
    authtui = os.path.abspath(sys.argv[1] if len(sys.argv) > 1 else built)
    sign_in = [field("input", "Username"), field("password", "Password")]
    cases = [
        ("typing in a sign-in form", sign_in, TYPING),
        ("scrolling 250 options", countries(250), SCROLLING),
        ("filtering 250 options", countries(250), FILTERING),
        ("filtering 2,500 options", countries(2500), FILTERING),
    ]
    with tempfile.TemporaryDirectory() as home:
        results = {"`cat`, for the terminal alone": time_cat(home)}
        for name, widgets, keys in cases:
            results[name] = time_form(authtui, home, widgets, keys)
    print("| Case | Median, ms | 99th percentile, ms |\n|---|---|---|")
    for name, taken in results.items():
        slow = statistics.quantiles(taken, n=100)[-1]
        print(f"| {name} | {statistics.median(taken):.3f} | {slow:.3f} |")


if __name__ == "__main__":
    main()
