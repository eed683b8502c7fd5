//! A whole login: check the store, run the provider's journey through a front end, and save the result.

use std::path::PathBuf;
use std::sync::Arc;

use url::Url;

use super::capture::Recorder;
use super::client::Client;
use super::memory::StoredMemory;
use super::record::Token;
use super::stored_login::{LoginRequired, StoredRecord};
use super::tenant::AuthenticatorKind;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::flow::{self, AccountChange, Context, Credential, Flow, LoginMethod, Memory, Ui};
use crate::form::Role;
use crate::http::{self, Http};
use crate::passkey;
use crate::provider;
use crate::ui::script::{Answers, PasswordHistory, Prefill, Script};

/// Options that apply to a single login.
#[derive(Debug, Default)]
pub(crate) struct LoginOptions {
    /// Overrides the tenant's login method.
    pub method: Option<LoginMethod>,
    /// Answers by role or dot path. They override the tenant's answers.
    pub answers: Vec<(String, String)>,
    pub password: Option<Secret>,
    /// An emailed link to start from.
    pub link: Option<Url>,
    /// Asks for the password even if a saved session would sign us straight in.
    pub fresh: bool,
    /// Creates an account.
    pub register: bool,
    /// Whether the login may wait for a browser. With no front end, the login method must also be `Browser`.
    pub may_browse: bool,
    /// Saves each reply in this folder, without its secrets.
    pub record: Option<PathBuf>,
}

impl Client {
    /// Signs in through `ui`, and replaces any stored login. If that fails, the stored login is untouched.
    pub async fn login(&self, ui: &mut dyn Ui) -> Result<Token> {
        let options = LoginOptions {
            may_browse: ui.is_attended(),
            ..LoginOptions::default()
        };
        Ok(self.login_with(Some(ui), options).await?.record.access)
    }

    /// Signs in and saves the result. If that fails, the stored login is untouched.
    ///
    /// With no `ui`, only the answers in `options` and in the tenant's config are used.
    pub(crate) async fn login_with(
        &self,
        ui: Option<&mut dyn Ui>,
        options: LoginOptions,
    ) -> Result<StoredRecord> {
        if ui.as_ref().is_some_and(|ui| ui.is_attended()) {
            self.store.offer_encryption()?;
        }
        let checked = self.with_checked_store().await?;
        let login = checked.stored_login();
        let _signing_in = login.try_lock_sign_in();
        // Read the record now, so that one from a newer release fails before the login and not at the save.
        if let Err(reason @ LoginRequired::Damaged) = login.read()? {
            tracing::info!("{}", login.explain(&reason).to_text());
        }

        // The memory is a convenience, so a failure to read or write it never fails the login.
        let stored_memory = StoredMemory::of_tenant(&checked.store, &self.tenant);
        let recalled = stored_memory.read().unwrap_or_default();
        let memory = Memory::from(recalled.clone());
        let stored = match self.authenticate(ui, options, &memory).await {
            Ok(credential) => checked.save(credential).await,
            Err(error) => Err(error),
        };
        if let Err(error) = stored_memory
            .save_changes(&recalled, &memory.snapshot())
            .await
        {
            tracing::debug!("nothing was remembered for the next login: {error}");
        }
        stored
    }

    /// Gets a credential, and leaves saving it to the caller.
    pub(crate) async fn authenticate(
        &self,
        ui: Option<&mut dyn Ui>,
        options: LoginOptions,
        memory: &Memory,
    ) -> Result<Credential> {
        let info = provider::named(self.tenant.provider.name()).ok();
        let recorder = options.record.as_deref().zip(info);
        let recorder = recorder.map(|(folder, info)| Recorder::new(folder, info));
        let recorder = recorder.transpose()?.map(Arc::new);
        let outcome = self.run_flow(ui, options, memory, recorder.clone()).await;
        if let Some(failure) = recorder.and_then(|recorder| recorder.failure()) {
            tracing::warn!("{failure}");
        }
        outcome
    }

    async fn run_flow(
        &self,
        person: Option<&mut dyn Ui>,
        options: LoginOptions,
        memory: &Memory,
        recorder: Option<Arc<Recorder>>,
    ) -> Result<Credential> {
        let tenant = &self.tenant;
        let from_link = options.link.is_some();
        let context = Context {
            http: Http::new(http::Settings {
                observer: recorder.clone().map(Recorder::observer),
                ..tenant.http_settings()
            }),
            method: options.method.or(tenant.login),
            link: options.link,
            // A user who wants a new account must not be signed straight in to the old one.
            fresh: options.fresh || options.register,
            register: options.register,
            is_attended: person.as_ref().is_some_and(|ui| ui.is_attended()),
            has_arguments: options.password.is_some() || !options.answers.is_empty(),
            ..self.context(memory.clone())
        };
        let sources = context.sources.clone();
        let login_method_key = format!("way/{}", tenant.name);
        let last_login_method = memory
            .device(&login_method_key)
            .filter(|_| context.method.is_none());
        let plan = tenant.provider.login(context)?;
        let (oauth, is_browser) = (plan.oauth.clone(), plan.method == LoginMethod::Browser);
        let may_browse = options.may_browse && (person.is_some() || is_browser);

        let history = PasswordHistory::new(memory.clone(), &tenant.name);
        // An emailed link may unlock the account, after which the rejected password works again.
        if from_link {
            history.forget_refusal();
        }
        let answers = Answers::new(
            &options.answers,
            options.password,
            &tenant.answers,
            sources.clone(),
        )
        .with_history(history.clone());
        let last = |role: Role| format!("{}/{}", role.name(), tenant.name);
        let mut ui: Box<dyn Ui> = match person {
            Some(ui) => {
                ui.begin(&tenant.host())?;
                let suggestions = [Role::Username, Role::Method]
                    .into_iter()
                    .filter(|_| ui.is_attended() && !options.register)
                    .filter_map(|role| Some((role, memory.device(&last(role))?)))
                    .collect();
                Box::new(Prefill::new(ui, answers, suggestions))
            }
            None => Box::new(Script::new(answers)),
        };
        if let Some(recorder) = recorder {
            ui = recorder.watch(ui);
        }

        let options = flow::FlowOptions {
            may_browse,
            register: options.register && !is_browser,
            from_link,
            last_login_method: last_login_method.map(|name| name.expose().to_owned()),
            passkeys: self.passkeys(),
            sources: sources.clone(),
        };
        let outcome = Flow::new(ui.as_mut(), plan, options).run().await;
        ui.suspend();
        if outcome.is_ok() && ui.is_attended() {
            history.forget_refusal();
        }
        if let Some(change) = history.take_change(outcome.is_ok()) {
            self.store_changed_password(change, &sources);
        }
        let flow::FlowOutcome {
            mut credential,
            account_change,
            username,
            method,
            login_method,
        } = outcome?;
        match account_change {
            Some(AccountChange::Created) => tracing::info!("{}", t!("login-account-created")),
            Some(AccountChange::NewPassword) => tracing::info!("{}", t!("login-password-changed")),
            None => {}
        }
        match login_method {
            Some(name) => memory.set_device(&login_method_key, name.into()),
            None => memory.forget_device(&login_method_key),
        }
        for (role, answer) in [(Role::Username, &username), (Role::Method, &method)] {
            if let Some(answer) = answer {
                memory.set_device(&last(role), answer.as_str().into());
            }
        }
        let user = credential.user_mut();
        *user = user.take().or(username);
        if let (Credential::OAuth(tokens), Some(oauth)) = (&mut credential, oauth)
            && tokens.user.is_none()
        {
            let name = oauth.user_info(tokens).await;
            tokens.user = name.or_else(|| tokens.subject.as_deref().map(Text::line));
        }
        Ok(credential)
    }

    fn passkeys(&self) -> passkey::WebAuthnClient {
        let origin = self.tenant.provider.passkey_origin();
        let url = Url::clone(origin.unwrap_or(&self.tenant.url));
        match self.tenant.authenticator {
            AuthenticatorKind::Usb => passkey::WebAuthnClient::new(url, passkey::UsbKeys),
            AuthenticatorKind::Keyring => passkey::WebAuthnClient::new(
                url,
                passkey::KeyringAuthenticator::new(self.store.clone()),
            ),
        }
    }
}
