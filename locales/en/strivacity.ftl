### Strivacity. Its server sends the labels, so little is ours.

strivacity-terms = Terms of use
strivacity-privacy = Privacy policy
strivacity-unknown-widget = This part of the form needs a browser: { $name }
strivacity-link-expired = The link has expired or has been used. Ask for a new one.
strivacity-accepted = Strivacity has accepted the sign-in.
strivacity-link-done = You can sign in now
strivacity-hint-client-type = Ask the administrator for a client of the type "OIDC (using the Journey Flow API)".
