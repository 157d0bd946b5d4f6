//! The format of each kind of cell.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

use crate::lookup::book::Look;
use crate::render::xlsx::style::TextStyle;

pub const RED: Color = Color::RGB(0xb3261e);
const GREY: Color = Color::RGB(0x4a5560);
const RULE: Color = Color::RGB(0xe3e6e9);
const BAND: Color = Color::RGB(0xeceff2);

const THREE_FIGURES: &str = "[>=99.95]0;[>=9.995]0.0;0.00";
/// A utilisation that is just over 1 must not show as 1.000.
const UTILISATION: &str = "[<=1]0.000;[<1.001]\"1.001\";0.000";

pub struct Looks {
    accent: u32,
}

impl Looks {
    pub fn new(accent: u32) -> Self {
        Self { accent }
    }

    pub fn of(&self, look: Look) -> TextStyle {
        TextStyle::new(self.font(look), |font| self.cell(look, font))
    }

    pub fn wrapped_head(&self) -> TextStyle {
        TextStyle::new(self.font(Look::Heading), |font| {
            font.set_background_color(BAND).set_text_wrap()
        })
    }

    fn font(&self, look: Look) -> Format {
        let font = Format::new().set_font_size(10);
        match look {
            Look::Title => font.set_bold().set_font_size(15).set_font_color(self.accent),
            Look::Heading | Look::ColumnHead => font.set_bold().set_font_color(self.accent),
            Look::Aside | Look::Note | Look::Legend => font.set_font_size(9).set_font_color(GREY),
            Look::NumberInput | Look::TextInput => font.set_font_color(Color::RGB(0x0033cc)),
            Look::Wrapped => font.set_font_size(9),
            Look::Capacity | Look::RowVerdict | Look::Summary => font.set_bold(),
            Look::Verdict => font.set_bold().set_font_size(14),
            Look::Governing => font.set_bold().set_font_size(11),
            Look::Warning | Look::Sign => {
                font.set_font_size(9).set_font_color(Color::RGB(0x8a4b00))
            }
            Look::Label
            | Look::Figure
            | Look::Factor
            | Look::Given
            | Look::Utilisation
            | Look::Message => font,
        }
    }

    fn cell(&self, look: Look, font: Format) -> Format {
        let format = font.set_align(FormatAlign::VerticalCenter);
        let ruled = |format: Format| {
            format.set_border_bottom(FormatBorder::Thin).set_border_bottom_color(RULE)
        };
        let head = |format: Format| {
            format
                .set_background_color(BAND)
                .set_border_top(FormatBorder::Thin)
                .set_border_top_color(self.accent)
        };
        let number = |format: Format, digits: &str| {
            ruled(format).set_align(FormatAlign::Right).set_shrink().set_num_format(digits)
        };
        let input = |format: Format| {
            (format.set_unlocked().set_shrink().set_background_color(Color::RGB(0xfff8d6)))
                .set_border(FormatBorder::Thin)
                .set_border_color(Color::RGB(0xb0b7bf))
        };
        match look {
            Look::Title | Look::Summary => format,
            Look::Legend => format.set_shrink(),
            Look::Sign => format.set_align(FormatAlign::Right),
            Look::RowVerdict => ruled(format).set_align(FormatAlign::Center),
            Look::Wrapped => ruled(format).set_text_wrap().set_indent(1),
            Look::Heading => head(format),
            Look::ColumnHead => head(format).set_align(FormatAlign::Right).set_shrink(),
            Look::Label => ruled(format).set_shrink(),
            Look::Aside => ruled(format).set_align(FormatAlign::Left).set_indent(1),
            Look::NumberInput => input(format).set_align(FormatAlign::Right),
            // As text, so that a choice such as `007` or `1-2` stays what it is.
            Look::TextInput => input(format).set_num_format("@").set_align(FormatAlign::Left),
            Look::Figure | Look::Capacity => number(format, THREE_FIGURES),
            Look::Factor => number(format, "0.000"),
            Look::Given => number(format, "General"),
            Look::Utilisation => number(format, UTILISATION),
            Look::Governing => number(format, UTILISATION)
                .set_border_bottom(FormatBorder::None)
                .set_background_color(BAND),
            Look::Verdict => format.set_align(FormatAlign::Center).set_background_color(BAND),
            Look::Message => format.set_text_wrap().set_background_color(BAND).set_indent(1),
            Look::Warning | Look::Note => format.set_text_wrap(),
        }
    }
}
