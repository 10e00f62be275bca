"""The simulator's page, served on loopback to that page alone."""

import contextlib
import threading
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from socketserver import ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import bottle

from host_sim.drawing import curve_svg, elevation_svg, section_svg
from host_sim.sim.chips import LEGENDS
from host_sim.sim.live import LiveHandheld
from host_sim.working import Working
from strut import Answer
from strut.commands.text.check import condition_lines, summary_lines

STATIC = Path(__file__).parent / "static"
LONGEST_POST = 1024
POLICY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'"


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 32


class _Quiet(WSGIRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


def _describe(answer: Answer) -> dict[str, Any]:
    headline, *details = summary_lines(answer)
    conditions, working = condition_lines(answer), Working(answer)
    return {
        "headline": headline,
        "condition": "".join(conditions),
        "details": [line for line in details if line not in conditions],
        "verdict": answer.verdict,
        "given": [f"{name} = {value}" for name, value in answer.input_pairs()],
        "assumed": answer.assumed,
        "warnings": [warning["text"] for warning in answer.warnings],
        "findings": working.findings(),
        "working": [asdict(part) for part in working.parts()],
        "curve": curve_svg(answer),
        "section": section_svg(answer),
        "elevation": elevation_svg(answer),
    }


def _refuse_strangers() -> None:
    """Checking Host stops DNS rebinding; checking Origin stops other sites' pages."""
    request = bottle.request
    port = request.environ["SERVER_PORT"]
    host, origin = request.get_header("Host"), request.get_header("Origin")
    if host not in (f"127.0.0.1:{port}", f"localhost:{port}"):
        raise bottle.HTTPResponse("Refused: another host.\n", 403)
    if origin not in (None, f"http://{host}"):
        raise bottle.HTTPResponse("Refused: another origin.\n", 403)


def _posted(field: str) -> str:
    """Only JSON is taken, which no other site's form can send."""
    if bottle.request.content_length > LONGEST_POST:
        raise bottle.HTTPResponse("Refused: too long.\n", 413)
    body = bottle.request.json
    value = body.get(field) if isinstance(body, dict) else None
    if not isinstance(value, str):
        raise bottle.HTTPResponse(f'Send JSON with a text field "{field}".\n', 400)
    return value


def application(handheld: LiveHandheld) -> Any:
    shown: dict[str, Any] = {"answer": None, "number": 0}

    def state() -> dict[str, Any]:
        with handheld.lock:
            if handheld.answer() is not shown["answer"]:
                shown.update(answer=handheld.answer(), number=shown["number"] + 1)
            return handheld.state() | {"check": shown["number"]}

    def check() -> dict[str, Any]:
        with handheld.lock:
            answer = handheld.answer()
            return _describe(answer) if answer else {}

    def key() -> dict[str, Any]:
        legend = _posted("key")
        if legend == "power":
            handheld.power_on()
        elif legend in list(LEGENDS):
            handheld.press(legend)
        else:
            raise bottle.HTTPResponse("The keypad has no such key.\n", 400)
        return state()

    def line() -> dict[str, Any]:
        handheld.type_line(_posted("line").encode(errors="replace"))
        return state()

    def static(name: str = "index.html") -> Any:
        folder = STATIC.parents[1] / "drawing" if name == "drawing.css" else STATIC
        return bottle.static_file(name, folder, headers={"Content-Security-Policy": POLICY})

    app = bottle.Bottle()
    app.add_hook("before_request", _refuse_strangers)
    app.get("/state", callback=state)
    app.get("/check", callback=check)
    app.post("/key", callback=key)
    app.post("/line", callback=line)
    app.get(["/", "/<name>"], callback=static)
    return app


@contextlib.contextmanager
def serving(handheld: LiveHandheld, port: int = 0) -> Iterator[str]:
    """Yields the page's address."""
    with make_server("127.0.0.1", port, application(handheld), _Server, _Quiet) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
