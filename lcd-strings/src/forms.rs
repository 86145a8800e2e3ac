//! The forms that one message can take, within limits that keep time and memory linear.

use std::cell::Cell;

use crate::message::{Form, Piece, Placeholder};

const MOST_FORMS: usize = 1000;
const LONGEST_MESSAGE: usize = 4096;
/// For the forms of a whole file, with their keys.
const MOST_MIB: usize = 16;
/// What a form or a placeholder costs beside its text, so that there are at most a quarter of a million.
const ITEM_BYTES: usize = 64;
const MOST_DEPTH: usize = 100;

pub(crate) type Result<T = ()> = std::result::Result<T, String>;

/// The bytes that a file's forms have taken.
#[derive(Default)]
pub(crate) struct Budget(Cell<usize>);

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
pub(crate) struct Forms<'a> {
    list: Vec<Form>,
    /// What an error calls the message.
    name: &'a str,
    budget: &'a Budget,
    depth: usize,
}

impl<'a> Forms<'a> {
    /// The forms that `read` writes, for the message called `name`.
    pub fn collect(
        name: &'a str,
        budget: &'a Budget,
        read: impl FnOnce(&mut Self) -> Result,
    ) -> Result<Vec<Form>> {
        budget.spend(ITEM_BYTES + name.len())?;
        let mut forms = Self { list: vec![Form::default()], name, budget, depth: 0 };
        read(&mut forms).map(|()| forms.list)
    }

    pub fn write(&mut self, text: &str) -> Result {
        self.grow(text.len())?;
        for form in self.list.iter_mut().filter(|_| !text.is_empty()) {
            match form.pieces.last_mut() {
                Some(Piece::Text(last)) => last.push_str(text),
                _ => form.pieces.push(Piece::Text(text.into())),
            }
        }
        Ok(())
    }

    /// Adds something that the program fills in.
    pub fn leave_open(&mut self, placeholder: Placeholder) -> Result {
        self.grow(placeholder.least_cells.into())?;
        self.budget.spend(self.list.len() * cost(&placeholder))?;
        self.list.iter_mut().for_each(|form| form.pieces.push(Piece::Value(placeholder.clone())));
        Ok(())
    }

    /// Goes on with a part that may hold others.
    pub fn within(&mut self, read: impl FnOnce(&mut Self) -> Result) -> Result {
        if self.depth == MOST_DEPTH {
            return Err(format!("a message is nested over {MOST_DEPTH} deep, or refers to itself"));
        }
        self.depth += 1;
        self.grow(0).and_then(|()| read(self))?;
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
                let open = form.placeholders().map(cost).sum::<usize>();
                let variant = format!("{}[{name}]", form.variant);
                self.budget.spend(ITEM_BYTES + variant.len() + form.bytes + open)?;
                self.list.push(Form { variant, ..form.clone() });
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

    /// Counts more bytes of text in each form. Even none has a cost, so that every step has one.
    fn grow(&mut self, bytes: usize) -> Result {
        self.budget.spend(self.list.len() * bytes.max(1))?;
        for form in &mut self.list {
            form.bytes += bytes;
            if form.bytes > LONGEST_MESSAGE {
                return Err(format!("message {} is over {LONGEST_MESSAGE} bytes long", self.name));
            }
        }
        Ok(())
    }
}

fn cost(placeholder: &Placeholder) -> usize {
    ITEM_BYTES + placeholder.written.len()
}
