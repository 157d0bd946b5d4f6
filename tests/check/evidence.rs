//! Columns that their values identify, and faults of whole columns and rows. Every table is laid
//! out from the printed values in the published fixtures.

use super::{Desk, Line, Run, check, fields, lines_of, published};

const PROPERTIES: &str = "Ag Ix Zx Sx rx Iy Zy Sy ry J Iw";
const CAPACITIES: &str = "fyf fyw kf class_x Zex class_y Zey phiNt phiNs phiMsx phiMsy phiVv";

/// The Handbook's Grade 300 universal beams: a designation and the chosen quantities to a row.
fn beams(quantities: &str) -> Vec<Vec<String>> {
    let mut all = lines_of(&published("handbook.csv"));
    all.retain(|line| line["source"] == "Handbook Table C.3.3");
    let row = |name: &String| {
        let is_it = |line: &&Line, q: &str| line["designation"] == *name && line["quantity"] == q;
        let value = |q| all.iter().find(|line| is_it(line, q)).unwrap()["value"].clone();
        [name.clone()].into_iter().chain(quantities.split(' ').map(value)).collect()
    };
    all.iter()
        .filter(|line| line["quantity"] == "Ag")
        .map(|line| row(&line["designation"]))
        .collect()
}

fn checked(above: &str, rows: &[Vec<String>], options: &str) -> Run {
    let body: String = rows.iter().map(|row| row.join(",") + "\n").collect();
    check(&format!("{above}\n{body}"), options)
}

fn headed(grade: &str, quantities: &str) -> String {
    format!("Grade {grade}\nDesignation,{}", quantities.replace(' ', ","))
}

fn scale(cell: &mut String, factor: f64) {
    *cell = format!("{:.2e}", cell.parse::<f64>().unwrap() * factor)
        .parse::<f64>()
        .unwrap()
        .to_string();
}

#[test]
fn the_values_say_what_unknown_heads_and_a_missing_grade_are() {
    let quantities = format!("{PROPERTIES} {CAPACITIES}");
    let mut rows = beams(&quantities);
    scale(&mut rows[4][21], 1.2);
    let heads: Vec<String> =
        (b'a'..=b'x').map(|letter| format!("zq{}", char::from(letter))).collect();
    let run = checked(&heads.join(","), &rows, "");
    let read: Vec<&str> = run.lines[..23].iter().map(|line| &*line["quantity"]).collect();
    assert_eq!(read.join(" "), quantities);
    let wrong = run.with_verdict("differs").into_iter().map(|l| fields(l, "grade quantity side"));
    assert_eq!(wrong.collect::<Vec<_>>(), ["300 phiMsx unsafe"]);
    assert!(run.with_verdict("unchecked").is_empty());
    assert!(
        run.messages
            .contains("column C, \"zqc\", is read by its values as Ix (21 of 21 values fit)")
    );
}

#[test]
fn the_values_give_the_lengths_too() {
    let page = std::fs::read_to_string(published("alpha_s_as_printed.tsv")).unwrap();
    let rows = page.lines().skip(3).map(|line| format!("{line}\n"));
    let run = check(&format!("Foo{}\n{}", "\tbar".repeat(13), rows.collect::<String>()), "");
    let wrong = run.with_verdict("differs").into_iter().map(|l| fields(l, "quantity at published"));
    assert_eq!(wrong.collect::<Vec<_>>(), ["alpha_s 4 0.695", "alpha_s 12 0.230"]);
    assert!(run.with_verdict("unchecked").is_empty());
}

#[test]
fn chance_identifies_nothing() {
    let (mut random, names) = (fastrand::Rng::with_seed(15), beams("Ag"));
    let mut number = || format!("{:.2e}", 10_f64.powf(4.0 * random.f64())).parse::<f64>().unwrap();
    for rows in [1, 2, 3] {
        let row = |row: &Vec<String>| {
            [row[0].clone()].into_iter().chain((0..12).map(|_| number().to_string())).collect()
        };
        let rows: Vec<Vec<String>> = names.iter().take(rows).map(row).collect();
        let run = checked(&format!("Grade 300\nDesignation{}", ",what".repeat(12)), &rows, "");
        assert_eq!(run.with_verdict("unchecked").len(), 12 * rows.len(), "{}", run.messages);
    }
}

#[test]
fn a_head_that_is_understood_is_never_overruled_in_silence() {
    let values = beams("Ag phiNt phiMsx").len() * 3;
    for (above, words) in [
        (headed("350", "Ag phiNt phiMsx"), "another grade: right for 300, and not for 350"),
        ("Section,Ag,Grade 300 phiNt,Grade 350 phiMsx".into(), "another grade"),
        (headed("300", "Ag phiNt phiMsy"), "the other axis or way of bending: phiMsy holds phiMsx"),
        (headed("300", "Ag phiVv phiMsx"), "another quantity: phiVv holds phiNt"),
        (headed("300", "Ag(cm2) phiNt phiMsx"), "100 times too large"),
    ] {
        checked(&above, &beams("Ag phiNt phiMsx"), "").assert_one_fault(values, words);
    }
}

#[test]
fn a_misprint_stands_out_under_its_columns_fault() {
    for (factor, words) in
        [(1.06, "a steady bias"), (1.0 / 0.9, "phi left out"), (0.1, "too small")]
    {
        let mut rows = beams("Ag phiMsx");
        rows.iter_mut().for_each(|row| scale(&mut row[2], factor));
        scale(&mut rows[7][2], 1.3);
        let run = checked(&headed("300", "Ag phiMsx"), &rows, "");
        let [misprint, fault] = run.with_verdict("differs")[..] else { panic!("{}", run.out) };
        assert_eq!(fields(misprint, "designation side"), format!("{} unsafe", rows[7][0]));
        assert!(fault["cause"].contains(words), "{}", run.out);
        assert_eq!(fault["side"], if factor > 1.0 { "unsafe" } else { "safe" });
    }
}

#[test]
fn an_unknown_column_that_is_too_high_does_not_pass_for_a_load() {
    // 8φM_s/L at 7.5 m is 1.067φM_s.
    let mut rows = beams("phiMsx");
    rows.iter_mut().for_each(|row| scale(&mut row[1], 8.0 / 7.5));
    let run = checked("Grade 300\nDesignation,Strength", &rows, "");
    assert_eq!(run.with_verdict("unchecked").len(), rows.len(), "{}", run.messages);
}

#[test]
fn a_row_of_another_sections_values_is_one_finding() {
    let mut rows = beams(PROPERTIES);
    let values = rows.len() * 11;
    rows[2] = [&rows[2][..1], &rows[12][1..]].concat();
    let words = format!("another section: right for {}", rows[12][0]);
    checked(&headed("300", PROPERTIES), &rows, "").assert_one_fault(values, &words);
}

#[test]
fn a_column_that_fits_nothing_is_listed_once_and_each_value_differs() {
    let (mut random, mut rows) = (fastrand::Rng::with_seed(4), beams("phiMsx"));
    rows.iter_mut().for_each(|row| scale(&mut row[1], 1.1 + random.f64()));
    let run = checked(&headed("300", "phiMsx"), &rows, "");
    assert_eq!((run.status, run.with_verdict("differs").len()), (1, rows.len()));
    assert_eq!(run.out.matches("phiMsx").count(), 1, "{}", run.out);
}

#[test]
fn designations_may_stand_on_the_right_under_heads_that_have_slipped() {
    let mut rows = beams("phiNt phiNs phiMsx phiMsy");
    rows.iter_mut().for_each(|row| row.rotate_left(1));
    let run = checked("Grade 300\nTens,Comp,φNt,φNs,Designation\nkN,kN,kNm,kNm,", &rows, "");
    run.assert_passes(4 * rows.len());
    assert_eq!(run.lines[2]["quantity"], "phiMsx");
}

#[test]
fn ratios_and_dimensions_are_checked_as_books_print_them() {
    // (304 − 2 × 10.2)/6.1 and (165 − 6.1)/(2 × 10.2); (100 − 12)/6 and (50 − 12)/6.
    let beam = "Designation,Depth,Width,d1,(bf-tw)\n,d,bf,tw,2tf\n310UB40.4,304,165,46.5,7.79\n";
    check(beam, "").assert_passes(4);
    check("Designation,(d-2t)/t,(b-2t)/t\n100x50x6.0RHS,14.7,6.33\n", "").assert_passes(2);
}

#[test]
fn the_user_may_state_a_column() {
    let page = "Grade 300\nDesignation,Strength,Stiffness,Price\n310UB40.4,281,8640,12\n";
    let options = "--column B=phiMsx --column Stiffness=Ix(cm4) --column D=skip";
    let run = check(page, options);
    assert_eq!((run.status, run.column("verdict")), (1, "differs agrees".into()));
    assert!(run.out.contains("left out 1 value"));
    let run = Desk::new().with("page.csv", page).run("check page.csv --column Stifness=Ix");
    assert!(run.status == 2 && run.messages.contains("no table has a column"));
}

#[test]
fn the_last_line_gives_the_share_and_strict_fails_an_incomplete_check() {
    let page = "Designation,Ag,Ix,Price\n310UB40.4,5210,86.4,12\n";
    let (plain, strict) = (check(page, ""), check(page, "--strict"));
    assert_eq!((plain.status, strict.status), (0, 2));
    assert!(plain.out.ends_with("Checked 2 of 3 values (66.6%): the check is incomplete.\n"));
    let whole = check(page, "--strict --column Price=skip");
    assert!(whole.status == 0 && whole.out.ends_with("Checked 2 of 2 values (100%).\n"));
}
