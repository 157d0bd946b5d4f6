//! Numbers as people write them, with the precision that they were printed to.

use std::fmt;

use super::text::{self, among, quoted};
use super::unit::{self, Unit};

/// A number and the place of its last printed digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Printed {
    /// For a spreadsheet's number this is the stored value, which may have more digits than show.
    pub value: f64,
    /// 2 for `1.50`, 0 for `1200`, and −6 for `1.61E+08`.
    pub decimals: i32,
}

impl Printed {
    /// A spreadsheet's number. With no fixed format, it shows up to 15 significant figures.
    pub fn stored(value: f64, shown_decimals: Option<u8>) -> Self {
        let needed = || {
            if value.fract() == 0.0 {
                return 0;
            }
            let scientific = format!("{value:.14e}");
            let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
            let fraction = mantissa.split_once('.').unwrap_or_default().1.trim_end_matches('0');
            (fraction.len() as i32 - exponent.parse().unwrap_or(0)).max(0)
        };
        Self { value, decimals: shown_decimals.map_or_else(needed, i32::from) }
    }

    /// One unit of the last printed digit.
    pub fn last_digit(self) -> f64 {
        10_f64.powi(self.decimals.saturating_neg())
    }
}

/// The character between a number's whole part and its fraction. It matters only for a number
/// such as `1,234` or `1.234`, which reads both ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
pub enum DecimalMark {
    #[serde(rename = ".")]
    Point,
    #[serde(rename = ",")]
    Comma,
    /// Nothing shows the mark, and nothing suggests a comma: `1.234` is read, `1,234` is not.
    #[default]
    #[serde(skip)]
    LikelyPoint,
    /// Neither `1.234` nor `1,234` is read.
    #[serde(skip)]
    Unknown,
}

impl DecimalMark {
    /// The mark that the texts which read only one way agree on.
    pub fn shown_by<'a>(texts: impl Iterator<Item = &'a str>, usual: Self) -> Self {
        let (mut points, mut commas) = (0_usize, 0_usize);
        let mut last_words = "";
        for text in texts.filter(|text| text.contains(['.', ','])) {
            if let Some(plain) = Plain::of(text) {
                points += usize::from(!plain.may_be_thousands);
                continue;
            }
            // A name such as `310UB40.4` is slow to tell from a number, and often repeats.
            let is_new = |text: &&str| *text != last_words;
            let Some(parts) =
                Some(text).filter(is_new).and_then(Parts::of).filter(Parts::is_quantity)
            else {
                last_words = text;
                continue;
            };
            match (parts.under('.'), parts.under(',')) {
                (Some(_), None) => points += 1,
                (None, Some(_)) => commas += 1,
                _ => {}
            }
        }
        // A stray cell, such as a clause number, does not outweigh a whole table.
        match (points, commas) {
            (0, 0) => usual,
            _ if points > 20 * commas => Self::Point,
            _ if commas > 20 * points => Self::Comma,
            _ => Self::Unknown,
        }
    }
}

/// Why a cell gives no number. It displays as the rest of a sentence about the cell.
#[derive(Clone, Debug, PartialEq)]
pub enum NotANumber {
    Text(String),
    /// The text, read with a decimal point and with a decimal comma.
    Ambiguous(String, f64, f64),
    Date,
    Error(String),
    Uncalculated,
    Struck,
}

impl fmt::Display for NotANumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => write!(f, "is {}, which is not a number", quoted(text)),
            Self::Ambiguous(text, point, comma) => write!(
                f,
                "is {}, which could be {point} or {comma}: write it with no thousands separator, \
                 or with more or fewer than three decimals",
                quoted(text)
            ),
            Self::Date => f.write_str(
                "is a date, where a number belongs: format the cell as a number and type it again",
            ),
            Self::Error(error) => write!(f, "is the spreadsheet error {}", quoted(error)),
            Self::Struck => {
                f.write_str("is struck out: type the value that stands, or clear the cell")
            }
            Self::Uncalculated => f.write_str(
                "is a formula with no stored result: open the workbook in a spreadsheet program, \
                 recalculate it and save it",
            ),
        }
    }
}

/// Reads the number that starts a text. What follows it is a unit or nothing: footnote marks
/// are dropped, and any other text is refused.
pub fn read(text: &str, mark: DecimalMark) -> Result<(Printed, &str), NotANumber> {
    if let Some(Plain { decimals, may_be_thousands }) = Plain::of(text)
        && (!may_be_thousands || matches!(mark, DecimalMark::Point | DecimalMark::LikelyPoint))
        && let Ok(value) = text.parse()
    {
        return Ok((Printed { value, decimals }, ""));
    }
    let refusal = || if is_date(text) { NotANumber::Date } else { NotANumber::Text(text.into()) };
    let parts = Parts::of(text).filter(Parts::is_quantity).ok_or_else(refusal)?;
    let printed = match (parts.under('.'), parts.under(',')) {
        (Some(point), Some(comma)) if point != comma => match mark {
            DecimalMark::Point => point,
            DecimalMark::Comma => comma,
            DecimalMark::LikelyPoint if parts.digits.contains('.') => point,
            _ => return Err(NotANumber::Ambiguous(text.into(), point.value, comma.value)),
        },
        (point, comma) => point.or(comma).ok_or_else(refusal)?,
    };
    Ok((printed, parts.rest))
}

/// The usual cell, such as `-12.5`, which is quick to tell.
struct Plain {
    decimals: i32,
    /// As in `1.234`.
    may_be_thousands: bool,
}

impl Plain {
    fn of(text: &str) -> Option<Self> {
        let digits =
            |bytes: &[u8]| (1..20).contains(&bytes.len()) && bytes.iter().all(u8::is_ascii_digit);
        let unsigned = text.strip_prefix('-').unwrap_or(text).as_bytes();
        let (whole, rest) =
            unsigned.split_at(unsigned.iter().take_while(|it| it.is_ascii_digit()).count());
        let decimals = match rest {
            [] => 0,
            [b'.', fraction @ ..] if digits(fraction) => fraction.len() as i32,
            _ => return None,
        };
        let may_be_thousands = decimals == 3 && whole.len() <= 3 && !whole.starts_with(b"0");
        digits(whole).then_some(Self { decimals, may_be_thousands })
    }
}

/// Whether the text is a number under either decimal mark, and not a scale such as `106mm4`.
pub fn is_numeric(text: &str) -> bool {
    if Plain::of(text).is_some() {
        return true;
    }
    Parts::of(text).is_some_and(|parts| {
        parts.is_quantity()
            && (parts.under('.').is_some() || parts.under(',').is_some())
            && (parts.rest.is_empty()
                && !text.starts_with("10^")
                && !text.ends_with(['³', '⁶', '⁹'])
                || Unit::parse(text).is_none_or(|unit| unit.kind == unit::Kind::Length(1)))
    })
}

/// Whether the text is a number, perhaps marked as in `† 123`, or several as in `59.3 [82.7]`.
pub fn is_figure(text: &str) -> bool {
    let bare = text.trim_start_matches(text::NOTE_MARKS).trim_start();
    let mut parts = bare.split(['[', ']', '(', ')']).map(str::trim).filter(|part| !part.is_empty());
    is_numeric(text) || (bare.starts_with(|c: char| c.is_ascii_digit()) && parts.all(is_numeric))
}

/// Whether numbers rise as lengths do, perhaps over again under each of several heads.
pub fn rise(numbers: &[f64]) -> bool {
    let mut runs = numbers.chunk_by(|a, b| a < b);
    runs.next().is_some_and(|first| first.len() > 1 && runs.all(|run| run == first))
}

/// The inches of `3/8"` or `12 1/4 in`. The unit may be left off where it is known to be inches.
pub fn inch_fraction(text: &str, is_inches: bool) -> Option<f64> {
    let (above, below) = text.split_once('/')?;
    let unit = below.trim_start_matches(|c: char| c.is_ascii_digit());
    let parts: u8 = below.strip_suffix(unit)?.parse().ok()?;
    let (whole, taken) = above.split_once([' ', '-']).unwrap_or(("0", above));
    let (whole, taken): (u8, u8) = (whole.parse().ok()?, taken.parse().ok()?);
    let is_inches =
        Unit::parse(unit).map_or(is_inches && unit.is_empty(), |u| u.factor == unit::INCH);
    (is_inches && parts.is_power_of_two() && taken < parts)
        .then(|| f64::from(whole) + f64::from(taken) / f64::from(parts))
}

/// What a spreadsheet makes of `10.2` or `10/2`, once it is saved as text.
fn is_date(text: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec";
    let words = text::words(text);
    let numbers = words.iter().filter(|word| word.parse::<u16>().is_ok()).count();
    let months = words.iter().filter(|word| among(MONTHS, word)).count();
    numbers + months == words.len()
        && (months == 1 && numbers > 0 || numbers == 3 && !text.contains([' ', ',']))
}

/// A text cut into sign, digits with their separators, exponent and the rest.
struct Parts<'a> {
    negative: bool,
    digits: &'a str,
    exponent: i32,
    rest: &'a str,
}

impl<'a> Parts<'a> {
    fn of(text: &'a str) -> Option<Self> {
        // An apostrophe, or `="…"`, is how a spreadsheet is told to keep a number as text.
        let formula = text.strip_prefix("=\"").and_then(|inner| inner.strip_suffix('"'));
        let text = formula.unwrap_or(text).trim_start_matches(['\'', '*', ' ']);
        let unsigned = text.strip_prefix(['-', '−', '–']);
        let text = unsigned.or(text.strip_prefix('+')).unwrap_or(text);
        let run = text.split(|c: char| !c.is_ascii_digit() && !".,'’ ".contains(c)).next()?;
        let digits = run.trim_end_matches([' ', '\'', '’']);
        if !digits.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let (exponent, rest) = exponent(text.get(digits.len()..)?);
        // A raised digit after a unit is its power, and anywhere else a footnote mark.
        let bare = text::without_footnote(rest);
        let rest = if bare != rest && Unit::parse(rest).is_some() { rest } else { bare };
        Some(Self { negative: unsigned.is_some(), digits, exponent, rest: rest.trim() })
    }

    fn is_quantity(&self) -> bool {
        let names_a_unit = |unit: Unit| unit.kind != unit::Kind::Scale;
        self.rest.is_empty() || Unit::parse(self.rest).is_some_and(names_a_unit)
    }

    /// The number if `mark` is the decimal mark and any other separator groups thousands.
    fn under(&self, mark: char) -> Option<Printed> {
        let (whole, fraction) = self.digits.split_once(mark).unwrap_or((self.digits, ""));
        let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
        let grouped = match groups.as_slice() {
            [first, rest @ ..] if !rest.is_empty() => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && rest.iter().all(|group| group.len() == 3)
                    && self.exponent == 0
            }
            _ => true,
        };
        if !grouped || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let size: f64 =
            format!("0{}.{fraction}e{}", groups.concat(), self.exponent).parse().ok()?;
        let value = if self.negative { -size } else { size };
        let decimals = fraction.len() as i32 - self.exponent;
        size.is_finite().then_some(Printed { value, decimals })
    }
}

/// Takes `E+08`, `×10^8` or `×10⁸` from the start of a text.
fn exponent(text: &str) -> (i32, &str) {
    let times_ten = || {
        let power = text.trim_start().strip_prefix(['x', '×', '*', '·'])?.trim_start();
        let power = power.strip_prefix("10")?;
        power.strip_prefix('^').or((!power.starts_with(|c: char| c.is_ascii())).then_some(power))
    };
    let read = |power| {
        let in_power = |c: char| c.is_ascii_digit() || "+-−⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c);
        let rest = str::trim_start_matches(power, in_power);
        let digits = text::plain(power.get(..power.len() - rest.len())?);
        Some((i32::from(digits.parse::<i16>().ok()?), rest))
    };
    text.strip_prefix(['e', 'E']).or_else(times_ten).and_then(read).unwrap_or((0, text))
}
