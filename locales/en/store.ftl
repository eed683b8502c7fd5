### Where tokens are kept. Commands and config keys stand in backticks, and are not translated.

store-keyring = the system keyring
store-kernel = the kernel keyring (until the next reboot)
store-file = a private file
signed-in-and-saved = Signed in to { $host } as { $user }; tokens saved in { $store }.
status-signed-in = Signed in to { $tenant } ({ $host }) as { $user }.
status-renewable = The token is valid until { $time }, and is renewed as needed.
status-final = The token is valid until { $time }, and cannot be renewed.
status-due = The token has expired, and is renewed on its next use.
status-store = Saved in { $store }.
secret-value = Secret
secret-saved = Saved `{ $name }` in { $store }.
secret-removed = Removed `{ $name }`.
signed-out = Signed out of { $tenant }.
not-signed-in = Not signed in to { $tenant }.
waiting-for-other = Waiting for another authtui command to finish...
warning-not-revoked = The tokens were deleted here, but the server may still accept them.
warning-not-renewed = The token was not renewed, so the old one is used until it expires.

error-store-none = There is no keyring here to keep tokens in ({ $cause }).
error-store = The `{ $store }` store failed: { $cause }.
error-store-locked = The system keyring is locked.
error-store-silent = The system keyring did not answer in { $seconds } seconds.
error-store-full = The `{ $store }` store is full.
error-store-damaged = The stored entry `{ $name }` is damaged.
error-store-newer = The stored entry `{ $name }` is from a newer authtui, and was left alone.
error-lock = Cannot use the lock { $path }: { $cause }.
error-lock-held = Another authtui command has been busy for { $seconds } seconds.
error-other-login-failed = The sign-in that another authtui command began did not finish.
error-other-refresh-failed = Another authtui command has just failed to renew the token at { $host }.
error-tenant-changed = The `url`, `client_id` or `scopes` of { $tenant } changed since you signed in.
error-sign-in-expired = The sign-in to { $tenant } has expired.
error-no-id-token = The server gave no ID token.
error-no-secret = There is no secret named `{ $name }`.
error-cannot-run = Cannot run { $program }: { $cause }.
hint-run = Run `{ $command }`.
hint-store = Choose another store with `store` in the config or `AUTHTUI_STORE`: `kernel` lasts until a reboot, and `file` is not encrypted.
hint-store-file = To keep them in a private but unencrypted file, set `store = "file"` in the config or `AUTHTUI_STORE=file`.
hint-store-unlock = Unlock it, or set `AUTHTUI_STORE=kernel` to keep tokens in memory until a reboot.
hint-store-full = Make room, or choose another store with `store` in the config.
hint-upgrade = Upgrade authtui.
hint-lock = Point `XDG_STATE_HOME` at a folder that you can write to.
hint-lock-held = Finish or stop that command, then try again.
hint-id-token = Add `openid` to the tenant's `scopes`, or use the access token.
