//! The SPI device.

use embedded_hal::spi::{ErrorType, Operation};

use super::BusError;
use super::future::yield_now;
use crate::Sim;
use crate::log::Event;

/// The SPI device of a 74HC595 backpack or a native SPI module, from [`Sim::spi`].
///
/// The last byte of a transaction reaches a 74HC595's outputs when it ends. Reads give zeros.
#[derive(Clone, Debug)]
pub struct Spi {
    pub(crate) sim: Sim,
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let (mut sent, mut paused_ns) = (Vec::new(), 0);
        let last_delays = operations.iter().rev().map_while(|operation| match operation {
            Operation::DelayNs(ns) => Some(u64::from(*ns)),
            _ => None,
        });
        let idle_ns = last_delays.sum();
        for operation in operations {
            match operation {
                Operation::Write(bytes) => sent.extend(*bytes),
                Operation::Read(bytes) => {
                    bytes.fill(0);
                    sent.extend(&**bytes);
                }
                Operation::Transfer(read, written) => {
                    read.fill(0);
                    sent.extend(*written);
                    sent.extend(read.iter().skip(written.len()));
                }
                Operation::TransferInPlace(bytes) => {
                    sent.extend(&**bytes);
                    bytes.fill(0);
                }
                Operation::DelayNs(ns) => paused_ns += u64::from(*ns),
            }
        }
        let mut board = self.sim.board.lock();
        let ns = paused_ns + sent.len() as u64 * 8_000_000 / u64::from(board.spi_khz);
        board.step(ns, |board| {
            let byte_ns = 8_000_000 / u64::from(board.spi_khz);
            board.devices[self.sim.index].receive_spi(board.now, &sent, byte_ns, idle_ns);
            board.log.push(Event::Spi(sent));
            Ok(())
        })
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        yield_now().await;
        embedded_hal::spi::SpiDevice::transaction(self, operations)
    }
}
