strivacity-terms = Vilkår for bruk
strivacity-privacy = Personvernerklæring
strivacity-unknown-widget = Denne delen av skjemaet krever en nettleser: { $name }
strivacity-link-expired = Lenken er utløpt eller allerede brukt. Be om en ny.
strivacity-accepted = Strivacity har godtatt påloggingen.
strivacity-link-done = Du kan logge på nå
strivacity-hint-client-type = Be administratoren om en klient av typen "OIDC (using the Journey Flow API)".
