//! The formats that the workbooks share, and the writing of symbols with subscripts.

use rust_xlsxwriter::{
    Color, Format, FormatAlign, FormatBorder, FormatScript, FormatUnderline, Worksheet, XlsxError,
};

use crate::notation::{Markup, Span};
use crate::quantity::Mark;

const RULE: Color = Color::RGB(0xb0b7bf);
const MARKED: Color = Color::RGB(0xfbefcf);

/// A cell's format, and the two fonts of its text.
pub struct TextStyle {
    pub cell: Format,
    plain: Format,
    subscript: Format,
}

impl TextStyle {
    /// `font` holds only what is about the font; `cell` adds the rest.
    pub fn new(font: Format, cell: impl FnOnce(Format) -> Format) -> Self {
        Self {
            cell: cell(font.clone()),
            subscript: font.clone().set_font_script(FormatScript::Subscript),
            plain: font,
        }
    }

    /// Writes `before` as it is, and then `markup` with real subscripts.
    pub fn write(
        &self,
        sheet: &mut Worksheet,
        (row, column): (u32, u16),
        before: &str,
        markup: &Markup,
    ) -> Result<(), XlsxError> {
        if markup.as_str().contains('_') {
            let spans = (!before.is_empty())
                .then_some(Span::Plain(before))
                .into_iter()
                .chain(markup.spans());
            let runs: Vec<(&Format, &str)> = spans
                .map(|span| match span {
                    Span::Plain(text) => (&self.plain, text),
                    Span::Subscript(text) => (&self.subscript, text),
                })
                .collect();
            sheet.write_rich_string_with_format(row, column, &runs, &self.cell)?;
        } else {
            sheet.write_string_with_format(
                row,
                column,
                [before, markup.as_str()].concat(),
                &self.cell,
            )?;
        }
        Ok(())
    }
}

pub struct Style {
    pub title: TextStyle,
    pub subtitle: Format,
    pub link: Format,
    pub group: TextStyle,
    /// The cell above a head that has no group.
    pub no_group: Format,
    pub head: TextStyle,
    pub key_head: Format,
    pub unit: Format,
    pub body: TextStyle,
    pub note: TextStyle,
    /// One line, which runs on over the empty cells beside it.
    pub short_note: TextStyle,
}

/// `colour` mixed with white, which keeps `share` of it.
fn tint(colour: u32, share: f64) -> Color {
    let channel =
        |shift: u32| ((255.0 - f64::from(255 - (colour >> shift & 0xff)) * share) as u32) << shift;
    Color::RGB(channel(16) | channel(8) | channel(0))
}

impl Style {
    pub fn new(accent: u32) -> Self {
        let (bold, grey) =
            (Format::new().set_bold(), Format::new().set_font_color(Color::RGB(0x4a5560)));
        let shaded = |format: Format| format.set_background_color(tint(accent, 0.12));
        let above = |format: Format| {
            shaded(format).set_border_top(FormatBorder::Medium).set_border_top_color(accent)
        };
        let wrapped = |format: Format| format.set_text_wrap().set_align(FormatAlign::Top);
        Self {
            title: TextStyle::new(
                bold.clone().set_font_size(14).set_font_color(accent),
                |format| format,
            ),
            subtitle: grey.clone(),
            link: Format::new()
                .set_font_color(Color::RGB(0x0b57a4))
                .set_underline(FormatUnderline::Single),
            group: TextStyle::new(bold.clone(), |format| {
                above(format)
                    .set_align(FormatAlign::Center)
                    .set_text_wrap()
                    .set_border_bottom(FormatBorder::Thin)
                    .set_border_bottom_color(RULE)
                    .set_border_left(FormatBorder::Thin)
                    .set_border_left_color(RULE)
                    .set_border_right(FormatBorder::Thin)
                    .set_border_right_color(RULE)
            }),
            no_group: above(Format::new()),
            head: TextStyle::new(bold.clone(), |format| {
                shaded(format).set_align(FormatAlign::Right).set_text_wrap()
            }),
            key_head: shaded(bold),
            unit: shaded(grey.set_font_size(9))
                .set_align(FormatAlign::Right)
                .set_border_bottom(FormatBorder::Thin)
                .set_border_bottom_color(accent),
            body: TextStyle::new(Format::new(), |format| format),
            note: TextStyle::new(Format::new().set_font_size(9.5), wrapped),
            short_note: TextStyle::new(Format::new().set_font_size(9.5), |format| {
                format.set_align(FormatAlign::Top)
            }),
        }
    }
}

/// What sets one body cell's format apart from another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Key(Option<Mark>),
    Number { decimals: u32, mark: Option<Mark> },
    Text,
}

/// Which of a row's edges have a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub above: bool,
    pub below: bool,
}

/// A mark shows through the number format, so that the cell holds only its value. A space
/// keeps a dagger from being read as a 1.
pub fn body_format(content: Content, rules: Rules) -> Format {
    let mut format = match content {
        Content::Key(None) => Format::new(),
        Content::Key(Some(mark)) => Format::new()
            .set_num_format(format!("@\" {}\"", mark.sign()))
            .set_background_color(MARKED),
        Content::Number { decimals, mark } => {
            let digits = if decimals == 0 {
                "0".to_owned()
            } else {
                format!("0.{}", "0".repeat(decimals as usize))
            };
            match mark {
                None => Format::new().set_num_format(digits),
                Some(mark) => Format::new()
                    .set_num_format(format!("\"{} \"{digits}", mark.sign()))
                    .set_background_color(MARKED),
            }
        }
        Content::Text => Format::new().set_align(FormatAlign::Right),
    };
    if rules.above {
        format = format.set_border_top(FormatBorder::Thin).set_border_top_color(RULE);
    }
    if rules.below { format.set_border_bottom(FormatBorder::Thin) } else { format }
}
