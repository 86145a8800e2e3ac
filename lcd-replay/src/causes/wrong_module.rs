//! `--module` names another kind of part than the one that the traffic is for.

use lcd_spec::Module;
use lcd_spec::internal::Interface;

use super::{Case, Finding, Kind};
use crate::wiring::Wiring;

pub fn find(Case { module, first_pass, .. }: Case) -> Option<Finding> {
    let is_native = matches!(module.interface, Interface::I2c(_));
    let (traffic, address) = match first_pass.wiring {
        Wiring::Native(address) if !is_native => (
            format!(
                "The traffic at {address:#04X} has the control bytes of a module with I2C built in"
            ),
            Some(address),
        ),
        Wiring::Backpack(address, _) if is_native => (
            format!("The traffic at {address:#04X} is that of a backpack on a parallel module"),
            None,
        ),
        Wiring::Pins { .. } if is_native => {
            ("The capture has the pins of a parallel module".into(), None)
        }
        _ => return None,
    };
    let fits = |name: &&str| {
        Module::load(name, "").is_ok_and(|other| {
            let is_that_kind = match (&other.interface, address) {
                (Interface::I2c(addresses), Some(address)) => addresses.contains(&address),
                (_, address) => address.is_none() && name.starts_with("generic"),
            };
            is_that_kind && (other.columns(), other.rows()) == (module.columns(), module.rows())
        })
    };
    let advice = match Vec::from_iter(lcd_spec::catalogue().filter(fits)).join(" or ") {
        names if names.is_empty() => "`cargo lcd modules` lists the others".into(),
        names => format!("try --module {names}"),
    };
    let message = format!(
        "{traffic}, from its start, but the {} is {}. If --module is wrong, {advice}; if it is right, \
         the firmware uses a driver for another display.",
        module.name(),
        if is_native { "a module with I2C built in" } else { "a parallel module" },
    );
    Some(Kind::WrongModule.at(0, message))
}
