#!/usr/bin/env python3
"""Shows how the time and memory of `authtui render` grow with a reply. Needs GNU time.

Usage: benches/growth.py [BINARY]
"""

import json
import resource
import subprocess
import sys
from collections.abc import Callable

RUNS = 5
SCALES = (1, 10, 50)


def names(count: int) -> list[str]:
    return [f"item{n}" for n in range(count)]


def okta(fields: object) -> object:
    form = {"name": "form", "href": "https://id.example/form", "value": fields}
    return {"version": "1.0.0", "remediation": {"value": [form]}}


def strivacity(widgets: object) -> object:
    return {"forms": [{"id": "form", "widgets": widgets}]}


def wso2(params: object) -> object:
    entry = {"authenticatorId": "form", "metadata": {"params": params}}
    return {"flowStatus": "INCOMPLETE", "nextStep": {"authenticators": [entry]}}


def select(count: int) -> object:
    options = [{"label": name, "value": name} for name in names(count)]
    return [{"type": "select", "id": "pick", "name": "pick", "options": options}]


def inputs(count: int) -> object:
    keys = ("id", "name", "param", "label")
    return [{"type": "input", **dict.fromkeys(keys, name)} for name in names(count)]


def terms(words: int) -> object:
    html = "<p>You <b>accept</b> <a href='https://acme.example'>these</a> terms.</p>"
    return [{"type": "static", "id": "terms", "value": html * (words // 4)}]


# The provider, what grows, how many a large real reply has, and the reply.
CASES: list[tuple[str, str, int, Callable[[int], object]]] = [
    ("okta", "fields", 30, lambda n: okta(inputs(n))),
    ("okta", "choices", 250, lambda n: okta(select(n))),
    ("strivacity", "fields", 30, lambda n: strivacity(inputs(n))),
    ("strivacity", "choices", 250, lambda n: strivacity(select(n))),
    ("strivacity", "words of HTML", 1000, lambda n: strivacity(terms(n))),
    ("wso2", "fields", 30, lambda n: wso2(inputs(n))),
]


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(binary: str, provider: str, reply: object) -> tuple[float, int]:
    """The least seconds of processor time, and KiB of peak memory, of a few runs."""
    # A child of ours would start with this process's peak, so `time` stands between.
    command = ["time", "-f%M", binary, "render", "--provider", provider, "-"]
    text = json.dumps(reply).encode()
    times, peaks = [], []
    for _ in range(RUNS):
        before = processor_time()
        run = subprocess.run(command, input=text, capture_output=True, check=True)
        times.append(processor_time() - before)
        peaks.append(int(run.stderr))
    return min(times), min(peaks)


def main() -> None:
    binary = sys.argv[1] if len(sys.argv) > 1 else "target/release/authtui"
    heads = [f"{what} at {n}x" for what in ("Time", "Memory") for n in SCALES[1:]]
    print("| Provider | Usual size |", " | ".join(heads), "|")
    print("|---" * (2 + len(heads)) + "|")
    for provider, what, usual, reply in CASES:
        base, *larger = (measure(binary, provider, reply(usual * n)) for n in SCALES)
        ratios = [f"{cost[at] / base[at]:.1f}" for at in (0, 1) for cost in larger]
        print(f"| {provider} | {usual} {what} |", " | ".join(ratios), "|")


if __name__ == "__main__":
    main()
