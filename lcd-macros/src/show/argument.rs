//! The tokens of one argument.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

use super::as_written;

/// An argument's name, and its expression. `name = value` has come as one expression, an assignment.
pub(super) fn split_name(argument: &TokenTree) -> (Option<Ident>, TokenStream) {
    match &tokens(&as_written(argument))[..] {
        [TokenTree::Ident(name), TokenTree::Punct(sign), value @ ..]
            if sign.as_char() == '='
                && !(sign.spacing() == Spacing::Joint && is(value.first(), '=')) =>
        {
            (Some(name.clone()), with_precedence(value))
        }
        _ => (None, as_written(argument)),
    }
}

/// Whether an expression is a field, such as `self.items[0].level`, or is named as a `static` is.
pub(super) fn is_field_or_static(expression: &TokenStream) -> bool {
    let tokens = tokens(expression);
    let is_call = |pair: &[TokenTree]| matches!(pair, [_, TokenTree::Group(it)] if it.delimiter() == Delimiter::Parenthesis);
    let is_operator =
        |it: &TokenTree| matches!(it, TokenTree::Punct(it) if !".:".contains(it.as_char()));
    match &tokens[..] {
        _ if tokens.windows(2).any(is_call) || tokens.iter().any(is_operator) => false,
        [.., dot, _] if is(Some(dot), '.') => true,
        [.., TokenTree::Ident(name)] => !name.to_string().contains(char::is_lowercase),
        _ => false,
    }
}

/// The tokens of an expression, inside any group that only a macro's `$fragment` has put around it.
fn tokens(expression: &TokenStream) -> Vec<TokenTree> {
    match &Vec::from_iter(expression.clone())[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            tokens(&group.stream())
        }
        tokens => tokens.to_vec(),
    }
}

/// Puts parentheses around each `$fragment` that has an operator. The compiler ignores the group of
/// a fragment that a procedural macro has handled, so `$a * 2` of `10 + 1` would be 12.
fn with_precedence(tokens: &[TokenTree]) -> TokenStream {
    let has_operator = |group: &Group| {
        self::tokens(&group.stream()).iter().any(|token| match token {
            TokenTree::Punct(sign) => sign.as_char() != ':',
            TokenTree::Ident(word) => word == "as",
            _ => false,
        })
    };
    let guarded = tokens.iter().enumerate().map(|(index, token)| match token {
        // A type before `::` may not have parentheses.
        TokenTree::Group(group)
            if group.delimiter() == Delimiter::None
                && has_operator(group)
                && !is(tokens.get(index + 1), ':') =>
        {
            Group::new(Delimiter::Parenthesis, group.stream()).into()
        }
        token => token.clone(),
    });
    guarded.collect()
}

fn is(token: Option<&TokenTree>, sign: char) -> bool {
    matches!(token, Some(TokenTree::Punct(it)) if it.as_char() == sign)
}

#[test]
fn a_named_argument_is_found_in_the_group_of_either_compiler() {
    for delimiter in [Delimiter::None, Delimiter::Parenthesis] {
        let split = |tokens| {
            let (name, value) = split_name(&Group::new(delimiter, tokens).into());
            (name.map(|name| name.to_string()), value.to_string())
        };
        assert_eq!(split(quote::quote!(a = n + 1)), (Some("a".into()), "n + 1".into()));
        assert_eq!(split(quote::quote!(a == n)), (None, "a == n".into()));
    }
}
