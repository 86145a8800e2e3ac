//! Plain text files, with a message on each line.

use crate::forms::{Budget, Forms, Result};
use crate::message::{Key, Message};

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let budget = &Budget::default();
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty());
    let messages = lines.map(|(number, line): (usize, _)| {
        let key = Key::new(&number.to_string());
        let forms = Forms::collect(&key.name, budget, |it| it.write(&unescaped(line.trim_end())))?;
        Ok(Message { place: format!(":{number}"), ..Message::new(key, number, forms) })
    });
    messages.collect()
}

/// A line in which `\n` starts a new row, and `\\` is a backslash.
pub fn unescaped(line: &str) -> String {
    Vec::from_iter(line.split("\\\\").map(|part| part.replace("\\n", "\n"))).join("\\")
}
