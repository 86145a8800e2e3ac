//! The I2C bus.

use embedded_hal::i2c::{ErrorType, Operation};

use super::BusError;
use super::future::{block_on, yield_now};
use crate::board::{Board, Shared};
use crate::device::Device;
use crate::log::Event;

/// The I2C bus that the modules are on, from [`Sim::i2c`](crate::Sim::i2c).
#[derive(Clone, Debug)]
pub struct I2c {
    pub(crate) board: Shared,
}

impl I2c {
    /// One step that takes some clocks of the bus.
    async fn clock<T>(
        &self,
        clocks: u64,
        act: impl FnOnce(&mut Board) -> Result<T, BusError>,
    ) -> Result<T, BusError> {
        yield_now().await;
        let mut board = self.board.lock();
        let ns = clocks * 1_000_000 / u64::from(board.i2c_khz);
        board.step(ns, act)
    }

    /// A start and the address. Returns the module that answers.
    async fn start(&self, address: u8, reading: bool) -> Result<usize, BusError> {
        self.clock(1 + 9, |board| {
            board.log.extend((!reading).then(|| Event::I2c(address, Vec::new())));
            let answers = |device: &Device| device.answers(board.now, address, reading);
            board.devices.iter().position(answers).ok_or(BusError::NoAcknowledge)
        })
        .await
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        if self.board.lock().held_addresses.contains(&address) {
            return Err(BusError::Held);
        }
        // Operations in one direction share a start.
        let is_read = |operation: &Operation| matches!(operation, Operation::Read(_));
        for transfer in operations.chunk_by_mut(|a, b| is_read(a) == is_read(b)) {
            let device = self.start(address, is_read(&transfer[0])).await?;
            let mut index = 0;
            for operation in transfer {
                match operation {
                    Operation::Write(bytes) => {
                        for &byte in *bytes {
                            self.clock(9, |board| receive(board, device, address, index, byte))
                                .await?;
                            index += 1;
                        }
                    }
                    Operation::Read(bytes) => {
                        for byte in &mut **bytes {
                            *byte = self
                                .clock(9, |board| Ok(board.devices[device].transmit(board.now)))
                                .await?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

fn receive(
    board: &mut Board,
    device: usize,
    address: u8,
    index: usize,
    byte: u8,
) -> Result<(), BusError> {
    if let Some(Event::I2c(_, bytes)) = board.log.last_mut() {
        bytes.push(byte);
    }
    let is_acknowledged = board.devices[device].receive_at(board.now, address, index, byte);
    if is_acknowledged { Ok(()) } else { Err(BusError::DataRefused) }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let result = self.run(address, operations).await;
        // The stop.
        let mut board = self.board.lock();
        board.now += 1_000_000 / u64::from(board.i2c_khz);
        result
    }
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        block_on(embedded_hal_async::i2c::I2c::transaction(self, address, operations))
    }
}
