//! The stack that a Cortex-M0 image needs, read from its disassembly.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
struct Function {
    frame: u32,
    calls: Vec<u32>,
    calls_a_pointer: bool,
}

pub struct Calls {
    /// By address.
    functions: BTreeMap<u32, Function>,
    /// The functions whose address the code loads. A call through a pointer may be to any of them.
    pointed_to: BTreeSet<u32>,
    reset: u32,
}

impl Calls {
    pub fn read(code: &str) -> Self {
        let mut calls = Self { functions: BTreeMap::new(), pointed_to: BTreeSet::new(), reset: 0 };
        let mut current = 0;
        let address = |text: &str| u32::from_str_radix(text.split(' ').next()?, 16).ok();
        for line in code.lines() {
            if line.ends_with(">:") {
                current = address(line).unwrap_or(current);
                calls.reset = if line.ends_with("<reset>:") { current } else { calls.reset };
            }
            let function = calls.functions.entry(current).or_default();
            match line.split('\t').collect::<Vec<_>>()[..] {
                [_, "push", list, ..] => function.frame += 4 * list.split(',').count() as u32,
                [_, "sub", operands, ..] => {
                    let bytes = operands.strip_prefix("sp, #").and_then(|it| it.parse().ok());
                    function.frame += bytes.unwrap_or(0);
                }
                [_, "bl", target, ..] => function.calls.extend(address(target)),
                [_, "blx", ..] => function.calls_a_pointer = true,
                // A pointer to Thumb code is its address and one.
                [_, ".word", value, ..] => {
                    let pointer = value.strip_prefix("0x").and_then(address);
                    calls.pointed_to.extend(pointer.and_then(|it| it.checked_sub(1)));
                }
                _ => {}
            }
        }
        calls
    }

    /// The most stack that a chain of calls from `reset` takes.
    pub fn deepest(&self) -> u32 {
        self.depth(&[self.reset])
    }

    pub fn largest_frame(&self) -> u32 {
        self.functions.values().map(|function| function.frame).max().unwrap_or(0)
    }

    /// From the last function of a chain on. No function calls itself, whatever the pointers allow.
    fn depth(&self, chain: &[u32]) -> u32 {
        let Some(function) = chain.last().and_then(|last| self.functions.get(last)) else {
            return 0;
        };
        let pointed_to = self.pointed_to.iter().filter(|_| function.calls_a_pointer);
        let callees = function.calls.iter().chain(pointed_to).filter(|it| !chain.contains(it));
        let depths = callees.map(|&callee| self.depth(&[chain, &[callee]].concat()));
        function.frame + depths.max().unwrap_or(0)
    }
}

#[test]
fn a_call_through_a_pointer_counts() {
    let code = "00000010 <planner>:\n 10:\tpush\t{r7, lr}\n 12:\tsub\tsp, #100\n 14:\tblx\tr2\n\
                00000020 <unused>:\n 20:\tsub\tsp, #300\n\
                00000030 <flush>:\n 30:\tpush\t{r4, r7, lr}\n 32:\tblx\tr3\n\
                00000040 <reset>:\n 40:\tsub\tsp, #40\n 42:\tbl\t30 <flush>\n 48:\t.word\t0x00000011";
    let calls = Calls::read(code);
    assert_eq!((calls.deepest(), calls.largest_frame()), (40 + 12 + 108, 300));
}
