//! Tells ink from paper.

use std::collections::BTreeSet;
use std::fmt;

use super::raster::{Grid, Pixel};
use super::{Glyph, Options, choice};
use crate::Error;
use crate::advice::{Doubt, Flags};
use crate::error::refuse;

/// Two tones that are closer in brightness than this are one.
pub(super) const LEAST_CONTRAST: u8 = 24;

const BY_DEFAULT: &str = "it is the darker tone";

/// Another way to read the tones of a picture.
#[derive(Clone, Copy)]
enum Rival {
    LightOrLines,
    BothOnClear,
    /// This other threshold would do as well.
    MiddleTone(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ink {
    Dark,
    Light,
    Opaque,
}

/// A verdict on which pixels are ink.
pub(super) struct Tones {
    ink: Ink,
    /// The least brightness that counts as light.
    threshold: u8,
    reason: &'static str,
    /// Another reading that the picture supports as well.
    rival: Option<Rival>,
}

impl Tones {
    pub fn new(ink: Ink, threshold: u8, reason: &'static str) -> Self {
        Self { ink, threshold, reason, rival: None }
    }

    pub fn agrees_with(&self, options: &Options) -> bool {
        options.threshold.is_none() && options.ink.is_none_or(|ink| ink == self.ink)
    }

    fn ink_name(&self) -> String {
        format!("{:?}", self.ink).to_lowercase()
    }

    /// The flags that read a picture on a grid as these tones do, with no doubt left.
    pub fn flags_for(&self, grid: &Grid) -> Flags {
        let flags = grid.flags().and("ink", self.ink_name());
        match self.rival {
            Some(Rival::MiddleTone(_)) => flags.and("threshold", self.threshold),
            _ => flags,
        }
    }

    /// There is one if the darker tone was taken for the ink though it covers most of the glyphs.
    pub fn doubt(&self, grid: &Grid, glyphs: &[Glyph]) -> Option<Doubt> {
        let rows = glyphs.iter().flat_map(|glyph| &glyph.rows);
        let dots = rows.map(|row| row.count_ones() as usize).sum::<usize>();
        (self.reason == BY_DEFAULT && 2 * dots >= 5 * grid.y.dots * grid.count()).then(|| Doubt {
            what: "most dots are dark, so the ink may be the light ones".into(),
            otherwise: Some(Self { ink: Ink::Light, ..*self }.flags_for(grid)),
            as_read: self.flags_for(grid),
        })
    }

    /// Refuses if the picture supports another reading as well.
    pub fn check(&self, grid: &Grid) -> Result<(), Error> {
        let with = |ink| Self { ink, ..*self }.flags_for(grid);
        let (problem, ways) = match self.rival {
            None => return Ok(()),
            Some(Rival::LightOrLines) => (
                "may be light glyphs on dark, or dark glyphs between dark grid lines",
                vec![with(Ink::Light), with(Ink::Dark)],
            ),
            Some(Rival::BothOnClear) => (
                "has both dark and light on a clear background",
                vec![with(Ink::Dark), with(Ink::Light), with(Ink::Opaque)],
            ),
            Some(Rival::MiddleTone(threshold)) => (
                "has a middle tone that may be ink or paper",
                vec![self.flags_for(grid), Self { threshold, ..*self }.flags_for(grid)],
            ),
        };
        Err(choice::of(problem, ways))
    }

    pub fn is_ink(&self, pixel: Pixel) -> bool {
        pixel.brightness().is_some_and(|brightness| match self.ink {
            Ink::Dark => brightness < self.threshold,
            Ink::Light => brightness >= self.threshold,
            Ink::Opaque => true,
        })
    }

    /// Turns sampled cells into glyphs.
    pub fn glyphs(&self, cells: &[Vec<Pixel>]) -> Vec<Glyph> {
        let row =
            |dots: &[Pixel]| dots.iter().fold(0, |row, &dot| row << 1 | u8::from(self.is_ink(dot)));
        cells.iter().map(|cell| Glyph::new(cell.chunks(5).map(row).collect())).collect()
    }

    /// Judges by the dots of the cells. What lies `between` them only hints at which is paper,
    /// as does the `backdrop` that shows between single dots.
    pub fn judge(
        cells: &[Vec<Pixel>],
        between: &[Pixel],
        backdrop: Option<Pixel>,
        options: &Options,
    ) -> Result<Self, Error> {
        let palette: BTreeSet<Pixel> = cells.iter().flatten().copied().collect();
        let levels: BTreeSet<u8> = palette.iter().filter_map(|pixel| pixel.brightness()).collect();
        let levels = Vec::from_iter(levels);
        let verdict = Self::new;

        let stated_opaque = options.ink == Some(Ink::Opaque);
        if stated_opaque || options.ink.is_none() && drawn_on_clear(cells, between, &levels) {
            let black_and_white = matches!(levels[..], [0..100, .., 200..=255]);
            let rival = (black_and_white && !stated_opaque).then_some(Rival::BothOnClear);
            return Ok(Self { rival, ..verdict(Ink::Opaque, 0, "the rest is clear") });
        }

        let (threshold, rival) = match options.threshold {
            Some(threshold) => (threshold, None),
            None => split(&levels, &palette)?,
        };
        if let Some(ink) = options.ink {
            return Ok(Self { rival, ..verdict(ink, threshold, "as stated") });
        }
        // Colours that no cell has are grid lines, and say nothing about the paper.
        let paper = between.iter().filter(|pixel| palette.contains(pixel));
        let dark_paper = dark_share(paper, threshold).map(|share| share > 0.5);
        let dark_dots = dark_share(cells.iter().flatten(), threshold).unwrap_or(0.0);
        let mostly_dark = (2.0 / 3.0..1.0).contains(&dark_dots);
        let behind = backdrop.and_then(|backdrop| is_on_dark(cells, backdrop, threshold));
        let is_blue = matches!(backdrop, Some(Pixel::Colour([red, _, blue])) if blue.saturating_sub(red) > 64);
        let tones = match dark_paper {
            Some(true) if dark_dots < 1.0 / 3.0 => Self {
                rival: Some(Rival::LightOrLines),
                ..verdict(Ink::Light, threshold, "the gutters are dark")
            },
            Some(true) => verdict(Ink::Light, threshold, "the gutters are dark"),
            Some(false) => verdict(Ink::Dark, threshold, "the gutters are light"),
            None if behind == Some(false) => {
                verdict(Ink::Dark, threshold, "the page behind the dots is light")
            }
            None if behind == Some(true) => Self {
                rival: (!is_blue && dark_dots < 0.5).then_some(Rival::LightOrLines),
                ..verdict(Ink::Light, threshold, "the page behind the dots is dark")
            },
            None if mostly_dark => verdict(Ink::Light, threshold, "most dots are dark"),
            None => verdict(Ink::Dark, threshold, BY_DEFAULT),
        };
        Ok(Self { rival: tones.rival.or(rival), ..tones })
    }
}

impl fmt::Display for Tones {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "--ink {} ({})", self.ink_name(), self.reason)
    }
}

/// Whether a backdrop is much more like the dark dots than the light ones, or the other way round.
fn is_on_dark(cells: &[Vec<Pixel>], backdrop: Pixel, threshold: u8) -> Option<bool> {
    let level = backdrop.brightness()?;
    let nearest = |is_dark: bool| {
        let levels = cells.iter().flatten().filter_map(|dot| dot.brightness());
        levels
            .filter(|&own| (own < threshold) == is_dark)
            .map(|own| u32::from(own.abs_diff(level)))
            .min()
    };
    let (dark, light) = (nearest(true)?, nearest(false)?);
    (2 * dark.min(light) < dark.max(light)).then_some(dark < light)
}

/// Whether clear pixels are the paper, as against unused cells beside an opaque drawing.
fn drawn_on_clear(cells: &[Vec<Pixel>], between: &[Pixel], levels: &[u8]) -> bool {
    let partly_clear = |cell: &Vec<Pixel>| {
        cell.contains(&Pixel::Clear) && cell.iter().any(|&dot| dot != Pixel::Clear)
    };
    let one_tone = levels.last().zip(levels.first()).is_none_or(|(a, b)| a - b < LEAST_CONTRAST);
    let any_clear = cells.iter().flatten().chain(between).any(|&pixel| pixel == Pixel::Clear);
    cells.iter().any(partly_clear) || one_tone && any_clear
}

/// Parts dark from light at the widest gap in brightness, so that paper may be several colours.
fn split(levels: &[u8], palette: &BTreeSet<Pixel>) -> Result<(u8, Option<Rival>), Error> {
    let mut gaps: Vec<(u8, u8)> = levels.windows(2).map(|two| (two[1] - two[0], two[0])).collect();
    gaps.sort_unstable_by(|a, b| b.cmp(a));
    match gaps[..] {
        [(widest @ LEAST_CONTRAST.., below), ref others @ ..] => {
            let middle = |(gap, below): (u8, u8)| below + gap.div_ceil(2);
            let rival = others.first().filter(|next| next.0 > widest / 4 * 3);
            Ok((middle((widest, below)), rival.map(|&gap| Rival::MiddleTone(middle(gap)))))
        }
        _ if is_one_colour(palette) => Ok((128, None)),
        _ => refuse!(
            flags: "has no clear step in brightness between ink and paper; \
             draw with more contrast, or give the step with --threshold"
        ),
    }
}

fn is_one_colour(palette: &BTreeSet<Pixel>) -> bool {
    (0..3).all(|channel| {
        let values = palette.iter().filter_map(|pixel| match pixel {
            Pixel::Colour(colour) => Some(colour[channel]),
            Pixel::Clear => None,
        });
        values.clone().max().zip(values.min()).is_none_or(|(a, b)| a - b < LEAST_CONTRAST)
    })
}

fn dark_share<'a>(pixels: impl Iterator<Item = &'a Pixel>, threshold: u8) -> Option<f64> {
    let levels = pixels.filter_map(|pixel| pixel.brightness());
    let (dark, all) =
        levels.fold((0, 0), |(dark, all), level| (dark + u32::from(level < threshold), all + 1));
    (all > 0).then(|| f64::from(dark) / f64::from(all))
}
