//! The display as a picture: in a terminal, or as a PNG.

use lcd_spec::internal::{Dimensions, Glass};

use crate::Sim;
use crate::device::Device;
use crate::glass::{Cell, framed};

/// Pixels from dot to dot, along a dot's longer side.
const PITCH_PIXELS: u32 = 9;
const BEZEL_PIXELS: u32 = 14;
const MARGIN_PIXELS: u32 = 24;
const BEZEL: [u8; 3] = [0x1B, 0x1D, 0x20];

impl Sim {
    /// The dots, drawn for a terminal that is `width` characters wide.
    /// It uses half blocks if they fit, and else Braille patterns, which are half as wide.
    pub fn art(&self, width: usize) -> String {
        let cells = self.cells();
        let pitch = cell_height(&cells) + 1;
        let (across, down) = (6 * cells[0].len() + 1, pitch * cells.len() + 1);
        // One blank dot goes round every cell.
        let dot = |x: usize, y: usize| {
            let cell = cells.get(y / pitch).and_then(|row| row.get(x / 6));
            let inner = (x % 6).checked_sub(1).zip((y % pitch).checked_sub(1));
            cell.zip(inner).is_some_and(|(cell, (x, y))| cell.is_dark(x, y))
        };
        let half_block =
            |x, y| [' ', '▀', '▄', '█'][usize::from(dot(x, y)) + 2 * usize::from(dot(x, y + 1))];
        let braille = |x, y| {
            let order = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
            let bits = order
                .iter()
                .rev()
                .fold(0, |bits, (dx, dy)| bits << 1 | u32::from(dot(x + dx, y + dy)));
            char::from_u32(0x2800 + bits).unwrap_or(' ')
        };
        let (step, symbol): (usize, &dyn Fn(usize, usize) -> char) =
            if across + 2 <= width { (1, &half_block) } else { (2, &braille) };
        let line = |y| (0..across).step_by(step).map(|x| symbol(x, y)).collect();
        framed(&Vec::from_iter((0..down).step_by(2 * step).map(line)), across.div_ceil(step))
    }

    /// A PNG of the display, in the proportions of the part's dots and characters.
    pub fn png(&self) -> Vec<u8> {
        let cells = self.cells();
        let dimensions = self.with_device(|device, _| device.facts.module.dimensions);
        let x = Ruler::new(&dimensions, 0, 5, cells[0].len());
        let y = Ruler::new(&dimensions, 1, cell_height(&cells), cells.len());

        let [paper, idle, ink] = self.with_device(|device, _| colours(device));
        let pixel = |left, top| match x.locate(left).zip(y.locate(top)) {
            _ if x.is_bezel(left) || y.is_bezel(top) => BEZEL,
            Some(((column, x), (row, y))) if cells[row][column].is_dark(x, y) => ink,
            Some(_) => idle,
            None => paper,
        };
        let pixels =
            (0..y.length).flat_map(|top| (0..x.length).flat_map(move |left| pixel(left, top)));
        let mut png = Vec::new();
        let mut encoder = png::Encoder::new(&mut png, x.length, y.length);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let written =
            encoder.write_header().and_then(|mut it| it.write_image_data(&Vec::from_iter(pixels)));
        written.expect("a PNG can be written to memory");
        png
    }
}

impl Cell {
    /// Whether a dot is driven. A blinking cell is drawn while it is filled.
    fn is_dark(&self, x: usize, y: usize) -> bool {
        let cursor = self.cursor.is_some_and(|cursor| cursor.blink || y + 1 == self.dots.len());
        self.dots.get(y).is_some_and(|row| cursor || row >> (4 - x) & 1 == 1)
    }
}

/// Rows of dots in the tallest cell.
fn cell_height(cells: &[Vec<Cell>]) -> usize {
    cells.iter().flatten().map(|cell| cell.dots.len()).max().unwrap_or(8)
}

/// The glass, a dot that is off, and a dot that is on.
fn colours(device: &Device) -> [[u8; 3]; 3] {
    let module = &device.facts.module;
    let [paper, idle, ink] = match module.dimensions.glass {
        Glass::Green if device.has_color() => [[0xF4; 3], [0xE2; 3], [0x1A; 3]],
        Glass::Green => [[0xA6, 0xCC, 0x2E], [0x9A, 0xBF, 0x2A], [0x1E, 0x2B, 0x14]],
        Glass::Blue => [[0x23, 0x45, 0xD8], [0x1E, 0x3C, 0xC2], [0xE6, 0xEE, 0xFF]],
        Glass::Oled => [[0x07, 0x07, 0x06], [0x13, 0x12, 0x0E], [0xFF, 0xD8, 0x2A]],
        Glass::Vfd => [[0x06, 0x0A, 0x0B], [0x18, 0x22, 0x24], [0x6C, 0xFF, 0xDE]],
    };
    // With no light at all, that share of 255 is still seen.
    let lit = |colour: [u8; 3], light: [u8; 3], least: u32| {
        let share = |channel: usize| least + u32::from(light[channel]) * (255 - least) / 255;
        std::array::from_fn(|channel| (u32::from(colour[channel]) * share(channel) / 255) as u8)
    };
    match module.dimensions.glass {
        Glass::Oled | Glass::Vfd => {
            [paper, idle, lit(ink, [device.controllers[0].0.extras.glow(module.chip); 3], 110)]
        }
        _ => {
            let least = if device.has_color() { 64 } else { 128 };
            [paper, idle, ink].map(|colour| lit(colour, device.color(), least))
        }
    }
}

/// One side of the picture, in whole pixels so that all dots come out alike.
struct Ruler {
    dot: u32,
    pitch: u32,
    cell: u32,
    dots: u32,
    cells: u32,
    length: u32,
}

impl Ruler {
    fn new(dimensions: &Dimensions, side: usize, dots: usize, cells: usize) -> Self {
        let longest = dimensions.dot_pitch[0].max(dimensions.dot_pitch[1]);
        let pixels = |um: u32| (um * PITCH_PIXELS + longest / 2) / longest;
        let (dots, cells) = (dots as u32, cells as u32);
        let pitch = pixels(dimensions.dot_pitch[side]).max(2);
        let dot = pixels(dimensions.dot_size[side]).clamp(1, pitch - 1);
        let cell =
            pixels(dimensions.character_pitch[side]).clamp(dots * pitch + 1, 2 * dots * pitch);
        let active = (cells - 1) * cell + (dots - 1) * pitch + dot;
        Self { dot, pitch, cell, dots, cells, length: active + 2 * (BEZEL_PIXELS + MARGIN_PIXELS) }
    }

    /// The cell and the dot that a pixel lies in.
    fn locate(&self, pixel: u32) -> Option<(usize, usize)> {
        let along = pixel.checked_sub(BEZEL_PIXELS + MARGIN_PIXELS)?;
        let (cell, within) = (along / self.cell, along % self.cell);
        let inside =
            cell < self.cells && within / self.pitch < self.dots && within % self.pitch < self.dot;
        inside.then_some((cell as usize, (within / self.pitch) as usize))
    }

    fn is_bezel(&self, pixel: u32) -> bool {
        pixel < BEZEL_PIXELS || pixel >= self.length - BEZEL_PIXELS
    }
}
