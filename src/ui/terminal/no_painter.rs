//! Replaces `painter` in a build without the `tui` feature, where there is never a frame to erase.

use super::size::Size;

#[derive(Default)]
pub(crate) struct Frame {
    pub rows: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Painter(());

impl Painter {
    pub(crate) fn paint(&mut self, _: Frame, _: Size) -> String {
        String::new()
    }

    pub(crate) fn erase(&mut self, _: Size) -> (String, Frame) {
        Default::default()
    }
}
