//! Constants that stay in flash on every machine: a part's map and script, the Unicode maps, and fonts.

/// The items of a table. On an AVR they are in flash, where a slice cannot point.
pub trait Table<T = u8>: Copy {
    /// The item at an index, or `None` past the end.
    fn at(self, index: usize) -> Option<T>;

    /// The item at an index, or `absent` past the end. For an enum this is smaller than `at` and
    /// `unwrap_or`.
    fn at_or(self, index: usize, absent: T) -> T {
        self.at(index).unwrap_or(absent)
    }
}

impl<T: Copy> Table<T> for &[T] {
    fn at(self, index: usize) -> Option<T> {
        self.get(index).copied()
    }

    fn at_or(self, index: usize, absent: T) -> T {
        *self.get(index).unwrap_or(&absent)
    }
}

#[cfg(target_arch = "avr")]
impl<T: Copy> Table<T> for FlashTable<T> {
    fn at(self, index: usize) -> Option<T> {
        (index < self.len()).then(|| self.load_at(index))
    }
}

/// The kind of table that [`table!`](crate::__table) makes.
#[cfg(not(target_arch = "avr"))]
pub type FlashTable<T = u8> = &'static [T];
/// The kind of table that [`table!`](crate::__table) makes.
#[cfg(target_arch = "avr")]
pub type FlashTable<T = u8> = avr_progmem::wrapper::ProgMem<[T]>;

/// One item in flash, as [`in_flash!`](crate::__in_flash) makes it.
#[cfg(not(target_arch = "avr"))]
pub type InFlash<T> = &'static T;
/// One item in flash, as [`in_flash!`](crate::__in_flash) makes it.
#[cfg(target_arch = "avr")]
pub type InFlash<T> = avr_progmem::wrapper::ProgMem<T>;

pub(crate) fn load<T: Copy>(item: InFlash<T>) -> T {
    #[cfg(target_arch = "avr")]
    return item.load();
    #[cfg(not(target_arch = "avr"))]
    return *item;
}

pub(crate) const EMPTY: FlashTable = crate::__table!(&[]);

/// A [`Table`] of these items, which are bytes unless a type follows them.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($items:expr $(, $Item:ty)?) => {
        $items
    };
}

/// A [`Table`] in program memory. An AVR copies any other constant to its few kilobytes of RAM.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($bytes:expr) => {
        $crate::__table!($bytes, u8)
    };
    ($items:expr, $Item:ty) => {{
        const ITEMS: &[$Item] = $items;
        $crate::__private::progmem! {
            static progmem TABLE: [$Item; ITEMS.len()] = $crate::__private::array(ITEMS);
        }
        const STORED: $crate::__private::FlashTable<$Item> = TABLE;
        STORED
    }};
}

/// A constant as an [`InFlash`] item.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($item:expr, $Item:ty) => {
        const { &$item }
    };
}

#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($item:expr, $Item:ty) => {{
        $crate::__private::progmem! {
            static progmem ITEM: $Item = $item;
        }
        const { ITEM }
    }};
}

/// A [`table!`](crate::__table) of bytes whose array type has a name, for use inside a constant. It
/// gives the compiler a third as much to check, which counts in thousands of translations.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __sized_table {
    ($bytes:expr, $Array:ty) => {
        $bytes
    };
}

#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __sized_table {
    ($bytes:expr, $Array:ty) => {{
        $crate::__private::progmem! {
            static progmem TABLE: $Array = $crate::__private::array($bytes);
        }
        TABLE
    }};
}
