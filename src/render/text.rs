//! Text for HTML and SVG. Users' text goes through `Escaped`, and ours through `Subscripted`.

use std::fmt::{self, Display};

use crate::notation::{Markup, Span};

/// Appends formatted text to a `String`, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        use std::fmt::Write as _;
        let _ = write!($out, $($format)*);
    }};
}
pub(super) use put;

/// Text that stays text, in an element or in a quoted attribute.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut from = 0;
        for (at, byte) in self.0.bytes().enumerate() {
            let entity = match byte {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'"' => "&quot;",
                b'\'' => "&#39;",
                _ => continue,
            };
            f.write_str(&self.0[from..at])?;
            f.write_str(entity)?;
            from = at + 1;
        }
        f.write_str(&self.0[from..])
    }
}

/// Markup as HTML.
pub struct Subscripted<'a>(pub &'a Markup);

impl Display for Subscripted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.spans().try_for_each(|span| match span {
            Span::Plain(text) => Escaped(text).fmt(f),
            Span::Subscript(text) => {
                ["<sub>", text, "</sub>"].into_iter().try_for_each(|s| f.write_str(s))
            }
        })
    }
}

/// Markup on one baseline, for a tooltip or a menu.
pub fn flattened(markup: &Markup) -> String {
    markup.as_str().replace('_', "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_text_has_subscripts() {
        assert_eq!(
            Escaped("<b>R&D_1</b> \"梁\"").to_string(),
            "&lt;b&gt;R&amp;D_1&lt;/b&gt; &quot;梁&quot;"
        );
        assert_eq!(Subscripted(&"k_f < 1".into()).to_string(), "k<sub>f</sub> &lt; 1");
    }
}
