//! Values of several numbers.

use lcd_menu::Part;
use lcd_runtime::Module;

use crate::{Narrow, Rig, Tall, Usual};

#[test]
fn a_time_is_edited_a_part_at_a_time_under_the_cursor() {
    let mut rig = Rig::<Usual, _>::new([9, 5], |page, time| _ = page.time("Alarm", time));
    assert_eq!(rig.shows([">Alarm    09:05 "]).cursor(), None);
    assert_eq!(rig.keys("p").turn(-10).shows([">Alarm   [23:05]"]).cursor(), Some((11, 0)));
    assert_eq!(rig.keys("p").turn(56).shows([">Alarm   [23:01]"]).cursor(), Some((14, 0)));
    assert_eq!(rig.keys("b+").shows([">Alarm   [00:01]"]).settings, [9, 5]);
    assert_eq!(
        (rig.keys("pp").outcome.has_changed, rig.settings, rig.cursor()),
        (true, [0, 1], None)
    );
    assert_eq!(rig.keys("p+p+bb").shows([">Alarm    00:01 "]).settings, [0, 1]);
    assert!(!rig.keys("ppp").outcome.has_changed);
}

#[test]
fn a_clock_that_ticks_keeps_its_edit() {
    let mut rig = Rig::<Tall, _>::new([23, 59, 58], |page, time| _ = page.time("Time", time));
    for key in ["p", "-", "p", "p"] {
        rig.keys(key).settings[2] ^= 1;
    }
    assert_eq!(rig.shows([">Time     [22:59:58]"]).keys("p").settings, [22, 59, 58]);
}

fn date<M: Module>(stored: (u16, u8, u8)) -> Rig<M, (u16, u8, u8)> {
    Rig::new(stored, |page, date| _ = page.date("Date", date))
}

#[test]
fn no_date_is_the_31st_of_april() {
    let mut rig = date::<Tall>((2027, 3, 31));
    assert_eq!(rig.keys("pp+").shows([">Date   [2027-04-30]"]).keys("pp").settings, (2027, 4, 30));
    assert_eq!(rig.keys("ppp+p").settings, (2027, 4, 1));
    assert_eq!(date::<Tall>((2028, 2, 29)).keys("p+ppp").settings, (2029, 2, 28));
    // An erased EEPROM shows no date, and its edit starts at a real one.
    let mut erased = date::<Tall>((65_535, 255, 255));
    erased.shows([">Date    ####-##-## "]).keys("p").shows([">Date   [2099-12-31]"]);
}

#[test]
fn each_month_has_its_days_in_any_order_of_the_parts() {
    let last_day = |month, year: u16| {
        let mut rig = Rig::<Tall, _>::new([1, month, (year - 1900) as u8], |page, date| {
            page.parts("Datum", date, |date, index| match index {
                0 => Part::day_of(1900 + u16::from(date[2]), date[1]).then(b'.'),
                1 => Part::new(1..=12).then(b'.'),
                _ => Part::new(0..=255).offset(1900),
            });
        });
        rig.keys("p-ppp").settings[0]
    };
    let days = Vec::from_iter((1..=12).map(|month| last_day(month, 2027)));
    assert_eq!(days, [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
    assert_eq!([1900, 2000, 2028, 2100].map(|year| last_day(2, year)), [28, 29, 29, 28]);
}

#[test]
fn a_press_stores_no_part_that_was_not_shown() {
    let mut rig = Rig::<Usual, _>::new(([5, 5], 9), |page, (pair, most)| {
        page.parts("Pair", pair, |_, index| Part::new(0..=[*most, 9][index]).then(b'/'));
    });
    rig.keys("p+++p").settings.1 = 6;
    assert_eq!(rig.keys("p").shows([">Pair      [6/5]"]).settings.0, [5, 5]);
    assert_eq!(rig.keys("p").settings.0, [6, 5]);
}

#[test]
fn an_ip_address_has_leading_zeros_only_in_its_edit() {
    fn rig<M: Module>() -> Rig<M, [u8; 4]> {
        Rig::new([192, 168, 1, 50], |page, it| _ = page.ip_address("IP", it))
    }
    let mut tall = rig::<Tall>();
    tall.shows([">IP    192.168.1.50 "]).keys("ppp--").shows([">IP[192.168.255.050]"]);
    assert_eq!(tall.keys("pp").settings, [192, 168, 255, 50]);
    assert_eq!(rig::<Usual>().keys("pppp").shows(["[192.168.001.050"]).cursor(), Some((15, 0)));
}

#[test]
fn on_eight_columns_the_parts_follow_the_cursor() {
    let mut rig = date::<Narrow>((2027, 3, 31));
    // A number that is partly out of view shows as `#`.
    assert_eq!(rig.keys("p").shows(["[2027-#]"]).cursor(), Some((4, 0)));
    assert_eq!(rig.keys("p").shows(["[###-03]"]).cursor(), Some((6, 0)));
    assert_eq!(rig.keys("p").shows(["[-03-31]"]).cursor(), Some((6, 0)));
}

#[test]
fn a_pin_shows_only_the_digit_under_the_cursor_and_is_no_setting() {
    let mut rig =
        Rig::<Usual, _>::new(Vec::new(), |page, entered| entered.extend(page.pin::<4>("PIN")));
    rig.shows([">PIN       **** "]).keys("p+").shows([">PIN      [1***]"]);
    rig.keys("p++p-").shows([">PIN      [**9*]"]).keys("pp").shows([">PIN       **** "]);
    assert!(!rig.outcome.has_changed);
    // Each entry starts at zeros, and those are a PIN too.
    assert_eq!(rig.keys("ppppp").settings, [[1, 2, 9, 0], [0, 0, 0, 0]]);
}
