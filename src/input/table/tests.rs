use super::*;
use crate::fault::Place;
use crate::input::file;
use crate::input::grid::{Row, Sheet};
use crate::input::head::Head;

/// Knows only the word "Section", and that a designation's row holds values.
struct Plain;

impl Caller for Plain {
    fn role(&self, row: &Row) -> Option<Role> {
        let is_heads = row.cells.iter().any(|cell| cell.value.as_text() == Some("Section"));
        let is_values = row.cells.len() > 1 && has_designation(row);
        is_heads.then_some(Role::Heads).or(is_values.then_some(Role::Values))
    }

    fn knows(&self, heads: &[Head]) -> bool {
        heads.len() > 1 && heads.iter().any(|head| self.is_name(head))
    }

    fn is_name(&self, head: &Head) -> bool {
        head.lines.iter().any(|line| line == "Section")
    }
}

fn sheet(text: &str) -> Sheet {
    file::from_bytes(text.as_bytes(), &Place::default()).unwrap().sheets.remove(0)
}

/// Each table as `titles | heads | rows`, with the rows of values by their first cells and the
/// other rows in brackets.
fn outline(text: &str) -> Vec<String> {
    let sheet = sheet(text);
    let describe = |table: &Table| {
        let labels: Vec<&str> = table.heads.iter().map(Head::label).collect();
        let line = |row: &&Row| match table.body.contains(row) {
            true => table.text_of(row).split(' ').next().unwrap().to_owned(),
            false => format!("({})", row.text()),
        };
        let rows: Vec<String> = table.rows.iter().map(line).collect();
        let titles: Vec<String> = table.titles().collect();
        format!("{} | {} | {}", titles.join("; "), labels.join(" "), rows.join(" "))
    };
    let of_part = |part: &Sheet| find(part, &Plain).tables.iter().map(describe).collect::<Vec<_>>();
    parts(&sheet, &Plain).iter().flat_map(|part| of_part(part)).collect()
}

#[test]
fn titles_captions_and_notes_go_with_their_tables() {
    let page = "Beams\nJob,1234,Rev,2\nSection,A,I\n310UB40.4,5210,86.4\nGrade 350\nB1,1,2\n\
                * Not stocked\nColumns\nSection,A,J\n200UC46.2,5900,228\nSee page 2";
    let expected = [
        "Job 1234 Rev 2; Beams | Section A I | 310UB40.4 (Grade 350) B1 (* Not stocked)",
        "Columns | Section A J | 200UC46.2 (See page 2)",
    ];
    assert_eq!(outline(page), expected);
}

#[test]
fn heads_that_nobody_knows_are_found_by_their_layout() {
    assert_eq!(
        outline("Aa,Bb,Cc\nM20,70,35\n\nDd,Ee\nM24,9"),
        [" | Aa Bb Cc | M20", " | Dd Ee | M24"]
    );
    assert_eq!(outline("Title\n310UB40.4,5210,86.4"), ["Title |  | 310UB40.4"]);
    let moved = outline("Section,A\n310UB40.4,5210\n\nMore\n182,310UB40.4");
    assert_eq!(moved, [" | Section A | 310UB40.4", "More |  | 182"]);
    assert_eq!(outline("Aa,Bb\nM16,99.9 [82.7]\nM20,92.6 [129]"), [" | Aa Bb | M16 M20"]);
}

#[test]
fn rising_lengths_are_heads_and_rising_values_are_not() {
    for heads in ["Section,2,4,8", "Xyz,2,4,8", ",2,4,8", "Xyz,Pqr\n,2,4,8"] {
        let found = outline(&format!("{heads}\nB1,73.2,47.6,25.4"));
        assert!(matches!(&found[..], [only] if only.ends_with("2 4 8 | B1")), "{found:?}");
    }
    assert_eq!(outline("Aa,Bb,Cc\nB1,10,20\nB2,30,40"), [" | Aa Bb Cc | B1 B2"]);
    assert_eq!(outline("Leg,Bb,Cc\n6,10,20\n8,30,40"), [" | Leg Bb Cc | 6 8"]);
}

#[test]
fn repeated_heads_join_and_keep_their_units() {
    let sheet = sheet("Section,A\n,mm2\nB1,1\n\nPage 2\nSection,A\nB2,2");
    let layout = find(&sheet, &Plain);
    assert_eq!(layout.tables[1].heads[1].unit_text, "mm2");
    let tables = layout.joined().tables;
    let groups: Vec<_> = tables[0].groups().map(|(above, row)| (above.len(), row.index)).collect();
    assert_eq!((tables.len(), groups), (1, vec![(0, 2), (1, 6)]));
}

#[test]
fn sections_across_are_turned_and_places_name_the_true_cell() {
    let page = "Grade 300\nSection,,310UB40.4,310UB46.2\nA,mm2,5210,5930\nI,,86.4,100\n\n\
                Grade 350\nSection,200UC46.2,200UC52.2\nJ,228,325";
    let expected = [
        "Grade 300 | Section A I | 310UB40.4 310UB46.2",
        "Grade 350 | Section J | 200UC46.2 200UC52.2",
    ];
    assert_eq!(outline(page), expected);
    let sheet = sheet(page);
    let part = &parts(&sheet, &Plain)[0];
    let row = find(part, &Plain).tables[0].body[1];
    assert_eq!(row.cells[1].value.shown(), "5930");
    assert_eq!(part.place_of(row.index, row.cells[1].column).cell_name().unwrap(), "D3");
    assert_eq!(part.place.row_name(row.index), "column D");
}

#[test]
fn every_row_is_accounted_for() {
    let lines =
        ["Section,A,I", "310UB40.4,1,2", "B1,3,4", ",2,4", "Title", "", "x,y", "Note", ",,z", "7"];
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..500 {
        let page: Vec<&str> = (0..random.usize(1..40)).map(|_| lines[random.usize(..10)]).collect();
        let sheet = sheet(&format!("a,b\n{}", page.join("\n")));
        let Layout { tables, outside } = find(&sheet, &Plain);
        let rows = tables.into_iter().flat_map(Table::all_rows).chain(outside);
        let mut seen: Vec<u32> = rows.map(|row| row.index).collect();
        seen.sort_unstable();
        assert_eq!(seen, sheet.rows.iter().map(|row| row.index).collect::<Vec<_>>(), "{page:?}");
    }
}
