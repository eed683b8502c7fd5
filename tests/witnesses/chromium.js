// Signs in to Glewlwyd in headless Chromium, as a user would in a browser.
// Usage: node chromium.js USER PASSWORD URL

import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

const [user, password, url] = process.argv.slice(2);
const options = [
  "--headless",
  "--no-sandbox",
  "--disable-gpu",
  "--disable-background-networking",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--remote-debugging-pipe",
  `--user-data-dir=${process.env.HOME}/chromium`,
];
const browser = spawn("chromium", options, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });

// The DevTools protocol: JSON messages that each end in a zero byte.
const waiting = new Map();
let received = "";
browser.stdio[4].setEncoding("utf8").on("data", (chunk) => {
  const messages = (received + chunk).split("\0");
  received = messages.pop();
  for (const { id, result } of messages.map((text) => JSON.parse(text))) waiting.get(id)?.(result);
});
function call(method, params, sessionId) {
  const id = waiting.size + 1;
  browser.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
  return new Promise((resolve) => waiting.set(id, resolve));
}

/** Runs in the page: fills in the next field or clicks the next button. Returns true when done. */
function act(user, password) {
  if (location.pathname === "/callback") return true;
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  for (const [id, value] of [["username", user], ["password", password]]) {
    const input = document.getElementById(id);
    if (input && input.value !== value) {
      setValue.call(input, value);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      return false;
    }
  }
  const buttons = [...document.querySelectorAll("button")].filter((button) => !button.disabled);
  const labelled = (pattern) => buttons.find((button) => pattern.test(button.innerText.trim()));
  (labelled(/^Continue/) ?? labelled(/^Grant access/) ?? labelled(/^OK$/))?.click();
  return false;
}

const { targetId } = await call("Target.createTarget", { url });
const { sessionId } = await call("Target.attachToTarget", { targetId, flatten: true });
const expression = `(${act})(${JSON.stringify(user)}, ${JSON.stringify(password)})`;
for (let tries = 0; tries < 100; tries++) {
  await sleep(500);
  const outcome = await call("Runtime.evaluate", { expression }, sessionId);
  if (outcome?.result?.value) break;
}
call("Browser.close", {});
await once(browser, "exit");
