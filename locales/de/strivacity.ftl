strivacity-terms = Nutzungsbedingungen
strivacity-privacy = Datenschutzerklärung
strivacity-unknown-widget = Dieser Teil des Formulars erfordert einen Browser: { $name }
strivacity-link-expired = Der Link ist abgelaufen oder wurde schon verwendet. Fordern Sie einen neuen an.
strivacity-accepted = Strivacity hat die Anmeldung akzeptiert.
strivacity-link-done = Sie können sich jetzt anmelden
strivacity-hint-client-type = Bitten Sie den Administrator um einen Client vom Typ "OIDC (using the Journey Flow API)".
