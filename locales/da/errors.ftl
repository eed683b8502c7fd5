## Network

error-connect = Kan ikke få forbindelse til { $host }: { $cause }.
error-timeout = { $host } svarede ikke i tide.
error-connection-lost = Forbindelsen til { $host } blev afbrudt: { $cause }.
error-proxy = Proxyen { $proxy } oprettede ikke forbindelse til { $host }: { $cause }.
proxy-declined = den afviste anmodningen
error-proxy-auth = Proxyen { $proxy } kræver sit eget brugernavn og sin egen adgangskode (HTTP 407).
error-proxy-address = `{ $name }` er ikke en proxyadresse.
error-tls = TLS-forbindelsen til { $host } mislykkedes: { $cause }.
error-tls-issuer = TLS-certifikatet for { $host } er ikke fra en udsteder, som denne computer har tillid til.
error-tls-pin = TLS-certifikatet for { $host } er ikke det, der står i `pin_sha256`.
error-tls-expired = TLS-certifikatet for { $host } udløb { $date }; denne computers ur viser { $now }.
error-tls-early = TLS-certifikatet for { $host } er først gyldigt fra { $date }; denne computers ur viser { $now }.
error-certificate-file = Kan ikke bruge certifikatfilen { $path }: { $cause }.
no-certificate = den indeholder intet certifikat, eller det er beskadiget
error-rate-limit = { $host } har fået for mange anmodninger (HTTP 429).
error-server = { $host } har et problem ({ $reply }).
error-unexpected-reply = { $host } sendte et svar, der ikke hører til loginforløbet ({ $reply }).
empty-body = intet indhold
error-reply-too-large = Svaret fra { $host } er større end { $mib } MiB.
error-redirects = { $host } omdirigerede mere end { $n } gange.
error-other-origin = Serveren henviser til en anden oprindelse, { $origin }. Der blev ikke sendt noget dertil.
error-plain-http = Forbindelsen til { $host } ville være uden HTTPS. Der blev ikke sendt noget dertil.
error-header = Værdien for headeren { $name } indeholder et tegn, der ikke er tilladt i en header.
hint-network = Tjek netværket, VPN og lejerens `url`, og prøv så igen.
hint-proxy = Tjek `HTTPS_PROXY` og `NO_PROXY`.
hint-proxy-address = Skriv den som http://USER:PASSWORD@HOST:PORT med adgangskoden procentkodet.
hint-tls-issuer = Angiv din organisations CA-certifikat i `ca_file`, eller fastlås et selvsigneret med `pin_sha256`.
hint-tls-pin = Hvis certifikatet er blevet fornyet, så bed administratoren om det nye fingeraftryk.
hint-client-cert = Serveren kræver et klientcertifikat, som den har tillid til. Tjek `client_cert` og `client_key`.
hint-certificate-file = Angiv en fil med PEM-certifikater.
hint-wait = Vent lidt, og prøv så igen.
hint-wait-seconds = Prøv igen om { $seconds } sek.
hint-check-url = Tjek lejerens `url` og `provider`; `authtui doctor` tester dem.
hint-other-origin = Hvis den oprindelse hører til din lejer, så føj den til `trusted_origins`.

## OAuth

error-refused = Serveren afviste anmodningen: { $reason }
error-no-endpoint = { $host } tilbyder ikke dette: `{ $endpoint }` mangler.
error-issuer-mismatch = Serveren kalder sig { $found }, men { $configured } var forventet.
error-client-auth = `{ $method }` kræver `{ $key }`.
error-client-key = `client_key` er ikke en brugbar privat nøgle.
error-no-issuer = Svaret angiver ikke sin udsteder (`iss`), selvom denne servers svar ellers gør det.
error-no-code = Serveren afsluttede uden at give en kode.
error-wrong-state = Svaret hører til et andet login: dets `state` er forkert.
error-no-refresh-token = Dit login er udløbet, og serveren gav ikke noget opdateringstoken.
error-token-type = Serveren udstedte et token af typen { $kind }, men kun Bearer-tokens kan gives videre.
error-id-token = Id-tokenet blev afvist: `{ $check }` er forkert eller mangler.
error-id-issuer = Id-tokenet blev afvist: udstederen er { $found }, ikke { $expected }.
error-clock-behind = Denne computers ur er { $offset } bagud i forhold til serverens.
error-clock-ahead = Denne computers ur er { $offset } foran serverens.
hint-client = Tjek lejerens `client_id` og `client_secret`.
hint-client-key = Angiv en ukrypteret RSA-, P-256- eller P-384-nøgle i PEM-format (PKCS #8).
hint-scopes = Tjek lejerens `scopes`.
hint-clock = Tjek dato og klokkeslæt på denne computer.
hint-ask-admin = Kontakt din administrator, hvis dette er uventet.
hint-sign-in-again = Log ind igen.

## The browser

error-not-loopback = Browseren kan ikke vende tilbage til { $uri }.
error-port = Kan ikke lytte efter browseren på port { $port }: { $cause }.
error-link-scheme = Serverens link ({ $scheme }:) er ikke en HTTPS-adresse og blev derfor ikke åbnet.
error-needs-local-browser = Dette trin kræver en browser på denne computer.
error-browser-silent = Browseren vendte ikke tilbage i tide.
hint-redirect = Sæt `redirect_uri` til en registreret adresse på http://127.0.0.1, eller brug `--device`.
hint-port = Luk det program, der optager porten, eller sæt `redirect_uri` til en anden registreret adresse.
hint-browser = Prøv `authtui login --browser` eller `--device`.
hint-device = Prøv igen, eller brug `authtui login --device`.

## The flow

error-too-deep = Serverens svar er indlejret i mere end { $n } niveauer.
error-too-many-values = Serverens svar har mere end { $n } værdier.
error-too-many-fields = Serverens formular har mere end { $n } felter eller meddelelser.
error-too-many-choices = Serverens formular har mere end { $n } valgmuligheder.
error-too-many-patterns = Serverens formular har mere end { $n } mønstre, der skal tjekkes.
error-screen-too-large = Serverens formular er større end { $mib } MiB.
error-path-conflict = Serverens formular har felter, der er i konflikt ved `{ $path }`.
error-form-sends-nothing = Den formular sender ingen anmodning.
error-no-progress = Serveren sendte { $n } trin uden at blive færdig.
error-wait-over = Der kom ikke noget svar i tide.
error-no-sign-up = Denne lejer tilbyder ikke kontooprettelse.
error-link-unknown = Det link kan denne udbyder ikke følge i en terminal.
hint-open-link = Kopiér hele linket fra mailen, eller åbn det i en browser.

## Answers

error-answer-missing = Der mangler et svar til "{ $label }" ({ $key }), og der er ingen at spørge.
error-answer-unfit = Værdien for { $key } fra { $origin } passer ikke: { $problem }
error-answer-spent = Serveren spurgte igen, og værdien for { $key } fra { $origin } er allerede prøvet én gang.
error-needs-scan = En QR-kode skal scannes, men der er ingen til at se den.
error-set-password = `--set { $key }` afvises: andre brugere kan læse en kommandos argumenter.
error-stdin-empty = `{ $flag }` fandt ingen linje med UTF-8-tekst på stdin.
error-source = Kan ikke læse kilden { $source }: { $cause }.
error-source-empty = Kilden { $source } returnerede intet.
hint-source = Tjek den post i konfigurationen.
hint-set = Angiv `--set { $key }=...`, føj værdien til lejerens `answers`, eller kør `authtui login` i en terminal.
hint-set-password = Brug `--password-stdin` eller lejerens `answers`, eller kør `authtui login` i en terminal.
hint-set-new-password = Føj `new-password` til lejerens `answers`, eller kør `authtui login` i en terminal.
error-method-ambiguous = Metoden `{ $method }` passer til flere valg: { $choices }.
hint-method-ambiguous = Sæt `method` til den, du mener, som den står her.
error-password-refused-before = Serveren har allerede afvist adgangskoden fra { $origin }, så den blev ikke sendt igen: kontoen kunne blive låst.
hint-password-refused-before = Opdater adgangskoden der, eller log ind én gang i en terminal med `authtui login`.
password-updated = Den nye adgangskode er gemt i { $source }.
password-not-updated = Adgangskoden er ændret, men den fra { $source } er ikke. Opdater den der.
hint-answers-sent = Disse svar blev sendt én gang og ikke igen: { $answers }.
hint-terminal = Kør `authtui login` i en terminal.
