passkey-malformed = The server's passkey request has no usable `{ $member }`.
