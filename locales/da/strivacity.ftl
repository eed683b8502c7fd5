strivacity-terms = Vilkår for anvendelse
strivacity-privacy = Privatlivspolitik
strivacity-unknown-widget = Denne del af formularen kræver en browser: { $name }
strivacity-link-expired = Linket er udløbet eller allerede brugt. Bed om et nyt.
strivacity-accepted = Strivacity har accepteret dit login.
strivacity-link-done = Du kan logge ind nu
strivacity-hint-client-type = Bed administratoren om en klient af typen "OIDC (using the Journey Flow API)".
