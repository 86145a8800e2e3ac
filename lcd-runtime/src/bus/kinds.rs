//! Which buses suit which kind of module. `Panel::new` asks for one of these traits.

use super::pin_map::PinMap;
use super::{Expander, NativeI2c, NativeSpi, Parallel, Unwired, Wired};

/// Marks a line that a pin map has.
pub struct Yes;
/// Marks a line that a pin map lacks.
pub struct No;

/// A bus for a module with I2C built in.
#[diagnostic::on_unimplemented(
    message = "this module has I2C built into its controller, and no other interface",
    label = "not a bus that the module has",
    note = "use `NativeI2c::new(i2c)`; the module is not a PCF8574 backpack",
    note = "in generic code, add the bound `lcd_runtime::bus::ForNativeI2c`"
)]
pub trait ForNativeI2c {}

/// A bus for a module with SPI built in.
#[diagnostic::on_unimplemented(
    message = "this module has SPI built into its controller, and no other interface",
    label = "not a bus that the module has",
    note = "use `NativeSpi::new(spi, rs)`",
    note = "in generic code, add the bound `lcd_runtime::bus::ForNativeSpi`"
)]
pub trait ForNativeSpi {}

/// A bus for a module that can be strapped for SPI or for a parallel bus.
#[diagnostic::on_unimplemented(
    message = "this module has SPI, and a parallel interface with one enable line",
    label = "not a bus that the module has",
    note = "use `NativeSpi`, `Parallel4` or `Parallel8`, or a backpack",
    note = "in generic code, add the bound `lcd_runtime::bus::ForParallelOrSpi`"
)]
pub trait ForParallelOrSpi {}

/// A bus for a parallel module with one controller.
#[diagnostic::on_unimplemented(
    message = "this module has a parallel interface with one enable line",
    label = "not a bus that the module has",
    note = "use `Parallel4` or `Parallel8`, or for a backpack `Pcf8574`, `Mcp23008` or `Hc595`",
    note = "in generic code, add the bound `lcd_runtime::bus::ForParallel`"
)]
pub trait ForParallel {}

/// A bus for a parallel module with two controllers.
#[diagnostic::on_unimplemented(
    message = "this module has two controllers, and needs an enable line for each",
    label = "not a bus that the module has",
    note = "use `with_second_enable` on a parallel bus, or `with_pin_map(maps::TwoControllers)` on a backpack",
    note = "in generic code, add the bound `lcd_runtime::bus::ForTwoControllers`"
)]
pub trait ForTwoControllers {}

#[diagnostic::do_not_recommend]
impl<I, L> ForNativeI2c for NativeI2c<I, L> {}

#[diagnostic::do_not_recommend]
impl<S, Rs> ForNativeSpi for NativeSpi<S, Rs> {}

#[diagnostic::do_not_recommend]
impl<S, Rs> ForParallelOrSpi for NativeSpi<S, Rs> {}

#[diagnostic::do_not_recommend]
impl<B: ForParallel> ForParallelOrSpi for B {}

#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, Light> ForParallel
    for Parallel<BITS, Rs, E, Data, Rw, Unwired, Light>
{
}

#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> ForTwoControllers
    for Parallel<BITS, Rs, E, Data, Rw, Wired<E2>, Light>
{
}

#[diagnostic::do_not_recommend]
impl<C, P: PinMap<E2: Is<No>>> ForParallel for Expander<C, P> {}

#[diagnostic::do_not_recommend]
impl<C, P: PinMap<E2: Is<Yes>>> ForTwoControllers for Expander<C, P> {}

/// Type equality as a trait, because only an unmet trait bound gets an `on_unimplemented` message.
pub trait Is<T> {}

impl<T> Is<T> for T {}
