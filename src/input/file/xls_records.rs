//! What calamine drops from an xls: struck-out cells, the styles of runs of text, and hidden
//! rows and columns. The record numbers are those of [MS-XLS].

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use super::styled::Style;
use crate::input::grid::Marks;

const EOF: usize = 0x0a;
const FONT: usize = 0x31;
const CONTINUE: usize = 0x3c;
const COL_INFO: usize = 0x7d;
const BOUND_SHEET: usize = 0x85;
const MUL_RK: usize = 0xbd;
const XF: usize = 0xe0;
const SST: usize = 0xfc;
const LABEL_SST: usize = 0xfd;
const CF: usize = 0x1b1;
const ROW: usize = 0x208;
/// Formula, Number, Label and RK.
const OTHER_CELLS: [usize; 4] = [0x06, 0x203, 0x204, 0x27e];

#[derive(Default)]
pub struct Styles {
    pub marks: Marks,
    pub struck: HashSet<(u32, u32)>,
    /// The cells that have runs, with the styles written into their characters.
    pub texts: HashMap<(u32, u32), String>,
}

/// A shared string, with the start and the font of each run after the first.
struct Rich(Vec<u16>, Vec<(usize, usize)>);

/// The styles of each sheet, in order. `None` for a file older than Excel 97.
pub fn styles(bytes: &[u8]) -> Option<Vec<Styles>> {
    let stream = stream(bytes, "/Workbook")?;
    let (mut fonts, mut formats, mut starts) = (Vec::new(), Vec::new(), Vec::new());
    let (mut strings, mut all) = (HashMap::new(), records(&stream).peekable());
    while let Some((kind, body)) = all.next() {
        match kind {
            FONT => {
                let style = font(body, 8)?;
                // No font has the number 4.
                fonts.extend(std::iter::repeat_n(style, if fonts.len() == 3 { 2 } else { 1 }));
            }
            XF => formats.push(word(body, 0)?),
            BOUND_SHEET => starts.push(long(body, 0)?),
            SST => {
                let more =
                    std::iter::from_fn(|| Some(all.next_if(|(kind, _)| *kind == CONTINUE)?.1));
                let mut table = Pieces { now: body.get(8..)?, later: more };
                let each = std::iter::from_fn(|| table.string()).enumerate();
                strings = each.filter(|(_, rich)| !rich.1.is_empty()).collect();
            }
            _ => {}
        }
    }
    let book = Book { fonts, formats, strings };
    // Sheets that overlap in a damaged file must not multiply the work.
    let mut sorted = starts.clone();
    sorted.sort_unstable();
    let end = |start| sorted.get(sorted.partition_point(|&other| other <= start)).copied();
    let own = |start| stream.get(start..end(start).unwrap_or(stream.len())).unwrap_or_default();
    sorted
        .is_sorted_by(|a, b| a < b)
        .then(|| starts.iter().map(|&at| book.sheet(own(at))).collect())
}

/// Each style that any font has, in a file of any age.
pub fn fonts(bytes: &[u8]) -> Option<Style> {
    let stream = stream(bytes, "/Workbook").or_else(|| stream(bytes, "/Book"))?;
    let fonts = records(&stream).filter(|&(kind, _)| kind == FONT);
    fonts.filter_map(|(_, body)| font(body, 8)).reduce(Style::and)
}

/// An xlsb has the same record, but for the place of its `script`.
pub fn font(body: &[u8], script: usize) -> Option<Style> {
    Some(Style { is_raised: word(body, script)? == 1, is_struck: word(body, 2)? & 8 != 0 })
}

fn stream(bytes: &[u8], name: &str) -> Option<Vec<u8>> {
    let (mut container, mut stream) =
        (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
    container.open_stream(name).ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    Some(stream)
}

/// Whether a conditional format has a font, and turns its stroke on.
fn rule_strikes(body: &[u8]) -> Option<bool> {
    let [has_format, has_font] = [25, 26].map(|bit| Some(long(body, 6)? >> bit & 1 == 1));
    let format = match (has_format?, word(body, 10)? & 1) {
        (false, _) => 0,
        (true, 0) => 2,
        (true, _) => word(body, 12)?,
    };
    let [is_on, is_ignored] = [68, 88].map(|at| Some(word(body, 12 + format + at)? & 0x80 != 0));
    Some(has_font? && is_on? && !is_ignored?)
}

struct Book {
    fonts: Vec<Style>,
    /// The font of each cell format.
    formats: Vec<usize>,
    strings: HashMap<usize, Rich>,
}

impl Book {
    fn font(&self, index: usize) -> Style {
        self.fonts.get(index).copied().unwrap_or_default()
    }

    fn sheet(&self, stream: &[u8]) -> Styles {
        let mut styles = Styles::default();
        records(stream).for_each(|(kind, body)| self.note(kind, body, &mut styles).unwrap_or(()));
        styles
    }

    fn note(&self, kind: usize, body: &[u8], styles: &mut Styles) -> Option<()> {
        let (first, second) = (word(body, 0)? as u32, word(body, 2)? as u32);
        let is_struck = |at| Some(self.font(*self.formats.get(word(body, at)?)?).is_struck);
        let rich = long(body, 6).filter(|_| kind == LABEL_SST).and_then(|at| self.strings.get(&at));
        match (kind, rich) {
            (ROW, _) if word(body, 12)? & 0x20 != 0 => {
                styles.marks.hidden_rows.push(first..first + 1)
            }
            (COL_INFO, _) if word(body, 8)? & 1 != 0 => {
                styles.marks.hidden_columns.push(first..second + 1)
            }
            (CF, _) => styles.marks.has_striking_rule |= rule_strikes(body)?,
            (MUL_RK, _) => {
                let cells = (second..).zip((4..body.len() - 2).step_by(6));
                let struck = cells.filter(|&(_, at)| is_struck(at) == Some(true));
                styles.struck.extend(struck.map(|(column, _)| (first, column)));
            }
            (_, Some(rich)) => {
                let style = Style { is_raised: false, is_struck: is_struck(4)? };
                styles.texts.insert((first, second), self.styled(rich, style));
            }
            _ if (kind == LABEL_SST || OTHER_CELLS.contains(&kind)) && is_struck(4)? => {
                styles.struck.insert((first, second));
            }
            _ => {}
        }
        Some(())
    }

    fn styled(&self, Rich(units, runs): &Rich, of_cell: Style) -> String {
        let styles =
            [(0, of_cell)].into_iter().chain(runs.iter().map(|&(at, font)| (at, self.font(font))));
        let ends = runs.iter().map(|&(at, _)| at).chain([units.len()]);
        let run = |((start, style), end): ((usize, Style), usize)| {
            style.apply(&String::from_utf16_lossy(units.get(start..end).unwrap_or_default()))
        };
        styles.zip(ends).map(run).collect()
    }
}

/// The shared strings, which run on from one record into the next.
struct Pieces<'a, I> {
    now: &'a [u8],
    later: I,
}

impl<'a, I: Iterator<Item = &'a [u8]>> Pieces<'a, I> {
    fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, place| {
            while self.now.is_empty() {
                self.now = self.later.next()?;
            }
            Some(number | usize::from(*self.now.split_off_first()?) << (8 * place))
        })
    }

    fn string(&mut self) -> Option<Rich> {
        const LONGEST: usize = 400;
        let (length, mut flags) = (self.number(2)?, self.number(1)?);
        let runs = if flags & 8 != 0 { self.number(2)? } else { 0 };
        let phonetic = if flags & 4 != 0 { self.number(4)? } else { 0 };
        let mut unit = |_| {
            // Each record says again how wide its characters are.
            if self.now.is_empty() {
                flags = self.number(1)?;
            }
            Some(self.number(1 + (flags & 1))? as u16)
        };
        let mut units: Vec<u16> = (0..length).map(&mut unit).collect::<Option<_>>()?;
        units.truncate(LONGEST);
        let run = |_| Some((self.number(2)?.min(units.len()), self.number(2)?));
        let mut runs: Vec<_> = (0..runs).map(run).collect::<Option<_>>()?;
        runs.truncate(if runs.is_sorted_by_key(|run| run.0) { LONGEST } else { 0 });
        (0..phonetic).try_for_each(|_| self.number(1).map(drop))?;
        Some(Rich(units, runs))
    }
}

/// The records up to the end of the workbook's own part, or of a sheet's.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).filter(|&kind| kind != EOF)?, word(stream, 2)?);
        Some((kind, stream.split_off(..4 + length)?.get(4..)?))
    })
}

fn word(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?).into())
}

fn long(bytes: &[u8], at: usize) -> Option<usize> {
    Some(word(bytes, at)? | word(bytes, at + 2)? << 16)
}
