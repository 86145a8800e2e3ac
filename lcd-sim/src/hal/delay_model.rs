//! What the delays of real HALs do, as read from their source.

use std::time::Duration;

const US: u64 = 1_000;
const MS: u64 = 1_000_000;

/// The behaviour of a HAL's delay, for [`Builder::delay`](crate::Builder::delay).
///
/// `DelayNs` promises to wait at least as long as it is asked. Most of these models do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DelayModel {
    /// Waits exactly as long as asked.
    Exact,
    /// `nrf-hal`'s `Timer`: it rounds down to microseconds, and zero lasts 72 minutes.
    NrfTimer,
    /// The timer `Delay` of `stm32f1xx-hal` and `stm32f4xx-hal`, from a timer's `delay_us()`:
    /// `delay_ns` takes microseconds, and a wait of one tick, which is 1 us, returns at once.
    Stm32Timer,
    /// `avr-hal` at 16 MHz: a wait is 1.25 us short. A pin then takes at least its two cycles.
    Avr16MHz,
    /// `avr-hal` at 8 MHz: a wait is 2 us short. A pin then takes at least its two cycles.
    Avr8MHz,
    /// `esp-idf-hal`'s `Delay`: exact under 1 ms, and from there on in ticks of 10 ms.
    EspIdf,
    /// Waits whole ticks of this length, and counts the running tick as the first. An RTOS's sleep,
    /// blocking `embassy-time`, `rp2040-hal` and `esp-hal` do so.
    Ticks(Duration),
    /// Is never early, but each call costs this much more, as with async `embassy-time` and on
    /// Linux.
    Late(Duration),
    /// As `Stm32Timer`, from a timer's `delay_ms()`. Its tick is 1 ms, so no wait up to that long
    /// takes any time. `lcd-runtime` does not work with it.
    Stm32MillisTimer,
}

impl DelayModel {
    /// Each model that `lcd-runtime` works with, with the ticks and costs that are common.
    pub fn all() -> impl Iterator<Item = Self> {
        let ticks = [US, 30_518, MS, 10 * MS].map(Duration::from_nanos).map(Self::Ticks);
        let late = Self::Late(Duration::from_micros(90));
        let fixed = [Self::Exact, Self::NrfTimer, Self::Stm32Timer, Self::Avr16MHz, Self::Avr8MHz];
        fixed.into_iter().chain([Self::EspIdf, late]).chain(ticks)
    }

    /// The tick that waits are counted in, or zero.
    pub fn tick(self) -> Duration {
        match self {
            Self::EspIdf => Duration::from_millis(10),
            Self::Ticks(tick) => tick,
            _ => Duration::ZERO,
        }
    }

    pub(crate) fn least_pin_ns(self) -> u64 {
        match self {
            Self::Avr16MHz => 125,
            Self::Avr8MHz => 250,
            _ => 0,
        }
    }

    /// How long a call for `count` units lasts, when the HAL's timer reads `timer_ns`.
    pub(crate) fn lasts(self, count: u64, unit_ns: u64, timer_ns: u64) -> u64 {
        let ns = count * unit_ns;
        match self {
            Self::NrfTimer if ns < US => US << 32,
            Self::NrfTimer => ns - ns % US,
            Self::Stm32Timer | Self::Stm32MillisTimer => {
                let tick = if self == Self::Stm32Timer { US } else { MS };
                Some((count * unit_ns.max(US)).next_multiple_of(tick))
                    .filter(|&ns| ns > tick)
                    .unwrap_or(0)
            }
            Self::Avr16MHz => ns.next_multiple_of(US).saturating_sub(1_250),
            Self::Avr8MHz => ns.next_multiple_of(US).saturating_sub(2_000),
            Self::EspIdf if ns < MS => ns,
            Self::EspIdf | Self::Ticks(_) => {
                let tick = (self.tick().as_nanos() as u64).max(1);
                ns.next_multiple_of(tick).saturating_sub(timer_ns % tick)
            }
            Self::Late(cost) => ns + cost.as_nanos() as u64,
            Self::Exact => ns,
        }
    }
}
