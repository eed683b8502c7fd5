### Why a login failed (error-), and what to do next (hint-).
### Commands, flags and config keys stand in backticks, and are not translated.

## Network

error-connect = Cannot reach { $host }: { $cause }.
error-timeout = { $host } did not answer in time.
error-connection-lost = The connection to { $host } was lost: { $cause }.
error-proxy = The proxy { $proxy } did not connect us to { $host }: { $cause }.
proxy-declined = it refused the request
error-proxy-auth = The proxy { $proxy } wants its own user name and password (HTTP 407).
error-proxy-address = `{ $name }` is not the address of a proxy.
error-tls = The TLS connection to { $host } failed: { $cause }.
error-tls-issuer = The TLS certificate of { $host } is not from an issuer that this computer trusts.
error-tls-pin = The TLS certificate of { $host } is not the one in `pin_sha256`.
error-tls-expired = The TLS certificate of { $host } expired at { $date }; this computer's clock says { $now }.
error-tls-early = The TLS certificate of { $host } is not valid before { $date }; this computer's clock says { $now }.
error-certificate-file = Cannot use the certificate file { $path }: { $cause }.
no-certificate = it holds no certificate, or a damaged one
error-rate-limit = { $host } has had too many requests (HTTP 429).
error-server = { $host } has a problem ({ $reply }).
error-unexpected-reply = { $host } sent a reply that is not part of the sign-in ({ $reply }).
empty-body = empty body
error-reply-too-large = The reply from { $host } is larger than { $mib } MiB.
error-redirects = { $host } redirected more than { $n } times.
error-other-origin = The server points to another origin, { $origin }. Nothing was sent there.
error-plain-http = { $host } would be reached without HTTPS. Nothing was sent there.
error-header = The value for the header { $name } holds a character that a header cannot.
hint-network = Check the network, the VPN and the tenant's `url`, then try again.
hint-proxy = Check `HTTPS_PROXY` and `NO_PROXY`.
hint-proxy-address = Write it as http://USER:PASSWORD@HOST:PORT, with the password percent-encoded.
hint-tls-issuer = Name your organization's CA certificate in `ca_file`, or pin a self-signed one with `pin_sha256`.
hint-tls-pin = If the certificate was renewed, ask the administrator for its new fingerprint.
hint-client-cert = The server wants a client certificate that it trusts: check `client_cert` and `client_key`.
hint-certificate-file = Name a file with PEM certificates.
hint-wait = Wait a little, then try again.
hint-wait-seconds = Try again in { $seconds } s.
hint-check-url = Check the tenant's `url` and `provider`; `authtui doctor` tests them.
hint-other-origin = If that origin belongs to your tenant, add it to `trusted_origins`.

## OAuth

error-refused = The server refused: { $reason }
error-no-endpoint = { $host } does not offer this: it has no `{ $endpoint }`.
error-issuer-mismatch = The server calls itself { $found }, but { $configured } was expected.
error-client-auth = `{ $method }` needs `{ $key }`.
error-client-key = `client_key` is not a usable private key.
error-no-issuer = The reply does not name its issuer (`iss`), though this server's replies do.
error-no-code = The server finished without giving a code.
error-wrong-state = The reply belongs to another sign-in: its `state` is wrong.
error-no-refresh-token = The sign-in has expired, and the server gave no refresh token.
error-token-type = The server issued a { $kind } token, and only Bearer tokens can be handed on.
error-id-token = The ID token was refused: its `{ $check }` is wrong or missing.
error-id-issuer = The ID token was refused: its issuer is { $found }, not { $expected }.
error-clock-behind = This computer's clock is { $offset } behind the server's.
error-clock-ahead = This computer's clock is { $offset } ahead of the server's.
hint-client = Check the tenant's `client_id` and `client_secret`.
hint-client-key = Give an unencrypted RSA, P-256 or P-384 key in PEM (PKCS #8).
hint-scopes = Check the tenant's `scopes`.
hint-clock = Check this computer's date and time.
hint-ask-admin = If this is unexpected, ask your administrator.
hint-sign-in-again = Sign in again.

## The browser

error-not-loopback = The browser cannot come back to { $uri }.
error-port = Cannot listen on port { $port } for the browser: { $cause }.
error-link-scheme = The server's link ({ $scheme }:) is not an HTTPS address, so it was not opened.
error-needs-local-browser = This step needs a browser on this computer.
error-browser-silent = The browser did not come back in time.
hint-redirect = Set `redirect_uri` to a registered address on http://127.0.0.1, or use `--device`.
hint-port = Close the program that holds the port, or set `redirect_uri` to another registered one.
hint-browser = Try `authtui login --browser` or `--device`.
hint-device = Try again, or use `authtui login --device`.

## The flow

error-too-deep = The server's reply is nested more than { $n } levels deep.
error-too-many-values = The server's reply has more than { $n } values.
error-too-many-fields = The server's form has more than { $n } fields or messages.
error-too-many-choices = The server's form has more than { $n } choices.
error-too-many-patterns = The server's form has more than { $n } patterns to check.
error-screen-too-large = The server's form is larger than { $mib } MiB.
error-path-conflict = The server's form has fields that conflict at `{ $path }`.
error-form-sends-nothing = That form makes no request.
error-no-progress = The server sent { $n } steps without finishing.
error-wait-over = No answer came in time.
error-no-sign-up = This tenant offers no sign-up.
error-link-unknown = That is not a link that this provider can follow in a terminal.
hint-open-link = Copy the whole link from the email, or open it in a browser.

## Answers

error-answer-missing = An answer is needed for "{ $label }" ({ $key }), and nobody can be asked.
error-answer-unfit = The { $key } from { $origin } does not fit: { $problem }
error-answer-spent = The server asked again, and the { $key } from { $origin } has been tried once already.
error-needs-scan = A QR code must be scanned, and nobody is there to see it.
error-set-password = `--set { $key }` is refused: other users can read a command's arguments.
error-stdin-empty = `{ $flag }` found no line of UTF-8 text on stdin.
error-source = Cannot read the { $source }: { $cause }.
error-source-empty = The { $source } gave nothing.
hint-source = Check that entry in the config.
hint-set = Pass `--set { $key }=...`, add it to the tenant's `answers`, or run `authtui login` in a terminal.
hint-set-password = Use `--password-stdin` or the tenant's `answers`, or run `authtui login` in a terminal.
hint-set-new-password = Add `new-password` to the tenant's `answers`, or run `authtui login` in a terminal.
error-method-ambiguous = The method `{ $method }` fits more than one choice: { $choices }.
hint-method-ambiguous = Set `method` to the one you mean, as it is written here.
error-password-refused-before = The server has already refused the password from { $origin }, so it was not sent again: the account could lock.
hint-password-refused-before = Update the password there, or sign in once on a terminal with `authtui login`.
password-updated = The new password is saved in { $source }.
password-not-updated = The password has changed, but the one from { $source } has not. Update it there.
hint-answers-sent = These answers were sent once, and not again: { $answers }.
hint-terminal = Run `authtui login` in a terminal.
