//! Decodes a QR code that a server sends as an image, so that it can be redrawn in a terminal.

use std::io::Cursor;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;

use crate::base::secret::Secret;

/// The largest accepted image side, in pixels. Real QR images are a few hundred wide.
const MAX_SIDE: u32 = 1024;
/// A real code takes milliseconds, or many times that in an unoptimized build.
const TIME_LIMIT: Duration = Duration::from_secs(if cfg!(debug_assertions) { 4 } else { 1 });

/// The content of the QR code in a `data:` URI of a PNG.
pub(crate) fn decode(data_uri: &str) -> Option<Secret> {
    decode_first([data_uri])
}

/// The content of the first of these pictures that is a QR code. They share one time limit.
pub(crate) fn decode_first<'a>(data_uris: impl IntoIterator<Item = &'a str>) -> Option<Secret> {
    let pictures = data_uris.into_iter().filter_map(payload).collect();
    scan_within(TIME_LIMIT, pictures)
}

/// A picture full of finder patterns takes minutes to search. The search cannot be interrupted,
/// so it runs on a thread that is abandoned when time is up.
fn scan_within(limit: Duration, pictures: Vec<Vec<u8>>) -> Option<Secret> {
    let (sender, receiver) = mpsc::channel();
    let search = move || sender.send(pictures.iter().find_map(|png| scan(png)));
    thread::Builder::new().spawn(search).ok()?;
    receiver.recv_timeout(limit).ok()?
}

fn payload(data_uri: &str) -> Option<Vec<u8>> {
    let (_, encoded) = data_uri.split_once(";base64,")?;
    let encoded: String = encoded.split_ascii_whitespace().collect();
    BASE64_STANDARD.decode(encoded).ok()
}

fn scan(png: &[u8]) -> Option<Secret> {
    let mut decoder = png::Decoder::new(Cursor::new(png));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok()?;
    let (width, height) = reader.info().size();
    if width.max(height) > MAX_SIDE {
        return None;
    }
    let mut pixels = vec![0; reader.output_buffer_size()?];
    let frame = reader.next_frame(&mut pixels).ok()?;
    let samples = frame.color_type.samples();
    let shade = |x: usize, y: usize| {
        let start = y * frame.line_size + x * samples;
        match pixels.get(start..start + samples) {
            // A transparent pixel counts as white.
            Some([_, 0] | [_, _, _, 0]) | Some([]) | None => u8::MAX,
            Some([shade, ..]) => *shade,
        }
    };
    let (width, height) = (frame.width as usize, frame.height as usize);
    let mut image = rqrr::PreparedImage::prepare_from_greyscale(width, height, shade);
    let grids = image.detect_grids();
    grids
        .iter()
        .find_map(|grid| Some(grid.decode().ok()?.1.into()))
}

#[cfg(test)]
mod tests {
    use qrcode::{Color, QrCode};

    use super::*;

    fn picture(side: usize, is_dark: impl Fn(usize, usize) -> bool) -> Vec<u8> {
        let shade = |at| {
            if is_dark(at % side, at / side) {
                0
            } else {
                255
            }
        };
        let pixels: Vec<u8> = (0..side * side).map(shade).collect();
        let mut file = Vec::new();
        let encoder = png::Encoder::new(&mut file, side as u32, side as u32);
        let mut writer = encoder.write_header().unwrap();
        writer.write_image_data(&pixels).unwrap();
        writer.finish().unwrap();
        file
    }

    /// The same code `times` by `times`, with a margin around each.
    fn tiled(text: &str, times: usize) -> String {
        let code = QrCode::new(text).unwrap();
        let modules = 4..code.width() + 4;
        let tile = modules.end + 4;
        let png = picture(times * tile * 3, |x, y| {
            let (x, y) = (x / 3 % tile, y / 3 % tile);
            modules.contains(&x) && modules.contains(&y) && code[(x - 4, y - 4)] == Color::Dark
        });
        format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png))
    }

    #[test]
    fn the_first_picture_that_is_a_code_is_read() {
        let pictures = ["data:image/png;base64,AAAA", "logo.png", &tiled("hello", 1)];
        assert_eq!(decode_first(pictures).unwrap().expose(), "hello");
    }

    #[test]
    fn scanning_an_image_full_of_finder_patterns_times_out() {
        let picture = payload(&tiled("hello", 4)).unwrap();
        assert!(scan_within(Duration::from_millis(1), vec![picture]).is_none());
    }
}
