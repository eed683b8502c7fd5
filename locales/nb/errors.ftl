## Network

error-connect = Får ikke kontakt med { $host }: { $cause }.
error-timeout = { $host } svarte ikke i tide.
error-connection-lost = Tilkoblingen til { $host } ble brutt: { $cause }.
error-proxy = Proxyen { $proxy } koblet ikke til { $host }: { $cause }.
proxy-declined = den avviste forespørselen
error-proxy-auth = Proxyen { $proxy } krever eget brukernavn og passord (HTTP 407).
error-proxy-address = `{ $name }` er ikke en proxyadresse.
error-tls = TLS-tilkoblingen til { $host } mislyktes: { $cause }.
error-tls-issuer = TLS-sertifikatet til { $host } er ikke fra en utsteder som denne datamaskinen stoler på.
error-tls-pin = TLS-sertifikatet til { $host } er ikke det som står i `pin_sha256`.
error-tls-expired = TLS-sertifikatet til { $host } utløp { $date }; klokken på denne datamaskinen viser { $now }.
error-tls-early = TLS-sertifikatet til { $host } er ikke gyldig før { $date }; klokken på denne datamaskinen viser { $now }.
error-certificate-file = Kan ikke bruke sertifikatfilen { $path }: { $cause }.
no-certificate = den inneholder ikke noe sertifikat, eller det er skadet
error-rate-limit = { $host } har fått for mange forespørsler (HTTP 429).
error-server = { $host } har et problem ({ $reply }).
error-unexpected-reply = { $host } sendte et svar som ikke hører til påloggingen ({ $reply }).
empty-body = tomt innhold
error-reply-too-large = Svaret fra { $host } er større enn { $mib } MiB.
error-redirects = { $host } omdirigerte mer enn { $n } ganger.
error-other-origin = Serveren viser til en annen opprinnelse, { $origin }. Ingenting ble sendt dit.
error-plain-http = Tilkoblingen til { $host } ville vært uten HTTPS. Ingenting ble sendt dit.
error-header = Verdien for headeren { $name } inneholder et tegn som ikke er tillatt i en header.
hint-network = Sjekk nettverket, VPN og leierens `url`, og prøv igjen.
hint-proxy = Sjekk `HTTPS_PROXY` og `NO_PROXY`.
hint-proxy-address = Skriv den som http://USER:PASSWORD@HOST:PORT med passordet prosentkodet.
hint-tls-issuer = Oppgi organisasjonens CA-sertifikat i `ca_file`, eller fest et selvsignert med `pin_sha256`.
hint-tls-pin = Hvis sertifikatet er fornyet, kan du be administratoren om det nye fingeravtrykket.
hint-client-cert = Serveren krever et klientsertifikat den stoler på. Sjekk `client_cert` og `client_key`.
hint-certificate-file = Oppgi en fil med PEM-sertifikater.
hint-wait = Vent litt, og prøv igjen.
hint-wait-seconds = Prøv igjen om { $seconds } sek.
hint-check-url = Sjekk leierens `url` og `provider`; `authtui doctor` tester dem.
hint-other-origin = Hvis opprinnelsen tilhører leieren din, legger du den til i `trusted_origins`.

## OAuth

error-refused = Serveren avviste forespørselen: { $reason }
error-no-endpoint = { $host } tilbyr ikke dette: `{ $endpoint }` mangler.
error-issuer-mismatch = Serveren kaller seg { $found }, men { $configured } var forventet.
error-client-auth = `{ $method }` krever `{ $key }`.
error-client-key = `client_key` er ikke en privat nøkkel som kan brukes.
error-no-issuer = Svaret oppgir ikke utstederen (`iss`), selv om svarene fra denne serveren ellers gjør det.
error-no-code = Serveren avsluttet uten å gi en kode.
error-wrong-state = Svaret hører til en annen pålogging: `state` er feil.
error-no-refresh-token = Påloggingen har utløpt, og serveren ga ikke noe oppdateringstoken.
error-token-type = Serveren utstedte et token av typen { $kind }, men bare Bearer-tokener kan sendes videre.
error-id-token = ID-tokenet ble avvist: `{ $check }` er feil eller mangler.
error-id-issuer = ID-tokenet ble avvist: utstederen er { $found }, ikke { $expected }.
error-clock-behind = Klokken på denne datamaskinen ligger { $offset } etter serverens.
error-clock-ahead = Klokken på denne datamaskinen ligger { $offset } foran serverens.
hint-client = Sjekk leierens `client_id` og `client_secret`.
hint-client-key = Oppgi en ukryptert RSA-, P-256- eller P-384-nøkkel i PEM-format (PKCS #8).
hint-scopes = Sjekk leierens `scopes`.
hint-clock = Sjekk dato og klokkeslett på denne datamaskinen.
hint-ask-admin = Kontakt administratoren hvis dette er uventet.
hint-sign-in-again = Logg på igjen.

## The browser

error-not-loopback = Nettleseren kan ikke gå tilbake til { $uri }.
error-port = Kan ikke lytte etter nettleseren på port { $port }: { $cause }.
error-link-scheme = Lenken fra serveren ({ $scheme }:) er ikke en HTTPS-adresse og ble derfor ikke åpnet.
error-needs-local-browser = Dette trinnet krever en nettleser på denne datamaskinen.
error-browser-silent = Nettleseren svarte ikke i tide.
hint-redirect = Sett `redirect_uri` til en registrert adresse på http://127.0.0.1, eller bruk `--device`.
hint-port = Lukk programmet som opptar porten, eller sett `redirect_uri` til en annen registrert adresse.
hint-browser = Prøv `authtui login --browser` eller `--device`.
hint-device = Prøv igjen, eller bruk `authtui login --device`.

## The flow

error-too-deep = Svaret fra serveren er nestet i mer enn { $n } nivåer.
error-too-many-values = Svaret fra serveren har mer enn { $n } verdier.
error-too-many-fields = Skjemaet fra serveren har mer enn { $n } felt eller meldinger.
error-too-many-choices = Skjemaet fra serveren har mer enn { $n } alternativer.
error-too-many-patterns = Skjemaet fra serveren har mer enn { $n } mønstre som må sjekkes.
error-screen-too-large = Skjemaet fra serveren er større enn { $mib } MiB.
error-path-conflict = Skjemaet fra serveren har felt som er i konflikt ved `{ $path }`.
error-form-sends-nothing = Det skjemaet sender ingen forespørsel.
error-no-progress = Serveren sendte { $n } trinn uten å bli ferdig.
error-wait-over = Det kom ikke noe svar i tide.
error-no-sign-up = Denne leieren tilbyr ikke registrering.
error-link-unknown = Den lenken kan ikke denne leverandøren følge i en terminal.
hint-open-link = Kopier hele lenken fra e-posten, eller åpne den i en nettleser.

## Answers

error-answer-missing = Det trengs et svar for «{ $label }» ({ $key }), og det er ingen å spørre.
error-answer-unfit = Verdien for { $key } fra { $origin } passer ikke: { $problem }
error-answer-spent = Serveren spurte på nytt, og verdien for { $key } fra { $origin } er allerede prøvd én gang.
error-needs-scan = En QR-kode må skannes, men ingen er til stede for å se den.
error-set-password = `--set { $key }` avvises: andre brukere kan lese argumentene til en kommando.
error-stdin-empty = `{ $flag }` fant ingen linje med UTF-8-tekst på stdin.
error-source = Kan ikke lese kilden { $source }: { $cause }.
error-source-empty = Kilden { $source } returnerte ingenting.
hint-source = Sjekk den oppføringen i konfigurasjonen.
hint-set = Oppgi `--set { $key }=...`, legg verdien til i leierens `answers`, eller kjør `authtui login` i en terminal.
hint-set-password = Bruk `--password-stdin` eller leierens `answers`, eller kjør `authtui login` i en terminal.
hint-set-new-password = Legg til `new-password` i leierens `answers`, eller kjør `authtui login` i en terminal.
error-method-ambiguous = Metoden `{ $method }` passer til flere valg: { $choices }.
hint-method-ambiguous = Sett `method` til den du mener, slik den står her.
error-password-refused-before = Serveren har allerede avvist passordet fra { $origin }, så det ble ikke sendt igjen: kontoen kunne blitt låst.
hint-password-refused-before = Oppdater passordet der, eller logg på én gang i en terminal med `authtui login`.
password-updated = Det nye passordet er lagret i { $source }.
password-not-updated = Passordet er endret, men ikke det fra { $source }. Oppdater det der.
hint-answers-sent = Disse svarene ble sendt én gang og ikke på nytt: { $answers }.
hint-terminal = Kjør `authtui login` i en terminal.
