//! Runs a passkey ceremony, and shows its prompts as ordinary screens.

use async_trait::async_trait;
use tokio::time::Instant;

use super::{Intent, ScreenChange, Ui, ask};
use crate::base::error::{Error, ErrorKind};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::{
    Answer, Choice, Draft, Field, FieldId, Form, Kind, Message, Path, Purpose, Rule, Screen, Wait,
};
use crate::passkey::{
    Abort, Ceremony, CeremonyResponse, ChoiceKind, PinPrompt, Prompter, WaitReason, WebAuthnClient,
};

/// The shortest PIN that CTAP allows. Rejecting a shorter one here saves an attempt on the key.
const MIN_PIN: usize = 4;
/// Each question is the first field of its screen.
const QUESTION: FieldId = FieldId { form: 0, field: 0 };

pub(crate) async fn run_ceremony(
    ui: &mut dyn Ui,
    client: &WebAuthnClient,
    ceremony: &Ceremony,
    has_browser: bool,
) -> Result<CeremonyResponse, Abort> {
    let deadline = Instant::now() + ceremony.time_limit();
    let mut prompter = ScreenPrompter {
        ui,
        deadline,
        has_browser,
    };
    match tokio::time::timeout_at(deadline, client.perform(ceremony, &mut prompter)).await {
        // If the passkey store fails, the login can still continue with another method.
        Ok(Err(Abort::Failed(mut error))) if error.kind == ErrorKind::Store && ui.is_attended() => {
            error.kind = ErrorKind::Other;
            Err(error.into())
        }
        Ok(outcome) => outcome,
        Err(_) => {
            let late = Error::other(phrase!("error-wait-over")).hint(phrase!("hint-passkey-again"));
            Err(late.into())
        }
    }
}

struct ScreenPrompter<'a> {
    ui: &'a mut dyn Ui,
    deadline: Instant,
    has_browser: bool,
}

#[async_trait]
impl Prompter for ScreenPrompter<'_> {
    fn is_attended(&self) -> bool {
        self.ui.is_attended()
    }

    async fn wait(&mut self, waiting: WaitReason) -> Abort {
        let (title, text, problem) = match waiting {
            WaitReason::Answer => return self.ui.busy().await.into(),
            WaitReason::Key { problem } => (t!("title-usb-insert"), t!("usb-plug-in"), problem),
            WaitReason::Touch { key, fingerprint } if fingerprint => {
                (t!("title-usb-touch"), t!("usb-finger", key = key), None)
            }
            WaitReason::Touch { key, .. } => {
                (t!("title-usb-touch"), t!("usb-touch", key = key), None)
            }
        };
        let mut screen = Screen::new(title).with(form("wait").with(Field::text(text)));
        screen.messages.extend(problem.map(Message::warning));
        let time_left = self.deadline.saturating_duration_since(Instant::now());
        screen.wait = Some(Wait::new(t!("waiting-usb")).limit(time_left));
        // This screen's only buttons are those that abort the ceremony.
        let outcome = self.show(screen).await;
        outcome.err().unwrap_or(Abort::Back)
    }

    async fn choose(&mut self, kind: ChoiceKind, labels: Vec<Text>) -> Result<usize, Abort> {
        let title = match kind {
            ChoiceKind::Keys => t!("title-usb-choose"),
            ChoiceKind::Accounts => t!("title-account-choose"),
        };
        let choices = labels.into_iter().enumerate();
        let choices = choices.map(|(at, label)| Choice::new(at, label)).collect();
        let select = Field::select(Path::default(), Text::default(), choices);
        let form = form("choose")
            .with(select.required().preset(Answer::Chosen(vec![0])))
            .with(Field::submit(t!("continue")));
        let draft = self.ask(Screen::new(title).with(form)).await?;
        let chosen = draft.answer(QUESTION).chosen().first();
        chosen.copied().ok_or(Abort::Back)
    }

    async fn pin(&mut self, prompt: PinPrompt) -> Result<Secret, Abort> {
        // The field has no path or role, so no configured answer can match it and use up a PIN attempt.
        let mut pin = pin_field(Path::default(), t!("pin-of", owner = prompt.owner))
            .help(prompt.tries_left.map(|n| t!("pin-tries", n = n)))
            .required();
        let wrong = Message::error(t!("pin-wrong"));
        pin.messages.extend(prompt.last_was_wrong.then_some(wrong));
        let form = form("pin").with(pin).with(Field::submit(t!("continue")));
        let draft = self.ask(Screen::new(t!("title-pin")).with(form)).await?;
        Ok(draft.answer(QUESTION).text().into())
    }

    async fn approve_use(&mut self, account: &Text) -> Result<(), Abort> {
        let form = form("use")
            .with(Field::text(t!("passkey-use", account = account)))
            .with(Field::submit(t!("sign-in")));
        let screen = Screen::new(t!("title-passkey-use")).with(form);
        self.ask(screen).await.map(drop)
    }

    async fn approve_new(
        &mut self,
        account: &Text,
        needs_pin: bool,
    ) -> Result<Option<Secret>, Abort> {
        let mut pin = pin_field(Path::key("new-pin"), t!("pin-new"))
            .help((!needs_pin).then(|| t!("pin-optional")));
        pin.required = needs_pin;
        let again = Field {
            label: t!("pin-confirm"),
            ..pin.confirmation()
        };
        let form = form("save").with(pin).with(again);
        let mut screen =
            Screen::new(t!("title-passkey-new")).with(form.with(Field::submit(t!("passkey-save"))));
        let what = t!("passkey-new", account = account);
        screen.messages.push(Message::info(what));
        let draft = self.ask(screen).await?;
        let pin = draft.answer(QUESTION).text();
        Ok((!pin.is_empty()).then(|| pin.into()))
    }
}

impl ScreenPrompter<'_> {
    /// Asks the user, and fails if none is present. A script would press the button without consent.
    async fn ask(&mut self, screen: Screen) -> Result<Draft, Abort> {
        if !self.is_attended() {
            let refusal =
                Error::needs_input(phrase!("passkey-needs-person")).hint(phrase!("hint-terminal"));
            return Err(refusal.into());
        }
        self.show(screen).await
    }

    /// Shows a screen with added buttons to abort the ceremony. Returns when the main form is submitted.
    async fn show(&mut self, mut screen: Screen) -> Result<Draft, Abort> {
        screen.push(Form::link("back", Purpose::Back, t!("back")));
        if self.has_browser {
            screen.push(Form::browser());
        }
        let mut draft = Draft::new(screen)?;
        let Intent::Press(button) = ask(self.ui, &mut draft, ScreenChange::New).await? else {
            return Err(Abort::Back);
        };
        let pressed = draft.screen().forms.get(button.form);
        match pressed.map(|form| form.purpose) {
            Some(Purpose::Main) => Ok(draft),
            Some(Purpose::Browser) => Err(Abort::Browser),
            _ => Err(Abort::Back),
        }
    }
}

fn form(name: &str) -> Form {
    Form::new(&format!("passkey-{name}"), Purpose::Main)
}

fn pin_field(path: Path, label: Text) -> Field {
    Field::new(path, label, Kind::Password { meter: false }).rule(Rule::MinLength(MIN_PIN))
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::base::error::Result;
    use crate::passkey::{CreationOptions, KeyringAuthenticator, RequestOptions};
    use crate::store::Store;

    struct UnresponsiveUi;

    #[async_trait]
    impl Ui for UnresponsiveUi {
        fn show(&mut self, _: &mut Draft, _: ScreenChange) -> Result<()> {
            Ok(())
        }

        async fn answer(&mut self, _: &mut Draft) -> Result<Intent> {
            std::future::pending().await
        }

        fn is_attended(&self) -> bool {
            true
        }
    }

    #[tokio::test(start_paused = true)]
    async fn a_ceremony_ends_at_the_servers_timeout_with_a_retryable_error() {
        let folder = tempfile::tempdir().unwrap();
        let keyring = KeyringAuthenticator::new(Store::in_folder(folder.path()));
        let url = "https://acme.example".parse().unwrap();
        let client = WebAuthnClient::new(url, keyring);
        let ceremony = Ceremony::Create(CreationOptions {
            request: RequestOptions {
                challenge: vec![1],
                timeout: Some(Duration::from_secs(90)),
                ..RequestOptions::default()
            },
            user_id: vec![1],
            ..CreationOptions::default()
        });
        let started = Instant::now();
        let outcome = run_ceremony(&mut UnresponsiveUi, &client, &ceremony, true).await;
        assert_eq!(started.elapsed().as_secs(), 90);
        assert!(matches!(outcome, Err(Abort::Failed(late)) if late.kind == ErrorKind::Other));
    }
}
