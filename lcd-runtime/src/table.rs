//! Constant bytes that stay in flash on every machine: the Unicode maps, and fonts.

/// The bytes of a table. On an AVR they are in flash, where a slice cannot point.
pub trait Table: Copy {
    /// `None` past the end.
    fn byte(self, index: usize) -> Option<u8>;
}

impl Table for &[u8] {
    fn byte(self, index: usize) -> Option<u8> {
        self.get(index).copied()
    }
}

impl Table for fn(usize) -> Option<u8> {
    fn byte(self, index: usize) -> Option<u8> {
        self(index)
    }
}

/// The kind of table that [`table!`](crate::__table) makes.
#[cfg(not(target_arch = "avr"))]
pub type Stored = &'static [u8];
#[cfg(target_arch = "avr")]
pub type Stored = fn(usize) -> Option<u8>;

#[cfg(not(target_arch = "avr"))]
pub(crate) const EMPTY: Stored = &[];
#[cfg(target_arch = "avr")]
pub(crate) const EMPTY: Stored = |_| None;

/// A [`Table`] of these bytes.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($bytes:expr) => {
        $bytes
    };
}

/// An AVR copies every constant to its few kilobytes of RAM, unless it is in program memory.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($bytes:expr) => {{
        const BYTES: &[u8] = $bytes;
        $crate::__private::progmem! {
            static progmem TABLE: [u8; BYTES.len()] = $crate::__private::array(BYTES);
        }
        |index| (index < TABLE.len()).then(|| TABLE.load_at(index))
    }};
}
