//! The frames of a replay as an animated GIF.

use std::time::Duration;

use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, Frame};

use crate::Result;

const MOST_FRAMES: usize = 500;
const LAST_FRAME: Duration = Duration::from_secs(2);

/// Each frame's time and PNG.
#[derive(Default)]
pub struct Film {
    frames: Vec<(u64, Vec<u8>)>,
    dropped: u64,
}

impl Film {
    pub fn add(&mut self, at: u64, png: impl FnOnce() -> Vec<u8>) {
        if self.frames.len() < MOST_FRAMES {
            self.frames.push((at, png()));
        } else {
            self.dropped += 1;
        }
    }

    /// `None` if there are no frames.
    pub fn gif(self, note: fn(&str)) -> Result<Option<Vec<u8>>> {
        if self.dropped > 0 {
            note(&format!(
                "the GIF has the first {MOST_FRAMES} frames, and lacks {}",
                self.dropped
            ));
        }
        let mut gif = Vec::new();
        let mut encoder = GifEncoder::new_with_speed(&mut gif, 10);
        encoder.set_repeat(Repeat::Infinite)?;
        for (index, (at, png)) in self.frames.iter().enumerate() {
            let next = self.frames.get(index + 1);
            let time = next.map_or(LAST_FRAME, |next| Duration::from_nanos(next.0 - at));
            let image = image::load_from_memory(png)?.into_rgba8();
            encoder.encode_frame(Frame::from_parts(
                image,
                0,
                0,
                Delay::from_saturating_duration(time),
            ))?;
        }
        drop(encoder);
        Ok((!self.frames.is_empty()).then_some(gif))
    }
}
