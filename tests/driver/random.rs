//! Random calls on every part and wiring, against a plain grid of characters.

use fastrand::Rng;

use crate::common::Grid;
use crate::rig::{Call, Kit, kits};

pub fn calls(rng: &mut Rng, kit: &Kit, count: usize) -> Vec<Call> {
    (0..count).map(|_| Call::random(rng, &kit.module)).collect()
}

#[test]
fn random_calls_give_the_grids_glass_and_break_no_rule() {
    for (seed, kit) in (0..).zip(kits()) {
        let (mut rig, mut grid) = (kit.started(), Grid::new(&kit.module));
        for (index, call) in calls(&mut Rng::with_seed(seed), kit, 100).into_iter().enumerate() {
            let case = format!("{kit}, seed {seed}, call {index}: {call:?}");
            grid.apply(&call);
            // That one does no I/O, so a visible cursor is moved by the next call.
            let next = matches!(call, Call::Clip(_)).then(|| Call::write(""));
            rig.run([call].into_iter().chain(next));
            grid.assert_shown(&rig.sim, &case);
            let (column, row) = rig.lcd.cursor();
            assert_eq!((column.into(), row.into()), grid.cursor(), "{case}");
            assert_eq!(rig.sim.violations(), [], "{case}");
        }
    }
}
