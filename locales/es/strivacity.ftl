strivacity-terms = Términos de uso
strivacity-privacy = Política de privacidad
strivacity-unknown-widget = Esta parte del formulario requiere un navegador: { $name }
strivacity-link-expired = El enlace expiró o ya se usó. Pide uno nuevo.
strivacity-accepted = Strivacity aceptó el inicio de sesión.
strivacity-link-done = Ya puedes iniciar sesión
strivacity-hint-client-type = Pide al administrador un cliente de tipo "OIDC (using the Journey Flow API)".
