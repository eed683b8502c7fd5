//! The client-credentials login, which needs no user and shows no screen.

use async_trait::async_trait;

use super::context::OAuthContext;
use crate::base::error::Result;
use crate::flow::{Journey, Step};
use crate::form::Submission;

pub(crate) struct ClientJourney(pub OAuthContext);

#[async_trait]
impl Journey for ClientJourney {
    async fn start(&mut self) -> Result<Step> {
        Ok(Step::SignedIn(self.0.client.client_grant().await?.into()))
    }

    async fn submit(&mut self, _: Submission) -> Result<Step> {
        self.start().await
    }
}
