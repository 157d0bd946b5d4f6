//! Styles that change what a text means, kept in its characters. Read as plain digits, a raised
//! footnote mark would turn a radius of 8¹ into 81, and a struck-out 6 before an 8 would give 68.

/// Follows each character that is struck out, as it does in plain Unicode text.
const STROKE: char = '\u{336}';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub is_raised: bool,
    pub is_struck: bool,
}

impl Style {
    pub const STRUCK: Self = Self { is_raised: false, is_struck: true };
    pub const RAISED: Self = Self { is_raised: true, is_struck: false };

    pub fn and(self, other: Self) -> Self {
        Self {
            is_raised: self.is_raised || other.is_raised,
            is_struck: self.is_struck || other.is_struck,
        }
    }

    pub fn apply(self, text: &str) -> String {
        let text = if self.is_raised { raise(text) } else { text.to_owned() };
        if !self.is_struck {
            return text;
        }
        let strokes = |c: char| (!c.is_whitespace() && c != STROKE).then_some(STROKE);
        text.chars().flat_map(|c| [Some(c), strokes(c)]).flatten().collect()
    }
}

/// The text in Unicode's raised characters, where it has them.
fn raise(text: &str) -> String {
    let plain = if text.trim().len() == 1 { "0123456789()-−abcd" } else { "0123456789()-−" };
    let raised = |c| plain.chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻⁻ᵃᵇᶜᵈ".chars()).find(|pair| pair.0 == c);
    text.chars().map(|c| raised(c).map_or(c, |pair| pair.1)).collect()
}

/// What stands of a text that is partly struck out, and the whole of it without its strokes.
pub fn unstruck(text: &str) -> Option<(String, String)> {
    if text.is_ascii() || !text.contains(STROKE) {
        return None;
    }
    let followers = text.chars().skip(1).chain([' ']);
    let standing = text.chars().zip(followers).filter(|&(c, next)| c != STROKE && next != STROKE);
    Some((standing.map(|(c, _)| c).collect(), text.replace(STROKE, "")))
}
