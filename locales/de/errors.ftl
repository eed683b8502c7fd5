## Network

error-connect = { $host } ist nicht erreichbar: { $cause }.
error-timeout = { $host } hat nicht rechtzeitig geantwortet.
error-connection-lost = Die Verbindung zu { $host } wurde unterbrochen: { $cause }.
error-proxy = Der Proxy { $proxy } hat keine Verbindung zu { $host } hergestellt: { $cause }.
proxy-declined = Er hat die Anfrage abgelehnt
error-proxy-auth = Der Proxy { $proxy } verlangt einen eigenen Benutzernamen mit Passwort (HTTP 407).
error-proxy-address = `{ $name }` ist keine Proxy-Adresse.
error-tls = Die TLS-Verbindung zu { $host } ist fehlgeschlagen: { $cause }.
error-tls-issuer = Das TLS-Zertifikat von { $host } stammt von keinem Aussteller, dem dieser Computer vertraut.
error-tls-pin = Das TLS-Zertifikat von { $host } ist nicht das in `pin_sha256` angegebene.
error-tls-expired = Das TLS-Zertifikat von { $host } ist am { $date } abgelaufen; die Uhr dieses Computers zeigt { $now }.
error-tls-early = Das TLS-Zertifikat von { $host } ist erst ab { $date } gültig; die Uhr dieses Computers zeigt { $now }.
error-certificate-file = Die Zertifikatsdatei { $path } kann nicht verwendet werden: { $cause }.
no-certificate = Sie enthält kein Zertifikat oder ein beschädigtes
error-rate-limit = { $host } hat zu viele Anfragen erhalten (HTTP 429).
error-server = Bei { $host } gibt es ein Problem ({ $reply }).
error-unexpected-reply = { $host } hat eine Antwort gesendet, die nicht zur Anmeldung gehört ({ $reply }).
empty-body = kein Inhalt
error-reply-too-large = Die Antwort von { $host } ist größer als { $mib } MiB.
error-redirects = { $host } hat mehr als { $n }-mal weitergeleitet.
error-other-origin = Der Server verweist auf einen anderen Ursprung: { $origin }. Dorthin wurde nichts gesendet.
error-plain-http = Die Verbindung zu { $host } liefe ohne HTTPS. Dorthin wurde nichts gesendet.
error-header = Der Wert für den Header { $name } enthält ein Zeichen, das in Headern nicht erlaubt ist.
hint-network = Prüfen Sie das Netzwerk, das VPN und die `url` des Mandanten und versuchen Sie es dann erneut.
hint-proxy = Prüfen Sie `HTTPS_PROXY` und `NO_PROXY`.
hint-proxy-address = Verwenden Sie die Form http://USER:PASSWORD@HOST:PORT mit prozentkodiertem Passwort.
hint-tls-issuer = Geben Sie das CA-Zertifikat Ihrer Organisation in `ca_file` an oder hinterlegen Sie ein selbstsigniertes mit `pin_sha256`.
hint-tls-pin = Falls das Zertifikat erneuert wurde, fragen Sie den Administrator nach dem neuen Fingerabdruck.
hint-client-cert = Der Server verlangt ein Clientzertifikat, dem er vertraut: Prüfen Sie `client_cert` und `client_key`.
hint-certificate-file = Geben Sie eine Datei mit PEM-Zertifikaten an.
hint-wait = Warten Sie kurz und versuchen Sie es dann erneut.
hint-wait-seconds = Versuchen Sie es in { $seconds } s erneut.
hint-check-url = Prüfen Sie `url` und `provider` des Mandanten; `authtui doctor` testet beide.
hint-other-origin = Falls dieser Ursprung zu Ihrem Mandanten gehört, tragen Sie ihn in `trusted_origins` ein.

## OAuth

error-refused = Der Server hat die Anfrage abgelehnt: { $reason }
error-no-endpoint = { $host } bietet das nicht an: `{ $endpoint }` fehlt.
error-issuer-mismatch = Der Server nennt sich { $found }, erwartet wurde aber { $configured }.
error-client-auth = `{ $method }` erfordert `{ $key }`.
error-client-key = `client_key` ist kein verwendbarer privater Schlüssel.
error-no-issuer = Die Antwort nennt ihren Aussteller (`iss`) nicht, obwohl dieser Server ihn sonst angibt.
error-no-code = Der Server hat den Vorgang beendet, ohne einen Code zu liefern.
error-wrong-state = Die Antwort gehört zu einer anderen Anmeldung: Ihr `state` ist falsch.
error-no-refresh-token = Die Anmeldung ist abgelaufen und der Server hat kein Aktualisierungstoken geliefert.
error-token-type = Der Server hat ein Token vom Typ { $kind } ausgestellt; weitergegeben werden können nur Bearer-Tokens.
error-id-token = Das ID-Token wurde abgelehnt: `{ $check }` ist falsch oder fehlt.
error-id-issuer = Das ID-Token wurde abgelehnt: Sein Aussteller ist { $found }, nicht { $expected }.
error-clock-behind = Die Uhr dieses Computers geht gegenüber dem Server um { $offset } nach.
error-clock-ahead = Die Uhr dieses Computers geht gegenüber dem Server um { $offset } vor.
hint-client = Prüfen Sie `client_id` und `client_secret` des Mandanten.
hint-client-key = Geben Sie einen unverschlüsselten RSA-, P-256- oder P-384-Schlüssel im PEM-Format (PKCS #8) an.
hint-scopes = Prüfen Sie die `scopes` des Mandanten.
hint-clock = Prüfen Sie Datum und Uhrzeit dieses Computers.
hint-ask-admin = Falls Sie das nicht erwartet haben, wenden Sie sich an Ihren Administrator.
hint-sign-in-again = Melden Sie sich erneut an.

## The browser

error-not-loopback = Der Browser kann nicht zu { $uri } zurückkehren.
error-port = Port { $port } kann nicht für den Browser geöffnet werden: { $cause }.
error-link-scheme = Der Link des Servers ({ $scheme }:) ist keine HTTPS-Adresse und wurde daher nicht geöffnet.
error-needs-local-browser = Dieser Schritt erfordert einen Browser auf diesem Computer.
error-browser-silent = Der Browser hat sich nicht rechtzeitig zurückgemeldet.
hint-redirect = Setzen Sie `redirect_uri` auf eine registrierte Adresse unter http://127.0.0.1 oder verwenden Sie `--device`.
hint-port = Schließen Sie das Programm, das den Port belegt, oder setzen Sie `redirect_uri` auf eine andere registrierte Adresse.
hint-browser = Versuchen Sie `authtui login --browser` oder `--device`.
hint-device = Versuchen Sie es erneut oder verwenden Sie `authtui login --device`.

## The flow

error-too-deep = Die Antwort des Servers ist mehr als { $n } Ebenen tief verschachtelt.
error-too-many-values = Die Antwort des Servers hat mehr als { $n } Werte.
error-too-many-fields = Das Formular des Servers hat mehr als { $n } Felder oder Meldungen.
error-too-many-choices = Das Formular des Servers hat mehr als { $n } Optionen.
error-too-many-patterns = Das Formular des Servers hat mehr als { $n } zu prüfende Muster.
error-screen-too-large = Das Formular des Servers ist größer als { $mib } MiB.
error-path-conflict = Das Formular des Servers hat Felder, die bei `{ $path }` in Konflikt stehen.
error-form-sends-nothing = Dieses Formular sendet keine Anfrage.
error-no-progress = Der Server hat { $n } Schritte gesendet, ohne zum Ende zu kommen.
error-wait-over = Die Antwort kam nicht rechtzeitig.
error-no-sign-up = Dieser Mandant bietet keine Registrierung an.
error-link-unknown = Diesem Link kann dieser Anbieter im Terminal nicht folgen.
hint-open-link = Kopieren Sie den ganzen Link aus der E-Mail oder öffnen Sie ihn in einem Browser.

## Answers

error-answer-missing = Für „{ $label }“ ({ $key }) ist eine Antwort nötig, aber es kann niemand gefragt werden.
error-answer-unfit = Der Wert für { $key } aus { $origin } passt nicht: { $problem }
error-answer-spent = Der Server hat erneut gefragt, und der Wert für { $key } aus { $origin } wurde schon einmal versucht.
error-needs-scan = Ein QR-Code muss gescannt werden, aber niemand kann ihn sehen.
error-set-password = `--set { $key }` wird abgelehnt: Andere Benutzer können die Argumente eines Befehls lesen.
error-stdin-empty = `{ $flag }` hat auf stdin keine Zeile mit UTF-8-Text gefunden.
error-source = Die Quelle { $source } kann nicht gelesen werden: { $cause }.
error-source-empty = Die Quelle { $source } hat nichts geliefert.
hint-source = Prüfen Sie diesen Eintrag in der Konfiguration.
hint-set = Übergeben Sie `--set { $key }=...`, tragen Sie den Wert in `answers` des Mandanten ein oder führen Sie `authtui login` in einem Terminal aus.
hint-set-password = Verwenden Sie `--password-stdin` oder `answers` des Mandanten oder führen Sie `authtui login` in einem Terminal aus.
hint-set-new-password = Tragen Sie `new-password` in `answers` des Mandanten ein oder führen Sie `authtui login` in einem Terminal aus.
error-method-ambiguous = Die Methode `{ $method }` passt zu mehreren Optionen: { $choices }.
hint-method-ambiguous = Setzen Sie `method` auf die gemeinte Option, so wie sie hier steht.
error-password-refused-before = Der Server hat das Passwort aus { $origin } bereits abgelehnt. Es wurde nicht erneut gesendet, da das Konto gesperrt werden könnte.
hint-password-refused-before = Aktualisieren Sie das Passwort dort oder melden Sie sich einmal im Terminal mit `authtui login` an.
password-updated = Das neue Passwort wurde gespeichert ({ $source }).
password-not-updated = Das Passwort wurde geändert, aber nicht in der Quelle ({ $source }). Aktualisieren Sie es dort.
hint-answers-sent = Diese Antworten wurden einmal gesendet und nicht wiederholt: { $answers }.
hint-terminal = Führen Sie `authtui login` in einem Terminal aus.
