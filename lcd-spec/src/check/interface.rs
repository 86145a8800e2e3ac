//! Ensures that the module can be reached.

use crate::module::{Ddram, Interface};
use crate::reader::{Field, Reader};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Parallel,
    I2c,
    Spi,
}

pub(super) fn read(module: Reader, ddram: Option<&Ddram>) -> Option<Interface> {
    let field = module.required("interface.kind")?;
    let kind = |item: Field| {
        item.choice(&[("parallel", Kind::Parallel), ("i2c", Kind::I2c), ("spi", Kind::Spi)])
    };
    let kinds = if field.value.is_array() { field.list(kind)? } else { vec![kind(field)?] };
    if kinds != [Kind::Parallel] && ddram.is_some_and(|ddram| ddram.controllers > 1) {
        let fix = "write \"parallel\", also for a module on an I2C backpack";
        return field.refuse("a module with two controllers needs two enable lines", fix);
    }
    let interface = match kinds[..] {
        [Kind::I2c] => {
            return module.required("interface.addresses")?.list(address).map(Interface::I2c);
        }
        [Kind::Parallel] => Interface::Parallel,
        [Kind::Spi] => Interface::Spi,
        [Kind::Parallel, Kind::Spi] | [Kind::Spi, Kind::Parallel] => Interface::ParallelOrSpi,
        _ => return field.wrong("takes one interface, or [\"parallel\", \"spi\"]"),
    };
    match module.optional("interface.addresses") {
        Some(addresses) if addresses.depth() <= field.depth() => addresses.refuse(
            "a parallel module has no I2C address",
            "remove this; a backpack's address is given in the firmware, with `with_address`",
        ),
        _ => Some(interface),
    }
}

fn address(field: Field) -> Option<u8> {
    match field.value.as_integer() {
        Some(shifted @ 0x78..=0xEF) => field.refuse(
            &format!("{shifted:#04X} is an address with the R/W bit added"),
            &format!("write the 7-bit address, {:#04X}", shifted >> 1),
        ),
        _ => field.number(0x08..=0x77),
    }
}
