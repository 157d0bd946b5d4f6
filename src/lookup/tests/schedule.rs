//! The Schedule sheet, filled with seeded members and with slips.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::designs::Typed;
use super::libreoffice::{Opened, recalculated, value};
use super::{Case, agree, assert_none, book, cases, sample};
use crate::as4100::{Edition, Member};
use crate::design::{Candidate, Caution, Outcome, Verdict, advice_is_exceeded};
use crate::lookup::book::{FIRST_ROW, Source};
use crate::lookup::key::UNCONFIRMED;
use crate::lookup::write;
use crate::render::formula::Value;

/// A row's inputs and results, and the words of the signs that it must carry.
type Row = (Case, BTreeSet<String>);

fn seeded(members: &[Member], count: usize) -> Vec<Row> {
    let mut rng = Rng::with_seed(17);
    // These two differ only in case, which the sheet overlooks.
    let usable = |it: &&Member| !it.section.designation.eq_ignore_ascii_case("b1");
    let row = |member: &Member| {
        let (mut case, typed) = (Case::default(), Typed::random(member, &mut rng));
        typed.type_into(&mut case, "");
        case.set("section", member.section.designation.as_str());
        case.set(
            "grade",
            member.grade.name.parse().map_or(member.grade.name.as_str().into(), Value::Number),
        );
        let Some(design) = typed.design().filter(|design| design.has_actions()) else {
            case.expect("verdict", "NO RESULT");
            return (case, BTreeSet::new());
        };
        let found = Candidate::new(member).assess(&design);
        case.expect("verdict", Verdict::of(found.utilisation()).in_words().to_uppercase());
        case.expect("utilisation", cases::shown(found.utilisation()));
        let outcome = Outcome::of(member, &design, Edition::Y2020);
        let of_web = member.needs_stiffeners().then_some(&Caution::NeedsStiffeners);
        let cautions =
            outcome.cautions.iter().chain(of_web).map(|caution| caution.meaning().to_owned());
        let advice = found.exceeded_advice().map(|check| advice_is_exceeded(check.name));
        let all = cautions.chain(advice).chain(outcome.notes().into_iter().map(String::from));
        (case, all.collect())
    };
    members.iter().filter(usable).cycle().step_by(7).take(count).map(row).collect()
}

/// Changes to a beam that passes, each with its verdict; and an empty row.
fn slips(member: &Member) -> Vec<Row> {
    let loose = format!(" {} ", member.section.designation.to_lowercase().replace("ub", " ub "));
    let changes: [(&str, Value, &str); 13] = [
        ("mark", "=1+1".into(), "PASS"),
        ("section", loose.into(), "PASS"),
        ("moment", 9000.0.into(), "FAIL"),
        ("moment", "70 kNm".into(), "NO RESULT"),
        ("moment", "70".into(), "NO RESULT"),
        ("compression", (-50.0).into(), "NO RESULT"),
        ("section", "999UB1".into(), "NO RESULT"),
        ("section", "*".into(), "NO RESULT"),
        ("section", "b1".into(), "NO RESULT"),
        ("grade", "C450".into(), "NO RESULT"),
        ("grade", Value::Blank, "NO RESULT"),
        ("l_e", Value::Blank, "NO RESULT"),
        ("twisting", "perhaps".into(), "NO RESULT"),
    ];
    let row = |(input, typed, verdict): (&str, Value, &str)| {
        let mut case = Case::default();
        case.set("section", member.section.designation.as_str());
        case.set("grade", "300");
        case.set("moment", 10.0);
        case.set("l_e", 2.0);
        case.set(input, typed);
        case.expect("verdict", verdict);
        if verdict == "NO RESULT" {
            case.expect("utilisation", "");
        }
        (case, BTreeSet::new())
    };
    let mut empty = Case::default();
    empty.expect("verdict", "");
    changes.map(row).into_iter().chain([(empty, BTreeSet::new())]).collect()
}

fn assert_agrees(open: impl FnOnce(&[u8]) -> Opened, tolerance: f64) {
    let loaded = sample(Edition::Y2020);
    let members = loaded.members().unwrap();
    let mut rows = slips(&members[0]);
    rows.extend(seeded(&members, 200 - rows.len()));
    let mut book = book(&members, &loaded);
    let table = &mut book.grid.as_mut().unwrap().table;
    let names: Vec<String> = table.columns.iter().map(|column| column.name.clone()).collect();
    for column in &mut table.columns {
        let typed = |(case, _): &Row| {
            case.inputs.iter().find(|it| it.0 == column.name).map(|it| it.1.clone())
        };
        if let Source::Typed(_, values) = &mut column.source {
            *values = rows.iter().map(|row| typed(row).unwrap_or(Value::Blank)).collect();
        }
    }
    let opened = open(&write::workbook(&book, &loaded.job).unwrap());
    assert_none(opened.errors());
    let sheet = |name: &str| &opened.sheets.iter().find(|sheet| sheet.0 == name).unwrap().1;
    let meaning = |sign: &str| {
        let line = sheet("Key").rows().find(|line| line[3] == sign);
        line.unwrap()[4].to_string()
    };
    let mut with_more = 0;
    for ((case, remarks), row) in rows.iter().zip(FIRST_ROW..) {
        let read = |name: &str| {
            let column = names.iter().position(|known| known == name).unwrap();
            value(sheet("Schedule").get_value((row, column as u32)))
        };
        assert_none(case.differences(read, tolerance));
        let Value::Text(signs) = read("warning_signs") else { panic!("row {row} has no signs") };
        let found: BTreeSet<String> = signs.split_whitespace().map(meaning).collect();
        assert!(found.is_superset(remarks), "{found:?} for {remarks:?} with {:?}", case.inputs);
        // The sheet also follows the caveats of a branch's condition, which the engine may skip.
        let mut extra = signs.split_whitespace().filter(|sign| !remarks.contains(&meaning(sign)));
        assert!(extra.all(|sign| sign.starts_with(UNCONFIRMED)), "{signs} with {:?}", case.inputs);
        with_more += usize::from(&found != remarks);
    }
    assert!(with_more <= rows.len() / 10, "{with_more} rows name rules that the engine does not");
    let passing = rows.iter().filter(|row| agree(&row.0.expected[0].1[0], &"PASS".into(), 0.0));
    assert!((40..160).contains(&passing.count()));
}

#[test]
fn each_row_stores_the_verdict_and_the_warnings_of_the_engine() {
    assert_agrees(Opened::new, 1e-7);
}

#[test]
#[ignore = "needs LibreOffice"]
fn each_row_recalculates_to_the_verdict_and_the_warnings_of_the_engine() {
    assert_agrees(recalculated, 0.001);
}
