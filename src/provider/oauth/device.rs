//! The device grant: the user signs in on a phone or another computer, while authtui polls.

use async_trait::async_trait;

use super::context::OAuthContext;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::flow::{Credential, Journey, Step};
use crate::form::{Field, Form, Purpose, Screen, Submission, Wait};
use crate::oauth::{DeviceLogin, DevicePoll};

pub(crate) struct DeviceJourney {
    context: OAuthContext,
    login: Option<DeviceLogin>,
}

impl DeviceJourney {
    pub(crate) fn new(context: OAuthContext) -> Self {
        Self {
            context,
            login: None,
        }
    }
}

#[async_trait]
impl Journey for DeviceJourney {
    async fn start(&mut self) -> Result<Step> {
        let login = self.context.client.begin_device_login().await?;
        Ok(Step::Show(screen(self.login.insert(login))))
    }

    fn is_available(&self) -> bool {
        self.context.client.offers_device_login()
    }

    async fn submit(&mut self, _: Submission) -> Result<Step> {
        let Some(login) = &mut self.login else {
            return Ok(Step::Expired);
        };
        Ok(match self.context.client.poll_device_login(login).await? {
            DevicePoll::Pending => Step::Show(screen(login)),
            DevicePoll::Approved(tokens) => Step::SignedIn(Credential::OAuth(tokens)),
        })
    }
}

fn screen(login: &DeviceLogin) -> Screen {
    let scanned = login.complete_address.as_ref().unwrap_or(&login.address);
    let mut form = Form::new("device", Purpose::Other)
        .with(Field::text(t!("device-open")))
        .with(Field::link(&login.address))
        .with(Field::callout(login.user_code.clone()));
    if let Some(complete) = &login.complete_address {
        form.push(Field::text(t!("oauth-device-complete")));
        form.push(Field::link(complete));
    }
    form.push(Field::qr(t!("device-scan"), scanned.as_str().into()));
    let mut screen = Screen::new(t!("title-device"));
    let form = screen.push(form);
    screen.wait = Some(Wait {
        limit: login.lifetime,
        ..Wait::polling(t!("waiting-approval"), form, login.interval.next())
    });
    screen
}
