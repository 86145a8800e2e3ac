//! Searching an AVR image for the compiler's fault, which docs/avr.md describes.

use std::path::Path;
use std::process::Command;

use rustc_demangle::demangle;

use crate::{Result, run};

/// The functions of an image.
pub struct Listing(Vec<Function>);

struct Function {
    name: String,
    code: Vec<Instruction>,
}

struct Instruction {
    address: String,
    mnemonic: String,
    operands: Vec<String>,
}

impl Listing {
    pub fn of(image: &Path) -> Result<Self> {
        let flags = ["--disassemble", "--no-show-raw-insn"];
        let text = run(Command::new("avr-objdump").args(flags).arg(image))?;
        Ok(Self::parse(&String::from_utf8(text)?))
    }

    fn parse(text: &str) -> Self {
        let mut functions = Vec::<Function>::new();
        for line in text.lines() {
            let label = line.strip_suffix(">:").and_then(|line| line.split_once(" <"));
            if let Some((_, name)) = label {
                functions
                    .push(Function { name: format!("{:#}", demangle(name)), code: Vec::new() });
            } else if let Some(function) = functions.last_mut() {
                function.code.extend(Instruction::parse(line));
            }
        }
        Self(functions)
    }

    /// Each place where the flags are saved in r0, which is then read as if it held a product.
    ///
    /// Right code only ever writes saved flags back, so the `mul` need not be found: a branch may
    /// lie between the two.
    pub fn lost_products(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for Function { name, code } in &self.0 {
            for (index, save) in code.iter().enumerate().filter(|it| it.1.is("in", ["r0", "0x3f"]))
            {
                let later = code[index + 1..].iter().take_while(|it| !it.ends_use_of_r0());
                if let Some(read) = { later }.find(|it| it.computes_with_r0()) {
                    faults.push(format!(
                        "{name} loses a product at {}, and uses it at {}",
                        save.address, read.address
                    ));
                }
            }
        }
        faults
    }

    /// Each function that multiplies, but for those of our `product` modules and the
    /// libraries. Such a product is at the mercy of inlining, even if this image has it right.
    pub fn exposed_products(&self) -> Vec<String> {
        let is_safe = |name: &str| {
            let is_library =
                ["__", "core::", "<u", "compiler_builtins::"].iter().any(|it| name.starts_with(it));
            let is_ours = name.contains("lcd_runtime::") || name.contains("lcd_menu::");
            let is_product = name.split("::").nth(1) == Some("product") && name.starts_with("lcd_");
            is_product || is_library && !is_ours
        };
        let exposed = self.0.iter().filter(|function| !is_safe(&function.name));
        let products = exposed.flat_map(|Function { name, code }| {
            let products = code.iter().filter(|it| it.multiplies());
            products.map(move |it| format!("{name} multiplies at {}", it.address))
        });
        products.collect()
    }
}

impl Instruction {
    fn parse(line: &str) -> Option<Self> {
        let (address, text) = line.split(';').next()?.split_once(":\t")?;
        let mut words = text.split([' ', '\t', ',']).filter(|it| !it.is_empty()).map(str::to_owned);
        let (address, mnemonic) = (format!("0x{}", address.trim()), words.next()?);
        Some(Self { address, mnemonic, operands: words.collect() })
    }

    fn is(&self, mnemonic: &str, operands: [&str; 2]) -> bool {
        self.mnemonic == mnemonic && self.operands == operands
    }

    fn multiplies(&self) -> bool {
        self.mnemonic.contains("mul")
    }

    /// Whether r0 gets a new value, or the next line is not the next to run.
    fn ends_use_of_r0(&self) -> bool {
        let is_to_r0 = self.operands.first().is_none_or(|first| first == "r0");
        match self.mnemonic.as_str() {
            "in" | "ld" | "ldd" | "lds" | "lpm" | "mov" | "movw" | "pop" => is_to_r0,
            "call" | "icall" | "ijmp" | "jmp" | "rcall" | "ret" | "reti" | "rjmp" => true,
            _ => self.multiplies(),
        }
    }

    /// An interrupt handler pushes the flags, and all other code puts them straight back.
    fn computes_with_r0(&self) -> bool {
        let keeps_flags = self.is("out", ["0x3f", "r0"]) || self.mnemonic == "push";
        !keeps_flags && self.operands.iter().any(|operand| operand == "r0")
    }
}

#[cfg(test)]
mod tests {
    use super::Listing;

    fn listing(code: &str) -> Listing {
        let lines = (0..).zip(code.split("; ")).map(|(at, line)| format!("  {at}:\t{line}\n"));
        Listing::parse(&format!("00000000 <main>:\n{}", String::from_iter(lines)))
    }

    const FAR_LOAD: &str =
        "in r0, 0x3f; adiw r28, 0x2e; ldd r18, Y+62; sbiw r28, 0x2e; out 0x3f, r0";

    #[test]
    fn a_far_stack_slot_between_a_product_and_its_use_is_the_fault() {
        let faults = listing(&format!("muls r24, r25; {FAR_LOAD}; add r24, r0")).lost_products();
        assert_eq!(faults, ["main loses a product at 0x1, and uses it at 0x6"]);
    }

    #[test]
    fn one_before_or_after_them_is_not() {
        for code in [
            format!("{FAR_LOAD}; mul r24, r25; add r24, r0"),
            format!("mul r24, r25; add r24, r0; {FAR_LOAD}; ret"),
            format!("{FAR_LOAD}; ld r0, X+; st Z+, r0"),
            "push r0; in r0, 0x3f; push r0; pop r0; out 0x3f, r0; pop r0; reti".to_owned(),
        ] {
            assert_eq!(listing(&code).lost_products(), [""; 0], "{code}");
        }
    }
}
