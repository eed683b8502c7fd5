// Signs in with Okta's own SDK and prints the tokens as JSON.
//
//   node okta.js ISSUER USERNAME [--client-id ID] [--code TOTP] [--refresh] [--revoke]
//
// The password is the demo server's. With no options it does one login and nothing else, so it can
// be timed beside `authtui login`.

import { parseArgs } from "node:util";
import { OktaAuth } from "@okta/okta-auth-js";

const password = "demo-password";
const {
  positionals: [issuer, username],
  values: options,
} = parseArgs({
  allowPositionals: true,
  options: {
    "client-id": { type: "string", default: "authtui" },
    code: { type: "string" },
    refresh: { type: "boolean" },
    revoke: { type: "boolean" },
  },
});

const okta = new OktaAuth({
  issuer,
  clientId: options["client-id"],
  redirectUri: "http://127.0.0.1:1/callback",
  scopes: ["openid", "profile", "email", "offline_access"],
});

async function signIn() {
  await okta.idx.start();
  let state = await okta.idx.proceed({ step: "identify", username, password });
  while (state.status === "PENDING" && !state.messages?.length) {
    const asksForPassword = state.nextStep.authenticator?.key === "okta_password";
    if (!asksForPassword && !options.code) break;
    const answer = asksForPassword ? { password } : { verificationCode: options.code };
    state = await okta.idx.proceed({ step: "challenge-authenticator", ...answer });
  }
  if (state.status !== "SUCCESS") {
    throw state.error ?? new Error(state.messages?.[0]?.message ?? `stopped at ${state.nextStep?.name}`);
  }
  return state.tokens;
}

let tokens = await signIn();
if (options.refresh) tokens = await okta.token.renewTokensWithRefresh({}, tokens.refreshToken);
if (options.revoke) await okta.token.revoke(tokens.refreshToken);
console.log(JSON.stringify({ email: tokens.idToken.claims.email, access_token: tokens.accessToken.accessToken }));
