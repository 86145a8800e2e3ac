//! Finding a PCF8574 backpack whose address is not known.

use core::fmt;

use embedded_hal::i2c::ErrorKind;

use super::Pcf8574;
use crate::hal::I2c;

/// Why [`find`](Pcf8574::find) found no one address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FindError<E> {
    /// The bus failed, and not just for want of an answer.
    Bus(E),
    /// Nothing that could be a PCF8574 answers.
    Nothing,
    /// These are the first two addresses that could be one. Choose with `with_address`.
    Several(u8, u8),
}

impl<E: fmt::Debug> fmt::Display for FindError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the I2C bus failed: {error:?}"),
            Self::Nothing => f.write_str("no backpack answers; check its supply, SDA and SCL"),
            Self::Several(first, second) => {
                write!(
                    f,
                    "chips answer at {first:#04X} and {second:#04X}; choose with `with_address`"
                )
            }
        }
    }
}

impl<E: fmt::Debug> core::error::Error for FindError<E> {}

/// Those of a PCF8574, and of a PCF8574A.
fn addresses() -> impl Iterator<Item = u8> {
    (0x20..=0x27).chain(0x38..=0x3F)
}

/// Adds the outcome of reading two bytes at an address to what was found so far.
fn note<E: embedded_hal::i2c::Error>(
    found: Option<u8>,
    address: u8,
    read: Result<[u8; 2], E>,
) -> Result<Option<u8>, FindError<E>> {
    match (read, found) {
        // Some HALs do not tell a missing acknowledge from other failures.
        (Err(error), _)
            if !matches!(error.kind(), ErrorKind::NoAcknowledge(_) | ErrorKind::Other) =>
        {
            Err(FindError::Bus(error))
        }
        // A PCF8574 has no registers: every byte is its pins.
        (Ok([first, second]), None) if first == second => Ok(Some(address)),
        (Ok([first, second]), Some(other)) if first == second => {
            Err(FindError::Several(other, address))
        }
        _ => Ok(found),
    }
}

impl<I, P> Pcf8574<I, P> {
    /// Looks for the backpack at 0x20 to 0x27 and 0x38 to 0x3F, and uses the address that it finds.
    ///
    /// It only reads, so no chip is changed, and it takes 2 ms at 100 kHz. Another kind of chip in
    /// those ranges may pass for a backpack; with both there, it refuses to choose.
    pub fn find(&mut self) -> Result<u8, FindError<I::Error>>
    where
        I: I2c,
    {
        let mut found = None;
        for address in addresses() {
            let mut bytes = [0; 2];
            let read = self.chip.i2c.read(address, &mut bytes);
            found = note(found, address, read.map(|()| bytes))?;
        }
        self.chip.address = found.ok_or(FindError::Nothing)?;
        Ok(self.chip.address)
    }

    /// As [`find`](Self::find), on an async bus.
    #[cfg(feature = "async")]
    pub async fn find_async(&mut self) -> Result<u8, FindError<I::Error>>
    where
        I: crate::hal::AsyncI2c,
    {
        let mut found = None;
        for address in addresses() {
            let mut bytes = [0; 2];
            let read = self.chip.i2c.read(address, &mut bytes).await;
            found = note(found, address, read.map(|()| bytes))?;
        }
        self.chip.address = found.ok_or(FindError::Nothing)?;
        Ok(self.chip.address)
    }
}
