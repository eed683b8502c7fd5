//! Presents the demo server's accounts, as a picker or, if forms cannot be drawn, as a printed list.

use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::demo::{self, Account};
use crate::flow::{Intent, ScreenChange, Ui, ask};
use crate::form::{Answer, Choice, Draft, Field, FieldId, Form, Path, Purpose, Screen};
use crate::provider::ProviderInfo;

/// Asks which account to sign in to, and returns its username.
pub(crate) async fn pick(ui: &mut dyn Ui, provider: &ProviderInfo) -> Result<String> {
    let accounts = demo::accounts(provider.name);
    let choice = |account: &Account| {
        let username = account.username();
        Choice::new(username.as_str(), Text::line(&username))
            .detail(Some(account.description.into()))
    };
    let choices = accounts.iter().map(choice).collect();
    let select = Field::select(Path::key("account"), t!("demo-account"), choices)
        .preset(Answer::Chosen(vec![suggested(accounts)]))
        .required();
    let mut form = Form::new("account", Purpose::Main).with(Field::text(t!("demo-pick")));
    let field = form.push(select);
    form.push(Field::submit(t!("continue")));
    let mut screen = Screen::new(t!("demo-title", product = provider.title));
    let form = screen.push(form);

    let mut draft = Draft::new(screen)?;
    let intent = ask(ui, &mut draft, ScreenChange::First).await?;
    let chosen = draft.answer(FieldId { form, field }).chosen().first();
    match (intent, chosen.and_then(|&at| accounts.get(at))) {
        (Intent::Press(_), Some(account)) => Ok(account.username()),
        _ => Err(Error::cancelled()),
    }
}

/// Formats an introduction followed by one line for each account.
pub(crate) fn list(provider: &ProviderInfo) -> String {
    let accounts = demo::accounts(provider.name);
    let widths = accounts.iter().map(|account| account.username().len());
    let width = widths.max().unwrap_or(0);
    let rows = accounts
        .iter()
        .map(|account| format!("  {:width$}  {}\n", account.username(), account.description));
    let intro = t!("demo-intro", product = provider.title);
    format!("{intro}\n{}", rows.collect::<String>())
}

/// Formats a hint with a suggested account and its password.
pub(crate) fn suggestion(provider: &ProviderInfo) -> Text {
    let accounts = demo::accounts(provider.name);
    let user = accounts.get(suggested(accounts)).map(Account::username);
    t!(
        "demo-try",
        user = user.unwrap_or_default(),
        password = demo::PASSWORD
    )
}

/// Returns the index of the TOTP account, which shows the most features for the least typing.
fn suggested(accounts: &[Account]) -> usize {
    let is_totp = |account: &Account| account.username().starts_with("totp@");
    accounts.iter().position(is_totp).unwrap_or(0)
}
