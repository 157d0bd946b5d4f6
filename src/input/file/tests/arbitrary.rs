//! Seeded property tests: no text makes a reader panic, and none loses a number.

use super::*;

const PIECES: &[&str] = &[
    " ",
    " ",
    "   ",
    "\n",
    "\n",
    "\t",
    "\u{c}",
    "310",
    "UB",
    "40.4",
    "x",
    "000",
    "2 4 8",
    "1,5",
    "†",
    "[82.7]",
    "Designation",
    "About x-axis",
    "10⁶",
    "mm",
    "-",
    "----",
    "C",
    "é",
    "梁",
    "\u{336}",
    "(",
    "=",
    "|",
    "|--|",
    "~~",
    "$",
    "**",
    "<table>",
    "</table>",
    "<tr>",
    "<td colspan=3>",
    "<td rowspan=9>",
    "<sup>",
    "<s>",
    "<pre>",
    "{",
    "}",
    "[",
    "]",
    "\"d\":",
    "\"310UB40.4\"",
    ",",
    "##LENGTH##",
    "Table 5",
    "Note",
    "<Row ss:Index=\"0\">",
    "<Cell ss:MergeAcross=\"4294967295\">",
    "</Cell>",
    "<Data ss:Type=\"Number\">",
];

fn assert_sound(bytes: &[u8]) {
    for sheet in from_bytes(bytes, &Place::default()).map(|book| book.sheets).unwrap_or_default() {
        assert!(sheet.rows.is_sorted_by(|a, b| a.index < b.index));
        let is_sound = |row: &crate::input::grid::Row| {
            !row.cells.is_empty() && row.cells.is_sorted_by(|a, b| a.column < b.column)
        };
        assert!(sheet.rows.iter().all(is_sound));
    }
}

#[test]
fn any_text_gives_ordered_cells_or_a_refusal() {
    let mut random = fastrand::Rng::with_seed(15);
    let starts = ["", "", "B1  1  2\n", "B1 1 2\n", "<html>", "[{", "a|b\n--|--\n", "<Workbook>"];
    for start in starts.iter().cycle().take(3000) {
        let known = random.usize(12..=PIECES.len());
        let pieces = (0..random.usize(..60)).map(|_| PIECES[random.usize(..known)]);
        assert_sound((start.to_string() + &pieces.collect::<String>()).as_bytes());
    }
}

#[test]
fn text_with_any_spacing_keeps_every_number() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..500 {
        let (mut text, mut numbers) = ("Name  A  B\nB1  1.5  2.5\n".to_owned(), Vec::new());
        for _ in 0..random.usize(1..80) {
            let word = match random.u8(..10) {
                0 | 1 => "\n".to_owned(),
                2 => ["About x-axis", "Mass", "mm", "610UB125", "-"][random.usize(..5)].to_owned(),
                _ => format!("{}.7", 100 + numbers.len()),
            };
            numbers.extend(word.ends_with(".7").then(|| word.clone()));
            text += &(word + &" ".repeat(random.usize(1..6)));
        }
        let cells = grid(&text).join("\n");
        assert!(numbers.iter().all(|number| cells.contains(number)), "{text}\n{cells}");
    }
}

#[test]
fn a_table_that_is_lined_up_in_any_way_reads_back() {
    let mut random = fastrand::Rng::with_seed(17);
    for _ in 0..300 {
        let mut rows =
            vec![["Designation", "d", "Flange width", "t_f", "Ix (cm4)"].map(String::from)];
        for size in [200, 250, 310] {
            let mut number =
                |_| format!("{:.1$}", 10_f64.powf(random.f64() * 4.0), random.usize(..3));
            let [d, b, t, i] = std::array::from_fn(&mut number);
            rows.push([format!("{size} UB 40.4"), d, b, t, i]);
        }
        rows[random.usize(2..4)][random.usize(1..4)].clear();
        let (gap, is_left) = (" ".repeat(random.usize(2..6)), random.bool());
        let pad = |(at, cell): (usize, &String)| {
            let width = rows.iter().map(|row| row[at].len()).max().unwrap();
            if is_left || at == 0 {
                format!("{cell:<width$}{gap}")
            } else {
                format!("{cell:>width$}{gap}")
            }
        };
        let text: String = rows
            .iter()
            .map(|row| row.iter().enumerate().map(pad).collect::<String>() + "\n")
            .collect();
        assert_eq!(grid(&text), rows.iter().map(|row| row.join("|")).collect::<Vec<_>>(), "{text}");
    }
}
