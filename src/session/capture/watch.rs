//! Collecting what the user types, so that it can be redacted from replies that quote it.

use std::sync::Arc;

use async_trait::async_trait;

use super::Recorder;
use crate::base::error::{Error, Result};
use crate::flow::{Intent, ScreenChange, Ui};
use crate::form::Draft;

/// Wraps a front end, and passes each submitted answer to the recorder.
pub(crate) struct RecordingUi<'a> {
    pub ui: Box<dyn Ui + 'a>,
    pub recorder: Arc<Recorder>,
}

#[async_trait]
impl Ui for RecordingUi<'_> {
    fn begin(&mut self, host: &str) -> Result<()> {
        self.ui.begin(host)
    }

    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        self.ui.show(draft, change)
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        let intent = self.ui.answer(draft).await?;
        if let Intent::Press(button) = intent {
            self.recorder.note_answers(draft, button.form);
        }
        Ok(intent)
    }

    async fn busy(&mut self) -> Error {
        self.ui.busy().await
    }

    fn is_attended(&self) -> bool {
        self.ui.is_attended()
    }

    fn suspend(&mut self) {
        self.ui.suspend();
    }
}
