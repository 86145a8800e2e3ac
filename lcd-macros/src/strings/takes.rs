//! The type `Takes` of a message, whose method `with` joins its label and the values of a call.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::values::{self, Name, Slot};
use crate::show::template::pairs;

/// A `Takes` that accepts the values of a message. An error calls that `subject`.
pub(super) fn accepting(names: &[Name], slots: &[Slot], subject: &str) -> TokenStream {
    let types = Vec::from_iter((0..names.len()).map(|index| format_ident!("T{index}")));
    let (mut list_types, mut list, mut bounds) = (Vec::new(), Vec::new(), Vec::new());
    for Slot { name, style, has_precision, has_base } in slots {
        let index = names.iter().position(|known| known == name).unwrap_or(0);
        let (kind, field) = (&types[index], Literal::usize_unsuffixed(index));
        let (kind_in_list, value) = match style {
            0 => (quote!(Value<M, #kind>), quote!(values.#field)),
            _ => (quote!(Styled<Value<M, #kind>, (), #style>), quote!(Styled(values.#field, ()))),
        };
        list_types.push(kind_in_list);
        list.push(value);
        bounds.extend(has_precision.then(|| quote!(#kind: TakesPrecision)));
        bounds.extend(has_base.then(|| quote!(#kind: TakesBase)));
    }
    let (hash, list_type, list) = (values::hash(names), pairs(&list_types), pairs(&list));
    let (text_type, text) = match names.is_empty() {
        true => (quote!(Label<M>), quote!(label)),
        false => (quote!(Formatted<M, #list_type>), quote!(Formatted::new(label, #list))),
    };
    let example = Vec::from_iter(names.iter().map(|name| match name {
        Name::Position(index) => format!(", value{}", index + 1),
        Name::Word(word) => format!(", {word} = .."),
    }));
    let takes = refusing(
        &format!(
            "{subject} takes {}; write tr!(language, \"..\"{})",
            values::listed(names),
            example.concat()
        ),
        "the values after this key are not its own",
    );
    quote! {
        #takes
        impl<M: Module + 'static, #(#types: Show<M> + Copy),*> ItsValues<M> for (Hashed<#hash>, (#(Value<M, #types>,)*))
        where #(#bounds),*
        {
            type Text = #text_type;
            #[inline]
            fn fill(self, label: Label<M>) -> Self::Text {
                let values = self.1;
                #text
            }
        }
    }
}

/// A `Takes` that accepts nothing, and fails with this message.
pub(super) fn refusing(message: &str, label: &str) -> TokenStream {
    let message = escaped(message);
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = #label)]
        pub trait ItsValues<M: Module> {
            type Text;
            fn fill(self, label: Label<M>) -> Self::Text;
        }

        pub struct Takes;
        impl Takes {
            #[inline]
            pub fn with<M: Module, V: ItsValues<M>>(self, label: Label<M>, values: V) -> V::Text {
                values.fill(label)
            }
        }
    }
}

/// A text for `on_unimplemented`, which reads braces as `format!` does.
pub(super) fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
