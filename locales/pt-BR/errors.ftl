## Network

error-connect = Não foi possível conectar a { $host }: { $cause }.
error-timeout = { $host } não respondeu a tempo.
error-connection-lost = A conexão com { $host } foi perdida: { $cause }.
error-proxy = O proxy { $proxy } não estabeleceu a conexão com { $host }: { $cause }.
proxy-declined = ele recusou a solicitação
error-proxy-auth = O proxy { $proxy } exige nome de usuário e senha próprios (HTTP 407).
error-proxy-address = `{ $name }` não é o endereço de um proxy.
error-tls = A conexão TLS com { $host } falhou: { $cause }.
error-tls-issuer = O certificado TLS de { $host } não é de um emissor em que este computador confia.
error-tls-pin = O certificado TLS de { $host } não é o indicado em `pin_sha256`.
error-tls-expired = O certificado TLS de { $host } expirou em { $date }; o relógio deste computador marca { $now }.
error-tls-early = O certificado TLS de { $host } só é válido a partir de { $date }; o relógio deste computador marca { $now }.
error-certificate-file = Não foi possível usar o arquivo de certificado { $path }: { $cause }.
no-certificate = ele não contém um certificado, ou o certificado está danificado
error-rate-limit = { $host } recebeu solicitações demais (HTTP 429).
error-server = { $host } está com um problema ({ $reply }).
error-unexpected-reply = { $host } enviou uma resposta que não faz parte do login ({ $reply }).
empty-body = corpo vazio
error-reply-too-large = A resposta de { $host } tem mais de { $mib } MiB.
error-redirects = { $host } redirecionou mais de { $n } vezes.
error-other-origin = O servidor aponta para outra origem, { $origin }. Nada foi enviado para lá.
error-plain-http = A conexão com { $host } seria feita sem HTTPS. Nada foi enviado para lá.
error-header = O valor do cabeçalho { $name } contém um caractere não permitido em cabeçalhos.
hint-network = Verifique a rede, a VPN e a `url` do tenant e tente novamente.
hint-proxy = Verifique `HTTPS_PROXY` e `NO_PROXY`.
hint-proxy-address = Use o formato http://USUARIO:SENHA@HOST:PORTA, com a senha em codificação de URL (%XX).
hint-tls-issuer = Informe o certificado da CA da sua organização em `ca_file` ou fixe um autoassinado com `pin_sha256`.
hint-tls-pin = Se o certificado foi renovado, peça ao administrador a nova impressão digital dele.
hint-client-cert = O servidor exige um certificado de cliente em que ele confie: verifique `client_cert` e `client_key`.
hint-certificate-file = Informe um arquivo com certificados PEM.
hint-wait = Aguarde um pouco e tente novamente.
hint-wait-seconds = Tente novamente em { $seconds } s.
hint-check-url = Verifique `url` e `provider` do tenant; `authtui doctor` testa os dois.
hint-other-origin = Se essa origem pertence ao seu tenant, adicione-a a `trusted_origins`.

## OAuth

error-refused = O servidor recusou: { $reason }
error-no-endpoint = { $host } não oferece esse recurso: não tem `{ $endpoint }`.
error-issuer-mismatch = O servidor se identifica como { $found }, mas o esperado era { $configured }.
error-client-auth = `{ $method }` precisa de `{ $key }`.
error-client-key = `client_key` não é uma chave privada utilizável.
error-no-issuer = A resposta não informa o emissor (`iss`), embora as respostas deste servidor o informem.
error-no-code = O servidor terminou sem fornecer um código.
error-wrong-state = A resposta pertence a outro login: o `state` está incorreto.
error-no-refresh-token = O login expirou, e o servidor não forneceu um token de atualização.
error-token-type = O servidor emitiu um token { $kind }, e só tokens Bearer podem ser repassados.
error-id-token = O token de ID foi recusado: `{ $check }` está incorreto ou ausente.
error-id-issuer = O token de ID foi recusado: o emissor é { $found }, e não { $expected }.
error-clock-behind = O relógio deste computador está { $offset } atrasado em relação ao do servidor.
error-clock-ahead = O relógio deste computador está { $offset } adiantado em relação ao do servidor.
hint-client = Verifique `client_id` e `client_secret` do tenant.
hint-client-key = Forneça uma chave RSA, P-256 ou P-384 não criptografada em PEM (PKCS #8).
hint-scopes = Verifique os `scopes` do tenant.
hint-clock = Verifique a data e a hora deste computador.
hint-ask-admin = Se você não esperava isso, fale com o administrador.
hint-sign-in-again = Entre novamente.

## The browser

error-not-loopback = O navegador não tem como voltar para { $uri }.
error-port = Não foi possível aguardar o navegador na porta { $port }: { $cause }.
error-link-scheme = O link do servidor ({ $scheme }:) não é um endereço HTTPS, por isso não foi aberto.
error-needs-local-browser = Esta etapa precisa de um navegador neste computador.
error-browser-silent = O navegador não respondeu a tempo.
hint-redirect = Defina `redirect_uri` como um endereço registrado em http://127.0.0.1 ou use `--device`.
hint-port = Feche o programa que ocupa a porta ou defina `redirect_uri` como outro endereço registrado.
hint-browser = Tente `authtui login --browser` ou `--device`.
hint-device = Tente novamente ou use `authtui login --device`.

## The flow

error-too-deep = A resposta do servidor tem mais de { $n } níveis de aninhamento.
error-too-many-values = A resposta do servidor tem mais de { $n } valores.
error-too-many-fields = O formulário do servidor tem mais de { $n } campos ou mensagens.
error-too-many-choices = O formulário do servidor tem mais de { $n } opções.
error-too-many-patterns = O formulário do servidor tem mais de { $n } padrões a verificar.
error-screen-too-large = O formulário do servidor tem mais de { $mib } MiB.
error-path-conflict = O formulário do servidor tem campos em conflito em `{ $path }`.
error-form-sends-nothing = Esse formulário não faz nenhuma solicitação.
error-no-progress = O servidor enviou { $n } etapas sem concluir.
error-wait-over = Nenhuma resposta chegou a tempo.
error-no-sign-up = Este tenant não oferece criação de conta.
error-link-unknown = Este provedor não consegue seguir esse link em um terminal.
hint-open-link = Copie o link inteiro do e-mail ou abra-o em um navegador.

## Answers

error-answer-missing = Falta uma resposta para "{ $label }" ({ $key }), e não há a quem perguntar.
error-answer-unfit = O valor de { $key } vindo de { $origin } não serve: { $problem }
error-answer-spent = O servidor perguntou de novo, e o valor de { $key } vindo de { $origin } já foi tentado uma vez.
error-needs-scan = É preciso ler um código QR, e não há ninguém para vê-lo.
error-set-password = `--set { $key }` não é permitido: outros usuários podem ler os argumentos de um comando.
error-stdin-empty = `{ $flag }` não encontrou nenhuma linha de texto UTF-8 em stdin.
error-source = Não foi possível ler a fonte ({ $source }): { $cause }.
error-source-empty = A fonte ({ $source }) não retornou nada.
hint-source = Verifique essa entrada na configuração.
hint-set = Passe `--set { $key }=...`, adicione o valor a `answers` do tenant ou execute `authtui login` em um terminal.
hint-set-password = Use `--password-stdin` ou `answers` do tenant, ou execute `authtui login` em um terminal.
hint-set-new-password = Adicione `new-password` a `answers` do tenant ou execute `authtui login` em um terminal.
error-method-ambiguous = O método `{ $method }` corresponde a mais de uma opção: { $choices }.
hint-method-ambiguous = Defina `method` com a opção desejada, como está escrita aqui.
error-password-refused-before = O servidor já recusou a senha vinda de { $origin }, então ela não foi reenviada: a conta poderia ser bloqueada.
hint-password-refused-before = Atualize a senha lá ou entre uma vez em um terminal com `authtui login`.
password-updated = A nova senha foi salva ({ $source }).
password-not-updated = A senha mudou, mas não na fonte ({ $source }). Atualize-a lá.
hint-answers-sent = Estas respostas foram enviadas uma única vez: { $answers }.
hint-terminal = Execute `authtui login` em um terminal.
