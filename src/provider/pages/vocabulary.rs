//! Infers an element's purpose from keywords in its name, class and label.
//!
//! Names and classes are nearly always English, but labels are in the user's language. Mistaking a
//! cancel button for a submit button is harmful, so those words are listed in every language that
//! authtui supports and a few more.

use crate::base::text::{Text, fold};
use crate::form::{Method, Purpose};

const REFUSALS: &str = "abort back cancel decline denied deny disagree disallow dont ignore logout \
    negative refuse reject abbrechen ablehnen verweigern zuruck annuler refuser rejeter retour \
    cancelar denegar rechazar volver negar recusar rejeitar voltar annulla indietro nega rifiuta \
    afbryd afvis annuller avbryt avsla avvis neka annuleren weigeren रद्द अस्वीकार";
/// Words for "no". They count only as a label's first word, because of Portuguese "Entrar no sistema".
const NO_WORDS: &str = "no non nein nej nei nee nao not false नहीं";

/// Words in lower case and without accents. Identifiers are split: `newPassword` gives two words.
pub(crate) struct Words(Vec<String>);

impl Words {
    pub(crate) fn of<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let mut words = Vec::new();
        for text in texts {
            let text = fold(&Text::from_identifier(text)).replace(['\'', '’'], "");
            let parts = text.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation());
            words.extend(parts.filter(|part| !part.is_empty()).map(str::to_owned));
        }
        Self(words)
    }

    /// Whether any word is in the space-separated `list`.
    pub(crate) fn has(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_listed(word, list))
    }

    /// Like `has`, but matches substrings across word boundaries: `signup` matches "Sign up", and
    /// `regist` matches "Register".
    pub(crate) fn mentions(&self, list: &str) -> bool {
        let joined = self.0.concat();
        list.split(' ').any(|part| joined.contains(part))
    }

    pub(crate) fn is_refusal(&self) -> bool {
        let is_no = self.0.first().is_some_and(|word| is_listed(word, NO_WORDS));
        is_no || self.has(REFUSALS) || self.0.starts_with(&["do".into(), "not".into()])
    }

    pub(crate) fn is_agreement(&self) -> bool {
        self.has("accept agree allow approve authorise authorize consent grant yes")
    }

    /// What a link or a secondary button is for.
    pub(crate) fn purpose(&self) -> Purpose {
        if self.mentions("signup regist createaccount createanaccount") {
            Purpose::Register
        } else if self.mentions("anotherway anothermethod othermethod differentmethod") {
            Purpose::OtherMethod
        } else if self.mentions("resend sendagain") {
            Purpose::Resend
        } else {
            Purpose::Other
        }
    }

    pub(crate) fn is_password_reset(&self) -> bool {
        self.mentions("forgot reset lostpassword")
    }

    /// The verification method that a menu entry's label refers to.
    pub(crate) fn method(&self) -> Option<Method> {
        let methods = [
            ("recovery backup scratch", Method::BackupCode),
            ("passkey webauthn fido key", Method::Webauthn),
            ("sms", Method::Sms),
            ("push", Method::Push),
            ("authenticator totp otp", Method::Totp),
            ("password", Method::Password),
            ("email", Method::Email),
        ];
        (methods.into_iter()).find_map(|(list, method)| self.has(list).then_some(method))
    }
}

pub(crate) fn is_listed(word: &str, list: &str) -> bool {
    list.split(' ')
        .any(|known| known.eq_ignore_ascii_case(word))
}
