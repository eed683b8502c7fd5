"""Fills a new, running Gitea. Writes `client_id`, and each TOTP secret to `totp/USER`."""

import base64
import hmac
import json
import os
import re
import time
from pathlib import Path
from typing import Any
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, Request, build_opener, urlopen

ORIGIN = os.environ["ORIGIN"]
PASSWORD = os.environ["PASSWORD"]


def api(path: str, **body: Any) -> Any:
    login = base64.b64encode(f"root-user:{PASSWORD}".encode()).decode()
    headers = {"Authorization": f"Basic {login}", "Content-Type": "application/json"}
    request = Request(f"{ORIGIN}/api/v1/{path}", json.dumps(body).encode(), headers)
    return json.load(urlopen(request))


def code(secret: str) -> str:
    step = int(time.time()) // 30
    digest = hmac.digest(base64.b32decode(secret), step.to_bytes(8, "big"), "sha1")
    start = digest[-1] % 16
    return f"{int.from_bytes(digest[start : start + 4], 'big') % 2**31 % 10**6:06}"


def enrol(user: str) -> str:
    """Enrolls TOTP through the web pages, as there is no API. Returns the secret."""
    browser = build_opener(HTTPCookieProcessor())

    def fetch(path: str, form: bytes | None = None) -> str:
        return str(browser.open(ORIGIN + path, form).read().decode())

    def submit(path: str, page: str, **fields: str) -> None:
        fields["_csrf"] = "".join(re.findall(r'name="_csrf" value="(.*?)"', page)[:1])
        fetch(path, urlencode(fields).encode())

    submit("/user/login", fetch("/user/login"), user_name=user, password=PASSWORD)
    path = "/user/settings/security/two_factor/enroll"
    page = fetch(path)
    secret: str = re.findall(r"\b[A-Z2-7]{64}\b", page)[0]
    submit(path, page, passcode=code(secret))
    return secret


Path("totp").mkdir()
for copy in ("", "2", "3", "4", "5", "6"):
    for name in ("alice", "bob"):
        user = name + copy
        api(
            "admin/users",
            username=user,
            email=f"{user}@example.test",
            password=PASSWORD,
            must_change_password=False,
        )
        api(f"admin/users/{user}/repos", name="demo", private=True, auto_init=True)
        if name == "alice":
            Path("totp", user).write_text(enrol(user) + "\n")

client = api(
    "user/applications/oauth2",
    name="authtui",
    confidential_client=False,
    redirect_uris=[os.environ["REDIRECT_URI"], "http://127.0.0.1/callback"],
)
Path("client_id").write_text(client["client_id"] + "\n")
