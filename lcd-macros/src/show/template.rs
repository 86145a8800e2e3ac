//! A format as its two halves: the bytes of its text, and the list of its values.

use lcd_fonts::internal::{Compiled, Encoding, quoted};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use super::format::{Count, Piece, Placeholder};
use super::values::Values;
use crate::literal::Version;
use crate::text::lacking;

pub(super) struct Template {
    pieces: Vec<Piece>,
    /// An expression for each placeholder's value.
    values: Vec<TokenStream>,
}

impl Template {
    pub fn new(
        runtime: &TokenStream,
        pieces: Vec<Piece>,
        arguments: &mut Values,
        span: Span,
    ) -> Result<Self> {
        let values = pieces.iter().filter_map(|piece| match piece {
            Piece::Value(placeholder) => Some(value(runtime, placeholder, arguments)),
            Piece::Text(_) => None,
        });
        let values = values.collect::<Result<Vec<_>>>()?;
        if values.len() > u8::MAX.into() {
            return Err(Error::new(span, "this format has over 255 placeholders; split it"));
        }
        Ok(Self { pieces, values })
    }

    /// The values as one expression.
    pub fn list(&self) -> TokenStream {
        pairs(&self.values)
    }

    /// The value of a format that is nothing but `{}`, and so needs no text.
    pub fn lone_value(&self) -> Option<&TokenStream> {
        match &self.pieces[..] {
            [Piece::Value(placeholder)] if placeholder.style() == 0 => self.values.first(),
            _ => None,
        }
    }

    /// The bytes for one encoding, in a frame or not.
    pub fn compile(&self, encoding: Encoding, has_slots: bool) -> Version {
        let (mut compiled, mut index) = (Compiled::default(), 0);
        for piece in &self.pieces {
            match piece {
                Piece::Text(text) => compiled.push_text(&literal(encoding, text, has_slots)?),
                Piece::Value(placeholder) => {
                    compiled.push_placeholder(index, placeholder.bytes(encoding)?);
                    index += 1;
                }
            }
        }
        Ok(compiled)
    }
}

/// Values or types as nested pairs of halves, which stay below the compiler's limit on nesting.
pub(crate) fn pairs(items: &[TokenStream]) -> TokenStream {
    match items {
        [] => quote!(()),
        [item] => item.clone(),
        _ => {
            let (first, others) = items.split_at(items.len() / 2);
            let (first, others) = (pairs(first), pairs(others));
            quote!((#first, #others))
        }
    }
}

/// The value of a placeholder, with its style.
fn value(
    runtime: &TokenStream,
    placeholder: &Placeholder,
    arguments: &mut Values,
) -> Result<TokenStream> {
    let private = quote!(#runtime::__private);
    let Placeholder { width, precision, .. } = placeholder;
    let mut count = |count: &Option<Count>| match count {
        None => Ok(quote!(0)),
        Some(Count::Fixed(cells)) => Ok(quote!(#cells)),
        Some(Count::Argument(source)) => arguments.count(source).map(|it| quote!(#it)),
    };
    // `.*` takes its argument before the value does.
    let counts = [count(width)?, count(precision)?];
    let is_counted = [width, precision].iter().any(|it| matches!(it, Some(Count::Argument(_))));
    let counts = if is_counted { quote!([#(#counts),*]) } else { quote!(()) };

    let (variable, span) = arguments.value(&placeholder.source)?;
    let checks = [
        precision.as_ref().map(|_| quote!(takes_precision)),
        placeholder.base.map(|_| quote!(takes_base)),
    ];
    let checks = checks.iter().flatten();
    let shown = Ident::new("shown", span);
    Ok(match placeholder.style() {
        0 => quote!(#variable),
        style => quote!({
            #({ let #shown = &#variable.0; #private::#checks(#shown); })*
            #private::Styled::<_, _, #style>(#variable, #counts)
        }),
    })
}

impl Placeholder {
    /// A byte for each part of a placeholder, as the runtime's `Format::read` takes them.
    pub fn style(&self) -> u64 {
        u64::from_be_bytes([
            self.fill.is_some().into(),
            self.align.map_or(0, |align| align as u8),
            if self.has_plus { b'+' } else { 0 },
            self.names_base.into(),
            self.has_zeros.into(),
            self.width.is_some().into(),
            self.precision.is_some().into(),
            self.base.unwrap_or(0),
        ])
    }

    /// What the text keeps of it: the code of its fill, its width and its precision.
    pub fn bytes(&self, encoding: Encoding) -> std::result::Result<[Option<u8>; 3], String> {
        let cells = |count: &Count| if let Count::Fixed(cells) = count { *cells } else { 0 };
        let fill = self.fill.map(|fill| one_code(encoding, fill)).transpose()?;
        Ok([fill, self.width.as_ref().map(cells), self.precision.as_ref().map(cells)])
    }
}

fn literal(encoding: Encoding, text: &str, has_slots: bool) -> Version {
    match if has_slots { None } else { lacking(encoding, &encoding.text(text)) } {
        Some(lack) => Err(format!(
            "{lack}; show it on a `Screen`, or pass it as a `label!` to show a similar character"
        )),
        None => encoding.compile(text, has_slots).map_err(|error| error.to_string()),
    }
}

fn one_code(encoding: Encoding, fill: char) -> std::result::Result<u8, String> {
    match (lacking(encoding, &encoding.text(&fill.to_string())), encoding.single_code(fill)) {
        (None, Some(code)) if !matches!(code, b'\n' | b'\r') => Ok(code),
        _ => Err(format!(
            "{} is not one cell of ROM {}; fill with another",
            quoted(fill),
            encoding.rom.name()
        )),
    }
}
