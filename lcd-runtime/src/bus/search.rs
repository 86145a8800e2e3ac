//! Finding a PCF8574 backpack whose address is not known.

use core::fmt;

use embedded_hal::i2c::ErrorKind;

use super::Pcf8574;
use crate::Error;
use crate::hal::I2c;

/// Why [`find`](Pcf8574::find) could not settle on an address. `?` turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FindError<E> {
    /// Nothing was found, and at some address the bus failed with more than a missing acknowledge.
    Bus(E),
    /// Nothing that could be a PCF8574 answers.
    Nothing,
    /// Several chips could be a PCF8574, and these are the first two addresses. Choose with
    /// `with_address`.
    Several(u8, u8),
}

impl<E: fmt::Debug> fmt::Display for FindError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the I2C bus failed: {error:?}"),
            Self::Nothing => Error::<E>::NotFound.fmt(f),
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

impl<E> From<FindError<E>> for Error<E> {
    fn from(error: FindError<E>) -> Self {
        match error {
            FindError::Bus(error) => Self::Bus(error),
            FindError::Nothing => Self::NotFound,
            FindError::Several(..) => Self::SeveralFound,
        }
    }
}

/// A search that is under way. No I/O.
struct Search<E> {
    /// The address to read next.
    address: Option<u8>,
    /// Whether a read at `address` has failed already.
    is_second_try: bool,
    result: Result<u8, FindError<E>>,
}

impl<E: embedded_hal::i2c::Error> Search<E> {
    const START: Self =
        Self { address: Some(0x20), is_second_try: false, result: Err(FindError::Nothing) };

    /// Records the result of reading two bytes at an address, and chooses the next address.
    fn note(&mut self, address: u8, read: Result<[u8; 2], E>) {
        match (read, &self.result) {
            // A PCF8574 has no registers: every byte is its pins.
            (Ok([first, second]), _) if first != second => {}
            (Ok(_), &Ok(other)) => self.result = Err(FindError::Several(other, address)),
            (Ok(_), Err(FindError::Bus(_) | FindError::Nothing)) => self.result = Ok(address),
            // Some HALs do not tell a missing acknowledge from other failures.
            (Err(error), _)
                if matches!(error.kind(), ErrorKind::NoAcknowledge(_) | ErrorKind::Other) => {}
            // Try again, as noise must not hide a chip. An address that a Linux driver holds fails
            // every time.
            (Err(_), _) if !self.is_second_try => {
                self.is_second_try = true;
                return;
            }
            (Err(error), Err(FindError::Nothing)) => self.result = Err(FindError::Bus(error)),
            _ => {}
        }
        self.is_second_try = false;
        // A PCF8574 has one of the first eight addresses, and a PCF8574A one of the others.
        self.address = (0x20..=0x27).chain(0x38..=0x3F).find(|&next| next > address);
    }
}

impl<I, P> Pcf8574<I, P> {
    /// Looks for the backpack at 0x20 to 0x27 and 0x38 to 0x3F, and uses the address that it finds.
    ///
    /// It only reads, so no chip is changed, and it takes 2 ms at 100 kHz. Another kind of chip in
    /// those ranges may pass for a backpack; with both there, it refuses to choose. An address that
    /// cannot be read, such as one that a Linux driver holds, is passed over.
    ///
    /// ```
    /// # let backpack = lcd_sim::Backpack::pcf8574().with_address(0x3F);
    /// # let i2c = lcd_sim::Sim::builder("generic-16x2")?.backpack(backpack).build().i2c();
    /// let mut bus = lcd_runtime::bus::Pcf8574::new(i2c);
    /// assert_eq!(bus.find()?, 0x3F);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("scan", "I2C address"))]
    pub fn find(&mut self) -> Result<u8, FindError<I::Error>>
    where
        I: I2c,
    {
        let mut search = Search::START;
        while let Some(address) = search.address {
            let mut bytes = [0; 2];
            let read = self.outputs.i2c.read(address, &mut bytes);
            search.note(address, read.map(|()| bytes));
        }
        self.outputs.address = search.result?;
        Ok(self.outputs.address)
    }

    /// *Needs the `async` feature.* As [`find`](Self::find), on an async bus.
    ///
    /// It is slow if the HAL is slow to see that nothing answers a read. By its source,
    /// embassy-stm32 0.6 waits a second at each address, or for ever with no timer: use `find` there.
    #[cfg(feature = "async")]
    pub async fn find_async(&mut self) -> Result<u8, FindError<I::Error>>
    where
        I: crate::hal::AsyncI2c,
    {
        let mut search = Search::START;
        while let Some(address) = search.address {
            let mut bytes = [0; 2];
            let read = self.outputs.i2c.read(address, &mut bytes).await;
            search.note(address, read.map(|()| bytes));
        }
        self.outputs.address = search.result?;
        Ok(self.outputs.address)
    }
}
