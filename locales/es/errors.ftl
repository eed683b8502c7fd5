## Network

error-connect = No se puede conectar con { $host }: { $cause }.
error-timeout = { $host } no respondió a tiempo.
error-connection-lost = Se perdió la conexión con { $host }: { $cause }.
error-proxy = El proxy { $proxy } no estableció la conexión con { $host }: { $cause }.
proxy-declined = rechazó la solicitud
error-proxy-auth = El proxy { $proxy } pide su propio nombre de usuario y contraseña (HTTP 407).
error-proxy-address = `{ $name }` no es la dirección de un proxy.
error-tls = Falló la conexión TLS con { $host }: { $cause }.
error-tls-issuer = El certificado TLS de { $host } no es de un emisor en el que este equipo confíe.
error-tls-pin = El certificado TLS de { $host } no es el indicado en `pin_sha256`.
error-tls-expired = El certificado TLS de { $host } expiró el { $date }; el reloj de este equipo marca { $now }.
error-tls-early = El certificado TLS de { $host } no es válido antes del { $date }; el reloj de este equipo marca { $now }.
error-certificate-file = No se puede usar el archivo de certificado { $path }: { $cause }.
no-certificate = no contiene ningún certificado, o contiene uno dañado
error-rate-limit = { $host } recibió demasiadas solicitudes (HTTP 429).
error-server = { $host } tiene un problema ({ $reply }).
error-unexpected-reply = { $host } envió una respuesta que no es parte del inicio de sesión ({ $reply }).
empty-body = cuerpo vacío
error-reply-too-large = La respuesta de { $host } supera los { $mib } MiB.
error-redirects = { $host } redirigió más de { $n } veces.
error-other-origin = El servidor apunta a otro origen, { $origin }. No se envió nada allí.
error-plain-http = La conexión con { $host } se haría sin HTTPS. No se envió nada allí.
error-header = El valor del encabezado { $name } contiene un carácter no permitido en encabezados.
hint-network = Revisa la red, la VPN y la `url` del tenant, y vuelve a intentarlo.
hint-proxy = Revisa `HTTPS_PROXY` y `NO_PROXY`.
hint-proxy-address = Usa el formato http://USUARIO:CONTRASEÑA@HOST:PUERTO, con la contraseña en codificación de URL (%XX).
hint-tls-issuer = Indica el certificado de la CA de tu organización en `ca_file`, o fija uno autofirmado con `pin_sha256`.
hint-tls-pin = Si el certificado se renovó, pide su nueva huella digital al administrador.
hint-client-cert = El servidor pide un certificado de cliente en el que confíe: revisa `client_cert` y `client_key`.
hint-certificate-file = Indica un archivo con certificados PEM.
hint-wait = Espera un poco y vuelve a intentarlo.
hint-wait-seconds = Vuelve a intentarlo en { $seconds } s.
hint-check-url = Revisa `url` y `provider` del tenant; `authtui doctor` los comprueba.
hint-other-origin = Si ese origen pertenece a tu tenant, agrégalo a `trusted_origins`.

## OAuth

error-refused = El servidor rechazó la solicitud: { $reason }
error-no-endpoint = { $host } no ofrece esta función: no tiene `{ $endpoint }`.
error-issuer-mismatch = El servidor se identifica como { $found }, pero se esperaba { $configured }.
error-client-auth = `{ $method }` necesita `{ $key }`.
error-client-key = `client_key` no es una clave privada utilizable.
error-no-issuer = La respuesta no indica su emisor (`iss`), aunque las de este servidor sí lo hacen.
error-no-code = El servidor terminó sin entregar un código.
error-wrong-state = La respuesta pertenece a otro inicio de sesión: su `state` es incorrecto.
error-no-refresh-token = La sesión expiró y el servidor no entregó un token de actualización.
error-token-type = El servidor emitió un token { $kind }, y solo los tokens Bearer se pueden pasar a otras herramientas.
error-id-token = Se rechazó el token de ID: `{ $check }` falta o es incorrecto.
error-id-issuer = Se rechazó el token de ID: su emisor es { $found }, no { $expected }.
error-clock-behind = El reloj de este equipo está atrasado { $offset } respecto al del servidor.
error-clock-ahead = El reloj de este equipo está adelantado { $offset } respecto al del servidor.
hint-client = Revisa `client_id` y `client_secret` del tenant.
hint-client-key = Usa una clave RSA, P-256 o P-384 sin cifrar en PEM (PKCS #8).
hint-scopes = Revisa los `scopes` del tenant.
hint-clock = Revisa la fecha y la hora de este equipo.
hint-ask-admin = Si no esperabas esto, consulta a tu administrador.
hint-sign-in-again = Vuelve a iniciar sesión.

## The browser

error-not-loopback = El navegador no puede volver a { $uri }.
error-port = No se puede esperar al navegador en el puerto { $port }: { $cause }.
error-link-scheme = El enlace del servidor ({ $scheme }:) no es una dirección HTTPS, así que no se abrió.
error-needs-local-browser = Este paso necesita un navegador en este equipo.
error-browser-silent = El navegador no respondió a tiempo.
hint-redirect = Configura `redirect_uri` con una dirección registrada en http://127.0.0.1, o usa `--device`.
hint-port = Cierra el programa que ocupa el puerto, o configura `redirect_uri` con otra dirección registrada.
hint-browser = Prueba con `authtui login --browser` o `--device`.
hint-device = Vuelve a intentarlo o usa `authtui login --device`.

## The flow

error-too-deep = La respuesta del servidor tiene más de { $n } niveles de anidación.
error-too-many-values = La respuesta del servidor tiene más de { $n } valores.
error-too-many-fields = El formulario del servidor tiene más de { $n } campos o mensajes.
error-too-many-choices = El formulario del servidor tiene más de { $n } opciones.
error-too-many-patterns = El formulario del servidor tiene más de { $n } patrones que comprobar.
error-screen-too-large = El formulario del servidor ocupa más de { $mib } MiB.
error-path-conflict = El formulario del servidor tiene campos en conflicto en `{ $path }`.
error-form-sends-nothing = Ese formulario no hace ninguna solicitud.
error-no-progress = El servidor envió { $n } pasos sin terminar.
error-wait-over = No llegó ninguna respuesta a tiempo.
error-no-sign-up = Este tenant no permite crear cuentas.
error-link-unknown = Este proveedor no puede seguir ese enlace en una terminal.
hint-open-link = Copia el enlace completo del correo o ábrelo en un navegador.

## Answers

error-answer-missing = Falta una respuesta para "{ $label }" ({ $key }) y no hay a quién preguntar.
error-answer-unfit = El valor de { $key } tomado de { $origin } no es válido: { $problem }
error-answer-spent = El servidor volvió a preguntar, y el valor de { $key } tomado de { $origin } ya se probó una vez.
error-needs-scan = Hay que escanear un código QR y no hay nadie que pueda verlo.
error-set-password = No se permite `--set { $key }`: otros usuarios pueden leer los argumentos de un comando.
error-stdin-empty = `{ $flag }` no encontró ninguna línea de texto UTF-8 en stdin.
error-source = No se puede leer la fuente ({ $source }): { $cause }.
error-source-empty = La fuente ({ $source }) no devolvió nada.
hint-source = Revisa esa entrada en la configuración.
hint-set = Usa `--set { $key }=...`, agrega el valor a `answers` del tenant o ejecuta `authtui login` en una terminal.
hint-set-password = Usa `--password-stdin` o `answers` del tenant, o ejecuta `authtui login` en una terminal.
hint-set-new-password = Agrega `new-password` a `answers` del tenant o ejecuta `authtui login` en una terminal.
error-method-ambiguous = El método `{ $method }` coincide con varias opciones: { $choices }.
hint-method-ambiguous = Define `method` con la que quieras, tal como aparece aquí.
error-password-refused-before = El servidor ya rechazó la contraseña de { $origin }, así que no se volvió a enviar: la cuenta podría bloquearse.
hint-password-refused-before = Actualiza la contraseña allí o inicia sesión una vez en una terminal con `authtui login`.
password-updated = La nueva contraseña se guardó en { $source }.
password-not-updated = La contraseña cambió, pero no en su fuente ({ $source }). Actualízala allí.
hint-answers-sent = Estas respuestas se enviaron una sola vez: { $answers }.
hint-terminal = Ejecuta `authtui login` en una terminal.
