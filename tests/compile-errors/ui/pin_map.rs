lcd_runtime::pin_map! {
    struct Twice { rs: 0, e: 2, data: [2, 5, 6, 7] }
}

lcd_runtime::pin_map! {
    struct Ninth { rs: 0, e: 8, data: [4, 5, 6, 7] }
}

fn main() {}
