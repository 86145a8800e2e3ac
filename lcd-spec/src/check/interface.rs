//! Ensures that the module can be reached.

use crate::module::{Ddram, Interface};
use crate::reader::{Field, Reader};

pub(super) fn read(module: Reader, ddram: Option<&Ddram>) -> Option<Interface> {
    let kind = module.required("interface.kind")?;
    if kind.choice(&[("parallel", false), ("i2c", true)])? {
        if ddram.is_some_and(|ddram| ddram.controllers > 1) {
            let fix = "write \"parallel\", also for a module on an I2C backpack";
            return kind.refuse("a module with two controllers needs two enable lines", fix);
        }
        return module.required("interface.addresses")?.list(address).map(Interface::I2c);
    }
    match module.optional("interface.addresses") {
        Some(addresses) if addresses.depth() <= kind.depth() => addresses.refuse(
            "a parallel module has no I2C address",
            "remove this; a backpack's address is given in the firmware, with `with_address`",
        ),
        _ => Some(Interface::Parallel),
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
