//! The sample period of a file that gives only the times of changes.

/// The periods of the usual sample rates that all the times so far fit, in nanoseconds.
pub struct Period {
    fitting: Vec<f64>,
    last: Option<u64>,
}

impl Period {
    /// From 10 kHz to 800 MHz.
    pub fn new() -> Self {
        let rates = [1.0, 1.2, 1.25, 1.6, 2.0, 2.4, 2.5, 3.0, 4.0, 4.8, 5.0, 6.0, 6.25, 8.0];
        let fitting = (4..9).flat_map(|power| rates.map(|rate| 1e9 / (rate * 10_f64.powi(power))));
        Self { fitting: fitting.collect(), last: None }
    }

    /// Takes the time of a change. Those at zero are the first state, which may be off the grid.
    pub fn add(&mut self, at: u64) {
        if let Some(last) = self.last.replace(at).filter(|&last| last > 0) {
            let gap = (at - last) as f64;
            // Both times were rounded to a nanosecond.
            self.fitting.retain(|period| (gap - (gap / period).round() * period).abs() < 1.01);
        }
    }

    /// The longest that fits.
    pub fn ns(&self) -> f64 {
        self.fitting.first().copied().unwrap_or(1.0)
    }
}
