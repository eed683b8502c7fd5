strivacity-terms = Termos de uso
strivacity-privacy = Política de privacidade
strivacity-unknown-widget = Esta parte do formulário exige um navegador: { $name }
strivacity-link-expired = O link expirou ou já foi usado. Peça um novo.
strivacity-accepted = O Strivacity aceitou o login.
strivacity-link-done = Você já pode entrar
strivacity-hint-client-type = Peça ao administrador um cliente do tipo "OIDC (using the Journey Flow API)".
