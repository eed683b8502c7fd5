## Network

error-connect = Impossibile raggiungere { $host }: { $cause }.
error-timeout = { $host } non ha risposto in tempo.
error-connection-lost = La connessione a { $host } si è interrotta: { $cause }.
error-proxy = Il proxy { $proxy } non ha stabilito la connessione a { $host }: { $cause }.
proxy-declined = ha rifiutato la richiesta
error-proxy-auth = Il proxy { $proxy } richiede un proprio nome utente e una password (HTTP 407).
error-proxy-address = `{ $name }` non è l'indirizzo di un proxy.
error-tls = La connessione TLS a { $host } non è riuscita: { $cause }.
error-tls-issuer = Il certificato TLS di { $host } non proviene da un emittente che questo computer considera attendibile.
error-tls-pin = Il certificato TLS di { $host } non è quello indicato in `pin_sha256`.
error-tls-expired = Il certificato TLS di { $host } è scaduto il { $date }; l'orologio di questo computer segna { $now }.
error-tls-early = Il certificato TLS di { $host } non è valido prima del { $date }; l'orologio di questo computer segna { $now }.
error-certificate-file = Impossibile usare il file di certificato { $path }: { $cause }.
no-certificate = non contiene certificati, o ne contiene uno danneggiato
error-rate-limit = { $host } ha ricevuto troppe richieste (HTTP 429).
error-server = { $host } ha un problema ({ $reply }).
error-unexpected-reply = { $host } ha inviato una risposta che non fa parte dell'accesso ({ $reply }).
empty-body = corpo vuoto
error-reply-too-large = La risposta di { $host } supera { $mib } MiB.
error-redirects = { $host } ha eseguito più di { $n } reindirizzamenti.
error-other-origin = Il server rimanda a un'altra origine, { $origin }, a cui non è stato inviato nulla.
error-plain-http = La connessione a { $host } avverrebbe senza HTTPS. Non è stato inviato nulla.
error-header = Il valore dell'intestazione { $name } contiene un carattere non ammesso nelle intestazioni.
hint-network = Controlla la rete, la VPN e il valore `url` del tenant, poi riprova.
hint-proxy = Controlla `HTTPS_PROXY` e `NO_PROXY`.
hint-proxy-address = Usa il formato http://UTENTE:PASSWORD@HOST:PORTA, con la password in codifica URL (%XX).
hint-tls-issuer = Indica il certificato della CA della tua organizzazione in `ca_file`, oppure fissane uno autofirmato con `pin_sha256`.
hint-tls-pin = Se il certificato è stato rinnovato, chiedi la nuova impronta all'amministratore.
hint-client-cert = Il server richiede un certificato client che consideri attendibile: controlla `client_cert` e `client_key`.
hint-certificate-file = Indica un file con certificati PEM.
hint-wait = Attendi un po', poi riprova.
hint-wait-seconds = Riprova tra { $seconds } s.
hint-check-url = Controlla `url` e `provider` del tenant; `authtui doctor` li verifica.
hint-other-origin = Se quell'origine appartiene al tuo tenant, aggiungila a `trusted_origins`.

## OAuth

error-refused = Il server ha rifiutato la richiesta: { $reason }
error-no-endpoint = { $host } non offre questa funzione: manca `{ $endpoint }`.
error-issuer-mismatch = Il server si identifica come { $found }, ma era previsto { $configured }.
error-client-auth = `{ $method }` richiede `{ $key }`.
error-client-key = `client_key` non è una chiave privata utilizzabile.
error-no-issuer = La risposta non indica l'emittente (`iss`), anche se le risposte di questo server lo fanno.
error-no-code = Il server ha terminato senza fornire un codice.
error-wrong-state = La risposta appartiene a un altro accesso: il suo `state` è errato.
error-no-refresh-token = L'accesso è scaduto e il server non ha fornito un token di aggiornamento.
error-token-type = Il server ha emesso un token { $kind }, ma solo i token Bearer si possono passare ad altri strumenti.
error-id-token = Il token ID è stato rifiutato: `{ $check }` è errato o mancante.
error-id-issuer = Il token ID è stato rifiutato: l'emittente è { $found }, non { $expected }.
error-clock-behind = L'orologio di questo computer è indietro di { $offset } rispetto a quello del server.
error-clock-ahead = L'orologio di questo computer è avanti di { $offset } rispetto a quello del server.
hint-client = Controlla `client_id` e `client_secret` del tenant.
hint-client-key = Fornisci una chiave RSA, P-256 o P-384 non crittografata in formato PEM (PKCS #8).
hint-scopes = Controlla gli `scopes` del tenant.
hint-clock = Controlla la data e l'ora di questo computer.
hint-ask-admin = Se non te lo aspettavi, contatta l'amministratore.
hint-sign-in-again = Accedi di nuovo.

## The browser

error-not-loopback = Il browser non può tornare a { $uri }.
error-port = Impossibile attendere il browser sulla porta { $port }: { $cause }.
error-link-scheme = Il link del server ({ $scheme }:) non è un indirizzo HTTPS, quindi non è stato aperto.
error-needs-local-browser = Questo passaggio richiede un browser su questo computer.
error-browser-silent = Il browser non ha risposto in tempo.
hint-redirect = Imposta `redirect_uri` su un indirizzo registrato su http://127.0.0.1, oppure usa `--device`.
hint-port = Chiudi il programma che occupa la porta, oppure imposta `redirect_uri` su un altro indirizzo registrato.
hint-browser = Prova `authtui login --browser` o `--device`.
hint-device = Riprova, oppure usa `authtui login --device`.

## The flow

error-too-deep = La risposta del server ha più di { $n } livelli di annidamento.
error-too-many-values = La risposta del server ha più di { $n } valori.
error-too-many-fields = Il modulo del server ha più di { $n } campi o messaggi.
error-too-many-choices = Il modulo del server ha più di { $n } opzioni.
error-too-many-patterns = Il modulo del server ha più di { $n } pattern da controllare.
error-screen-too-large = Il modulo del server supera { $mib } MiB.
error-path-conflict = Il modulo del server ha campi in conflitto in `{ $path }`.
error-form-sends-nothing = Quel modulo non invia alcuna richiesta.
error-no-progress = Il server ha inviato { $n } passaggi senza concludere.
error-wait-over = Non è arrivata alcuna risposta in tempo.
error-no-sign-up = Questo tenant non consente la registrazione.
error-link-unknown = Questo provider non può seguire quel link in un terminale.
hint-open-link = Copia l'intero link dall'email, oppure aprilo in un browser.

## Answers

error-answer-missing = Serve una risposta per "{ $label }" ({ $key }) e non c'è nessuno a cui chiederla.
error-answer-unfit = Il valore di { $key } preso da { $origin } non è valido: { $problem }
error-answer-spent = Il server ha ripetuto la domanda e il valore di { $key } preso da { $origin } è già stato provato una volta.
error-needs-scan = Bisogna scansionare un codice QR e non c'è nessuno che possa vederlo.
error-set-password = `--set { $key }` non è consentito: gli altri utenti possono leggere gli argomenti di un comando.
error-stdin-empty = `{ $flag }` non ha trovato righe di testo UTF-8 su stdin.
error-source = Impossibile leggere la fonte ({ $source }): { $cause }.
error-source-empty = La fonte ({ $source }) non ha restituito nulla.
hint-source = Controlla quella voce nella configurazione.
hint-set = Passa `--set { $key }=...`, aggiungi il valore in `answers` del tenant oppure esegui `authtui login` in un terminale.
hint-set-password = Usa `--password-stdin` o `answers` del tenant, oppure esegui `authtui login` in un terminale.
hint-set-new-password = Aggiungi `new-password` in `answers` del tenant, oppure esegui `authtui login` in un terminale.
error-method-ambiguous = Il metodo `{ $method }` corrisponde a più opzioni: { $choices }.
hint-method-ambiguous = Imposta `method` su quella che intendi, così come è scritta qui.
error-password-refused-before = Il server ha già rifiutato la password presa da { $origin }, quindi non è stata reinviata: l'account potrebbe bloccarsi.
hint-password-refused-before = Aggiorna lì la password, oppure accedi una volta da un terminale con `authtui login`.
password-updated = La nuova password è stata salvata ({ $source }).
password-not-updated = La password è cambiata, ma non nella fonte ({ $source }). Aggiornala lì.
hint-answers-sent = Queste risposte sono state inviate una sola volta: { $answers }.
hint-terminal = Esegui `authtui login` in un terminale.
