strivacity-terms = Condizioni d'uso
strivacity-privacy = Informativa sulla privacy
strivacity-unknown-widget = Questa parte del modulo richiede un browser: { $name }
strivacity-link-expired = Il link è scaduto o è già stato usato. Richiedine uno nuovo.
strivacity-accepted = Strivacity ha accettato l'accesso.
strivacity-link-done = Ora puoi accedere
strivacity-hint-client-type = Chiedi all'amministratore un client di tipo "OIDC (using the Journey Flow API)".
