// Serves npm's `oidc-provider` on a free loopback port, and prints its issuer.
//
//   node oidc.js [CLIENT_PUBLIC_KEY_PEM]
//
// The package's built-in login pages accept any name and password. The server exits when stdin closes.

import { createPublicKey, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

/**
 * @param {string} id
 * @param {object} [more]
 */
const client = (id, more) => ({
  client_id: id,
  application_type: "native",
  token_endpoint_auth_method: "none",
  redirect_uris: ["http://127.0.0.1/callback"],
  grant_types: ["authorization_code", "refresh_token", "urn:ietf:params:oauth:grant-type:device_code"],
  ...more,
});

const client_secret = "a secret: 100% +odd";
const pushed = { require_pushed_authorization_requests: true };
const machine = { client_secret, grant_types: ["client_credentials"], response_types: [], redirect_uris: [] };
const bound = { dpop_bound_access_tokens: true };
const clients = [
  client("authtui"),
  client("public"),
  client("pushed", pushed),
  client("basic", { ...pushed, client_secret, token_endpoint_auth_method: "client_secret_basic" }),
  client("post", { ...pushed, client_secret, token_endpoint_auth_method: "client_secret_post" }),
  client("dpop", bound),
  client("service", { ...machine, token_endpoint_auth_method: "client_secret_basic" }),
  client("service-post", { ...machine, token_endpoint_auth_method: "client_secret_post" }),
  client("service-dpop", { ...machine, ...bound, token_endpoint_auth_method: "client_secret_basic" }),
];
if (process.argv[2]) {
  const keys = [createPublicKey(process.argv[2]).export({ format: "jwk" })];
  clients.push(client("jwt", { ...pushed, jwks: { keys }, token_endpoint_auth_method: "private_key_jwt" }));
  clients.push(client("service-jwt", { ...machine, jwks: { keys }, token_endpoint_auth_method: "private_key_jwt" }));
}

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;
const provider = new Provider(issuer, {
  clients,
  claims: { openid: ["sub"], profile: ["name"], email: ["email"] },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@acme.example` }) }),
  features: {
    clientCredentials: { enabled: true },
    deviceFlow: { enabled: true },
    dPoP: { enabled: true, nonceSecret: randomBytes(32), requireNonce: () => true },
    revocation: { enabled: true },
  },
  enabledJWA: { clientAuthSigningAlgValues: ["ES384"] },
  rotateRefreshToken: true,
});
server.on("request", provider.callback());

// The package logs notices to stdout, where they would fill a pipe that nobody reads.
console.info = () => {};
console.log(issuer);
process.stdin.on("end", () => process.exit(0)).resume();
