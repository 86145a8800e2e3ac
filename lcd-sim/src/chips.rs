//! Where each chip departs from Hitachi's, as its datasheet has it.
//!
//! None of this is read from a description's sequences, so that a wrong one shows.

use lcd_fonts::Rom;
use lcd_spec::Module;
use lcd_spec::internal::Chip;

use crate::violation::{Referee, Rule};

/// With its converter off, a WS0010 is reported to be dim and not dark. No figure is given.
const DIM: u8 = 0x40;

/// The registers that Hitachi's chip lacks. Each chip uses a few.
#[derive(Clone)]
pub(crate) struct Extras {
    /// The instruction table in force. Hitachi's is 0.
    table: u8,
    /// When the voltage follower was switched on.
    follower_since: Option<u64>,
    pub contrast: u8,
    /// From 0 to 255.
    pub brightness: u8,
    /// `None` if the chip has chosen one that is not transcribed.
    rom: Option<&'static Rom>,
    /// Whether that is the US2066's ROM A, which its straps are taken to choose at power-on.
    has_rom_a: bool,
    /// The ST7036's FX, or the US2066's NW.
    has_many_rows: bool,
    /// The WS0010's modes.
    shows_graphics: bool,
    has_converter: bool,
    /// The US2066's: SD, IS and DH', its CGRAM option, and the command that awaits its value.
    in_oled_table: bool,
    in_scroll_table: bool,
    shifts_cells: bool,
    cgram_option: u8,
    pending: Option<u8>,
    follows_function_set: bool,
}

impl Extras {
    /// After power-on. `rom` is the one that a chip with no choice has.
    pub fn new(chip: Chip, rom: &'static Rom) -> Self {
        Self {
            table: 0,
            follower_since: None,
            contrast: 0,
            brightness: if chip == Chip::Us2066 { 0x7F } else { 0xFF },
            rom: match chip {
                Chip::Ws0010 => Rom::named("a00").ok(),
                Chip::Us2066 => None,
                _ => Some(rom),
            },
            has_rom_a: chip == Chip::Us2066,
            has_many_rows: false,
            shows_graphics: false,
            has_converter: false,
            in_oled_table: false,
            in_scroll_table: false,
            shifts_cells: false,
            cgram_option: 0,
            pending: None,
            follows_function_set: false,
        }
    }

    /// As a finished start-up leaves them.
    pub fn start(&mut self, module: &Module, rom: &'static Rom) {
        (self.follower_since, self.has_converter, self.rom) = (Some(0), true, Some(rom));
        (self.has_many_rows, self.shifts_cells) = (module.ddram.lines > 2, true);
    }

    /// As another program may have left them. `variant` picks among the ways.
    pub fn leave_warm(&mut self, chip: Chip, variant: u8) {
        match chip {
            Chip::Ws0010 => self.shows_graphics = true,
            Chip::St7032 | Chip::St7036 => self.table = variant % 2,
            Chip::Us2066 => {
                (self.table, self.in_oled_table) = ((variant % 4 > 0).into(), variant % 4 > 1);
                self.pending = (variant % 4 == 3).then_some(0x81);
            }
            _ => {}
        }
    }

    /// Carries out a byte if it means something of the chip's own. Returns whether that was all.
    pub fn take(
        &mut self,
        module: &Module,
        is_data: bool,
        byte: u8,
        referee: &mut Referee,
    ) -> bool {
        let is_function_set = !is_data && byte & 0xE0 == 0x20;
        let follows_function_set =
            std::mem::replace(&mut self.follows_function_set, is_function_set);
        let quarters = |dimming: u8| 0xFF - 0x40 * (dimming & 3);
        match module.chip {
            Chip::Hd44780 { extended_bits } if is_function_set => self.table = byte & extended_bits,
            Chip::Hd44780 { .. } => return self.table != 0,
            Chip::St7032 | Chip::St7036 if !is_data => return self.sitronix(module, byte, referee),
            Chip::Ws0010 if is_function_set => {
                let name = ["a00", "", "cyrillic", "western"][usize::from(byte & 3)];
                self.rom = Rom::named(name).ok();
            }
            Chip::Ws0010 if !is_data && byte & 0xF3 == 0x13 => {
                (self.shows_graphics, self.has_converter) = (byte & 0x08 != 0, byte & 0x04 != 0);
                return true;
            }
            Chip::Us2066 => return self.us2066(is_data, byte),
            Chip::Noritake if is_data && follows_function_set => {
                self.brightness = quarters(byte);
                return true;
            }
            Chip::Pt6314 if is_function_set => self.brightness = quarters(byte),
            _ => {}
        }
        false
    }

    /// A ROM that shows a code as the chip does, if one is known.
    pub fn rom_for(&self, code: u8) -> Option<&'static Rom> {
        let is_ascii = self.has_rom_a && (code.is_ascii_alphanumeric() || code == b' ');
        self.rom.or_else(|| Rom::named("us2066-c").ok().filter(|_| is_ascii))
    }

    /// Whether Hitachi's instructions are hidden.
    pub fn is_extended(&self) -> bool {
        self.table != 0
    }

    /// Whether the display shows characters at all.
    pub fn shows_text(&self, module: &Module) -> bool {
        match module.chip {
            Chip::St7032 => self.follower_since.is_some(),
            Chip::St7036 => {
                self.follower_since.is_some() && self.has_many_rows == (module.ddram.lines == 3)
            }
            Chip::Ws0010 => !self.shows_graphics,
            _ => true,
        }
    }

    /// How brightly dots that make their own light shine, from 0 to 255.
    pub fn glow(&self, chip: Chip) -> u8 {
        if chip == Chip::Ws0010 && !self.has_converter { DIM } else { self.brightness }
    }

    /// The lines that the chip runs with when Function Set's N is `n`, and their length.
    pub fn lines(&self, module: &Module, n: bool) -> (u8, u8) {
        let ddram = &module.ddram;
        match (module.chip, n) {
            (Chip::Us2066, _) if self.has_many_rows => (3 + u8::from(n), 20),
            (Chip::Ws0010, _) => {
                if n {
                    (2, 64)
                } else {
                    (1, 128)
                }
            }
            // A pin of the chip is strapped for three rows.
            (Chip::St7036, true) if ddram.lines == 3 => (3, 16),
            // Of a chip that has no model here, the description is all that is known.
            (Chip::Hd44780 { .. }, _) if ddram.lines > 2 || n == (ddram.lines == 2) => {
                (ddram.lines, ddram.line_length)
            }
            _ => {
                if n {
                    (2, 40)
                } else {
                    (1, 80)
                }
            }
        }
    }

    /// The codes below this show CGRAM.
    pub fn cgram_codes(&self, chip: Chip) -> u8 {
        match chip {
            Chip::St7032 | Chip::St7036 => 8,
            Chip::Us2066 => [16, 8, 6, 0][usize::from(self.cgram_option)],
            _ => 16,
        }
    }

    fn sitronix(&mut self, module: &Module, byte: u8, referee: &mut Referee) -> bool {
        match (self.table, byte) {
            (_, 0x20..=0x3F) => self.table = byte & if module.chip == Chip::St7036 { 3 } else { 1 },
            (_, 0x0C..=0x0F) => {
                referee.waited(Rule::StartUp, self.follower_since, module.startup.settle);
            }
            (1, 0x10..=0x1F) => self.has_many_rows = byte & 1 == 1,
            (1, 0x50..=0x5F) => self.contrast = self.contrast & 0x0F | (byte & 0x03) << 4,
            (1, 0x60..=0x6F) => {
                let since = self.follower_since.unwrap_or(referee.now);
                self.follower_since = (byte & 0x08 != 0).then_some(since);
            }
            (1, 0x70..=0x7F) => self.contrast = self.contrast & 0x30 | byte & 0x0F,
            // The clock, the icons and double height do not show in this model.
            _ => {}
        }
        self.table != 0 && matches!(byte, 0x10..=0x1F | 0x40..=0x7F)
    }

    fn us2066(&mut self, is_data: bool, byte: u8) -> bool {
        match (self.pending.take(), is_data, byte) {
            (Some(0x72), true, _) => {
                self.rom = Rom::named("us2066-c").ok().filter(|_| byte >> 2 & 3 == 2);
                (self.has_rom_a, self.cgram_option) = (byte >> 2 & 3 == 0, byte & 3);
            }
            (Some(0x71), true, _) => {}
            (_, true, _) => return self.in_oled_table,
            (Some(0x81), false, _) => self.brightness = byte,
            // The other values drive the panel in ways that do not show in this model.
            (Some(_), false, _) if self.in_oled_table => {}
            (_, _, 0x78 | 0x79) if self.table == 1 => self.in_oled_table = byte == 0x79,
            (_, _, 0x23 | 0x81 | 0xD5 | 0xD9..=0xDC) if self.in_oled_table => {
                self.pending = Some(byte)
            }
            _ if self.in_oled_table => {}
            (_, _, 0x20..=0x3F) => {
                self.table = byte >> 1 & 1;
                self.in_scroll_table =
                    if self.table == 0 { byte & 1 == 1 } else { self.in_scroll_table };
                return false;
            }
            (_, _, 0x01) => return false,
            (_, _, 0x08..=0x0F) if self.table == 1 => self.has_many_rows = byte & 1 == 1,
            (_, _, 0x10..=0x1F) if self.table == 1 && !self.in_scroll_table => {
                self.shifts_cells = byte & 1 == 1;
            }
            (_, _, 0x71 | 0x72) if self.table == 1 => self.pending = Some(byte),
            _ if self.table == 1 => {}
            (_, _, 0x10..=0x1F | 0x40..=0x7F) if self.in_scroll_table => {}
            (_, _, 0x18..=0x1F) => return !self.shifts_cells,
            _ => return false,
        }
        true
    }
}

#[test]
fn a_ws0010_with_its_converter_off_is_dim_and_not_dark() {
    let mut chip = Extras::new(Chip::Ws0010, Rom::named("a00").unwrap());
    let off = chip.glow(Chip::Ws0010);
    chip.has_converter = true;
    assert!(0 < off && off < chip.glow(Chip::Ws0010));
}
