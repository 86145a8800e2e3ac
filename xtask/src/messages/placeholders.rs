//! The placeholders of JSON and gettext messages: `{name}`, `{{name}}`, `%d`, `%1$s` and `%(name)s`.

use super::Message;

/// No placeholder has more bytes.
const LONGEST: usize = 64;

pub fn message(key: &str, mut rest: &str) -> Message {
    let mut message = Message::keyed(key);
    while let Some(first) = rest.chars().next() {
        let mut taken = first.len_utf8();
        if rest.starts_with("%%") {
            message.text.push('%');
            taken = 2;
        } else if let Some(length) = length(rest) {
            message.placeholders.push(rest[..length].into());
            taken = length;
        } else {
            message.text.push(first);
        }
        rest = &rest[taken..];
    }
    message
}

/// The bytes of the placeholder that a text starts with.
fn length(text: &str) -> Option<usize> {
    let bytes = &text.as_bytes()[..text.len().min(LONGEST)];
    let through = |end: u8| bytes.iter().position(|&byte| byte == end).map(|at| at + 1);
    let conversion = |from: usize| {
        let at =
            from + bytes[from..].iter().position(|byte| !b"0123456789$.+-#*lhz".contains(byte))?;
        b"diuoxXfFeEgGcsS".contains(&bytes[at]).then_some(at + 1)
    };
    match bytes {
        [b'{', b'{', ..] => {
            through(b'}').filter(|&end| bytes.get(end) == Some(&b'}')).map(|end| end + 1)
        }
        [b'{', ..] | [b'%', b'{', ..] => through(b'}'),
        [b'%', b'(', ..] => conversion(through(b')')?),
        [b'%', ..] => conversion(1),
        _ => None,
    }
}
