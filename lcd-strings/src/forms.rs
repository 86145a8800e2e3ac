//! The forms that one message can take, within limits that keep time and memory linear.

use std::cell::Cell;

use super::Message;

const MOST_FORMS: usize = 1000;
const LONGEST_MESSAGE: usize = 4096;
/// For the forms of a whole file, with their keys.
const MOST_MIB: usize = 16;
/// What a form costs beside its text, so that there are at most a quarter of a million.
const FORM_BYTES: usize = 64;
const LONGEST_KEY: usize = 120;
const MOST_DEPTH: usize = 100;

pub type Result<T = ()> = std::result::Result<T, String>;

/// The bytes that a file's forms have taken.
#[derive(Default)]
pub struct Budget(Cell<usize>);

impl Budget {
    fn spend(&self, bytes: usize) -> Result {
        self.0.set(self.0.get() + bytes);
        match self.0.get() > MOST_MIB << 20 {
            true => Err(format!("its messages come to over {MOST_MIB} MiB, with all their forms")),
            false => Ok(()),
        }
    }
}

/// Each way in which a message can begin, as far as it has been read.
pub struct Forms<'a> {
    pub list: Vec<Message>,
    budget: &'a Budget,
    depth: usize,
}

impl<'a> Forms<'a> {
    /// `place` is what follows the file's name in a report.
    pub fn new(place: &str, budget: &'a Budget) -> Result<Self> {
        let mut characters = place.chars();
        let mut place = String::from_iter(characters.by_ref().take(LONGEST_KEY));
        place.extend(characters.next().map(|_| '…'));
        budget.spend(FORM_BYTES + place.len())?;
        Ok(Self { list: vec![Message { place, ..Message::default() }], budget, depth: 0 })
    }

    pub fn write(&mut self, text: &str) -> Result {
        self.budget.spend(self.list.len() * text.len().max(1))?;
        for form in &mut self.list {
            if form.text.len() + text.len() > LONGEST_MESSAGE {
                let place = form.place.trim_start_matches([':', ' ']);
                return Err(format!("message {place} is over {LONGEST_MESSAGE} bytes long"));
            }
            form.text += text;
        }
        Ok(())
    }

    /// Adds something that the program fills in, whose width is unknown.
    pub fn leave_open(&mut self, placeholder: &str) -> Result {
        self.budget.spend(self.list.len() * (FORM_BYTES + placeholder.len()))?;
        self.list.iter_mut().for_each(|form| form.placeholders.push(placeholder.into()));
        Ok(())
    }

    /// Goes on with a part that may hold others.
    pub fn within(&mut self, read: impl FnOnce(&mut Self) -> Result) -> Result {
        if self.depth == MOST_DEPTH {
            return Err(format!("a message is nested over {MOST_DEPTH} deep, or refers to itself"));
        }
        self.depth += 1;
        self.write("").and_then(|()| read(self))?;
        self.depth -= 1;
        Ok(())
    }

    /// Goes on in each of some named ways.
    pub fn choose<'n, V>(
        &mut self,
        variants: impl IntoIterator<Item = (&'n str, V)>,
        read: impl Fn(&mut Self, V) -> Result,
    ) -> Result {
        let (beginnings, mut all) = (std::mem::take(&mut self.list), Vec::new());
        for (name, variant) in variants {
            for form in &beginnings {
                let open = form.placeholders.iter().map(|it| FORM_BYTES + it.len()).sum::<usize>();
                let place = format!("{}[{name}]", form.place);
                self.budget.spend(FORM_BYTES + place.len() + form.text.len() + open)?;
                self.list.push(Message { place, ..form.clone() });
            }
            self.within(|forms| read(forms, variant))?;
            all.append(&mut self.list);
            if all.len() > MOST_FORMS {
                return Err(format!("a message has more than {MOST_FORMS} variants"));
            }
        }
        self.list = all;
        Ok(())
    }
}
