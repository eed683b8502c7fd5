// Signs in with WSO2's own SDK and prints the access token as JSON.
//
//   node wso2.js BASE USERNAME [--client-id ID] [--client-secret SECRET] [--code TOTP]
//
// The password is the demo server's. The SDK writes every request itself, except with `--code`
// or `--client-secret`: there, the SDK only posts the payloads that this script builds.

import { setTimeout as nextTick } from "node:timers/promises";
import { parseArgs } from "node:util";
import {
  AsgardeoJavaScriptClient,
  LegacyAsgardeoNodeClient,
  executeEmbeddedSignInFlow,
  initializeEmbeddedSignInFlow,
} from "@asgardeo/node";

const password = "demo-password";
const {
  positionals: [baseUrl, username],
  values: options,
} = parseArgs({
  allowPositionals: true,
  options: {
    "client-id": { type: "string", default: "authtui" },
    "client-secret": { type: "string" },
    code: { type: "string" },
  },
});

const config = {
  baseUrl,
  clientId: options["client-id"],
  clientSecret: options["client-secret"],
  afterSignInUrl: "http://127.0.0.1:1/callback",
  scopes: ["openid", "profile", "email"],
};

async function withPassword() {
  const client = new AsgardeoJavaScriptClient(config);
  // The constructor starts asynchronous initialization, and does not wait for it.
  await nextTick();
  return client.getAgentToken({ agentID: username, agentSecret: password });
}

async function stepByStep() {
  const client = new LegacyAsgardeoNodeClient();
  await client.initialize(config);
  const secret = config.clientSecret && { client_secret: config.clientSecret };
  const url = new URL(await client.getSignInUrl({ response_mode: "direct", ...secret }, username));
  let reply = await initializeEmbeddedSignInFlow({ baseUrl, payload: Object.fromEntries(url.searchParams) });
  const answers = { username, password, token: options.code };
  while (reply.flowStatus === "INCOMPLETE") {
    const [{ authenticatorId, requiredParams }] = reply.nextStep.authenticators;
    const params = Object.fromEntries(requiredParams.map((name) => [name, answers[name]]));
    const payload = { flowId: reply.flowId, selectedAuthenticator: { authenticatorId, params } };
    reply = await executeEmbeddedSignInFlow({ url: reply.links[0].href, payload });
  }
  if (reply.flowStatus !== "SUCCESS_COMPLETED") throw new Error(reply.nextStep.messages[0].message);
  const { code, session_state, state } = reply.authData;
  return client.signIn(() => {}, username, code, session_state, state);
}

const tokens = await (options.code || config.clientSecret ? stepByStep() : withPassword());
console.log(JSON.stringify({ access_token: tokens.accessToken }));
// The SDK's session cache keeps a timer running.
process.exit(0);
