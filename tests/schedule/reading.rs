//! Schedules as offices and analysis programs write them. In Grade 300 the printed tables give a
//! 310UB40.4 φM_sx = 182 kNm, φV_v = 320 kN and φN_t = 1500 kN.

use crate::{Folder, assert_utilised};

#[test]
fn titles_heads_and_units_as_engineers_write_them() {
    for schedule in [
        "mark,designation,grade,moment,shear,le\nB1,310UB40.4,300,91,32,0",
        "Job 2417,Rev 3\nLevel 2 beams in 300PLUS\n\nMark,Section,M* (kNm),V* (kN),Le (m),Notes\nB1,310 UB 40,-91,-32,0,see S12",
        "Ref;Size;Mx*;Shear;Le\n;;Nm;N;mm\nB1;310UB40.4 (G300);91000;32000;0",
        "Mark\tMember\tSteel\tMax moment\tMin moment\tEffective length\nB1\t310UB40.4\tG300\t45\t-0.091 MNm\t0",
        "| Mark | Section | Grade | M* | Le |\n|---|---|---|---|---|\n| B1 | 310UB40.4 | 300 | 91 | 0 |",
        r#"[{"mark": "B1", "designation": "310UB40.4", "grade": 300, "moment": 91, "le": 0}]"#,
    ] {
        let (lines, run) = Folder::with(schedule).check(0, "--strict");
        assert_eq!(lines.len(), 1, "{schedule}: {}", run.messages);
        assert_eq!(
            [&lines[0]["mark"], &lines[0]["designation"], &lines[0]["grade"]],
            ["B1", "310UB40.4", "300"]
        );
        assert_utilised(&lines[0], 91.0 / 182.0);
    }
}

#[test]
fn a_length_in_millimetres_is_the_same_length() {
    let of = |head: &str, length: &str| {
        let schedule = format!("mark,section,moment,{head}\nB1,410UB59.7,100,{length}");
        Folder::with(&schedule).check(0, "--grade 300").0
    };
    assert_eq!(of("le", "4"), of("Le (mm)", "4000"));
    assert_eq!(of("le", "4"), of("le", "4000 mm"));
    assert!(
        Folder::with("mark,section,moment,Le (mm)\nB1,410UB59.7,100,4")
            .refused("")
            .contains("too short")
    );
}

#[test]
fn rows_with_one_mark_are_one_member_and_its_worst_case_is_named() {
    let folder = Folder::with(
        "mark,case,section,moment,shear\n\
         B1,dead,310UB40.4,50,10\nB2,dead,310UB40.4,200,10\n,live,,20,10\nB1,wind,,60,288\nB3,dead,310UB40.4,0,0\n\
         Total,,,330,318",
    );
    let (lines, run) = folder.check(1, "--grade 300 --le 0");
    let named = |at: usize| ["mark", "case", "verdict"].map(|head| lines[at][head].as_str());
    assert_eq!(
        [named(0), named(1), named(2)],
        [["B1", "wind", "pass"], ["B2", "dead", "fail"], ["B3", "", "pass"]]
    );
    assert_utilised(&lines[0], 288.0 / 320.0);
    assert!(
        run.results.contains("3 members under 5 load cases")
            && run.results.contains("2 pass, 1 fail")
    );
    assert!(run.messages.contains("\"Total\""), "{}", run.messages);
}

#[test]
fn the_sign_of_an_axial_force_is_never_guessed() {
    let folder = Folder::with("mark,section,grade,N* (kN),le\nC1,310UB40.4,300,750,8");
    assert!(folder.refused("").contains("--axial-positive"));
    assert_utilised(&folder.check(0, "--axial-positive tension").0[0], 750.0 / 1500.0);
    assert_eq!(
        folder.check(1, "--axial-positive compression").0[0]["governs"],
        "member compression y"
    );
    let signed = Folder::with("mark,section,grade,compression,le\nC1,310UB40.4,300,-750,8");
    assert!(signed.refused("").contains("negative"));
}

#[test]
fn a_length_is_never_guessed() {
    let folder = Folder::with(
        "mark,section,grade,length,moment,le\nB1,310UB40.4,300,6,50,2\nB1,310UB40.4,300,6,-50,",
    );
    let message = folder.refused("");
    assert!(message.contains("A3") && message.contains("effective length"), "{message}");
    assert_eq!(folder.check(0, "--le 6").0[0]["case"], "row 3");
}

#[test]
fn a_column_of_actions_that_is_not_understood_is_refused_with_a_remedy_that_works() {
    let folder = Folder::with("Member,Section,Fy,Mx,Mz\n1,310UB40.4,32,0,91");
    let message = folder.refused("--grade 300 --le 0");
    assert!(message.contains(r#"--column "Mz=moment""#) && message.contains("\"Fy\""), "{message}");
    let (lines, _) =
        folder.check(0, r#"--grade 300 --le 0 --column "Mz=moment" --column :C=shear"#);
    assert_utilised(&lines[0], 91.0 / 182.0);
    assert!(
        folder
            .refused("--le 0 --column Mz=moment --column Fy=shear --column Mq=moment")
            .contains("heads no column")
    );

    for (head, cell) in [("Crane (kN)", "5"), ("M* (kip-ft)", "5"), ("", "5"), ("Wind", "5 approx")]
    {
        Folder::with(&format!("mark,section,moment,{head},le\nB1,310UB40.4,9,{cell},0"))
            .refused("--grade 300");
    }
    Folder::with("Units: kips\nmark,section,moment,le\nB1,310UB40.4,9,0").refused("--grade 300");
    let doubtful = Folder::with("mark,section,moment,le,Camber\nB1,310UB40.4,9,0,20");
    assert!(doubtful.check(0, "--grade 300").1.messages.contains("warning"));
    doubtful.refused("--grade 300 --strict");
}

#[test]
fn torsion_of_an_open_section_is_not_covered() {
    let folder = Folder::with(
        "mark,section,moment,Torsion (kNm),le\nB1,310UB40.4,9,2,0\nB2,310UB40.4,9,0,0",
    );
    let (lines, run) = folder.check(1, "--grade 300");
    assert!(run.results.contains("torsion cannot be checked"));
    assert_eq!(
        [&lines[0]["verdict"], &lines[0]["lightest"], &lines[1]["verdict"]],
        ["not covered", "", "pass"]
    );
}

#[test]
fn a_stated_side_does_not_serve_both_signs_of_moment() {
    let folder = Folder::with("mark,section,moment,le\nT1,305BT62.5,40,2\nT1,305BT62.5,-40,2");
    assert!(folder.refused("--grade 300 --compressed flange").contains("other side"));
}

#[test]
fn every_bad_row_is_named_in_one_run() {
    let mut schedule = String::from(
        "mark,section,grade,moment,le\n\
         B1,310UB99,300,1,1\nB2,310UB40.4,C350X,1,1\nB3,310UB40.4,300,TBC,1\nB4,310UB40.4,300,1,-1\n\
         B5,310UB40.4,300,,1\nB6,,300,1,1\nB7,310UB40.4,300,1,1\nB7,410UB59.7,300,1,1\nB8,310UB40.4,300,1,5,1\n",
    );
    schedule.extend((11..40).map(|row| format!("R{row},310UB40.4,300,1,\n")));
    let message = Folder::with(&schedule).refused("");
    let cells = ["A2", "A3", "D4", "E5", "A6", "A7", "A9", "F1"].map(String::from);
    for cell in cells.into_iter().chain((11..40).map(|row| format!("A{row}"))) {
        let is_named = message.split(|c: char| !c.is_alphanumeric()).any(|word| word == cell);
        assert!(is_named, "no {cell} in {message}");
    }
}

#[test]
fn a_missing_grade_is_the_lowest_and_is_announced() {
    let folder = Folder::with("mark,section,tension\nT1,310UB40.4,10\nT2,100x100x5SHS,10");
    let grades = |options| {
        folder.check(0, options).0.iter().map(|line| line["grade"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(grades(""), ["300", "C350"]);
    assert_eq!(grades("--grade 350,C450"), ["350", "C450"]);
    assert!(folder.refused("--strict").contains("no grade"));
}

#[test]
fn a_member_whose_mark_sounds_like_a_total_is_not_passed_over() {
    let folder = Folder::with("mark,section,moment,le\nB1,310UB40.4,50,2\nSum beam,,900,2");
    assert!(folder.refused("--grade 300").contains("no section"));
}

#[test]
fn a_member_that_nothing_carries_fails() {
    let (lines, _) = Folder::with("mark,family,grade,moment,le\nB1,TFB,300,500,0").check(1, "");
    assert_eq!([&lines[0]["designation"], &lines[0]["verdict"]], ["", "fail"]);
}

#[test]
fn the_example_that_init_writes_passes() {
    let folder = Folder::with("");
    assert_eq!(folder.run("init start").status, 0);
    let run = folder.run("schedule start/schedule.csv --strict");
    assert!(run.status == 0 && run.results.contains("5 pass"), "{}{}", run.results, run.messages);
}

#[test]
fn a_rows_no_overrules_a_switch_of_the_command() {
    let of = |switch: &str| {
        Folder::with(&format!("mark,section,moment,full_restraint\nB1,310UB40.4,91,{switch}"))
    };
    assert_utilised(&of("").check(0, "--grade 300 --full-restraint").0[0], 91.0 / 182.0);
    assert_utilised(&of("-").check(0, "--grade 300 --full-restraint").0[0], 91.0 / 182.0);
    for no in ["no", "None"] {
        assert!(of(no).refused("--grade 300 --full-restraint").contains("effective length"));
    }

    let folder = Folder::with("mark,section,reaction,interior\nB1,310UB40.4,50,no");
    let options = "--grade 300 --bearing-length 50";
    assert_eq!(folder.check(0, &format!("{options} --interior")).0, folder.check(0, options).0);
}

#[test]
fn a_rows_none_overrules_a_number_of_the_command() {
    let utilisation = |held: &str| {
        let schedule = format!("mark,section,moment,rotation_held\nB1,310UB40.4,30,{held}");
        let options = "--grade 300 --segment 5 --ends FF --rotation-held 2";
        Folder::with(&schedule).check(0, options).0[0]["utilisation"].clone()
    };
    assert_eq!([utilisation("none"), utilisation("")], [utilisation("0"), utilisation("2")]);
    assert_ne!(utilisation("0"), utilisation("2"));
}

#[test]
fn a_rows_none_never_swaps_the_commands_length_or_factor_for_a_default() {
    for (actions, option, value) in [("900,,", "ley", 6.0), (",,900", "kt", 0.85)] {
        let heads = format!("mark,section,compression,moment,tension,{option}");
        let folder = Folder::with(&format!("{heads}\nC1,200UC46.2,{actions},none"));
        let messages = folder.refused(&format!("--grade 300 --le 2 --{option} {value}"));
        assert!(messages.contains("F2") && messages.contains(&format!("--{option} is given")));
    }
}

#[test]
fn a_mark_alone_in_its_row_heads_the_cases_beneath_it_or_is_a_warning() {
    let folder = Folder::with(
        "mark,case,section,moment\nB1\n,dead,310UB40.4,50\n,wind,,91\nLevel 2 beams\n\
         B2,dead,310UB40.4,10\nC7\nBeam 3,dead,310UB40.4,10\nBeam 4",
    );
    let (lines, run) = folder.check(0, "--grade 300 --le 0");
    let marks: Vec<&str> = lines.iter().map(|line| line["mark"].as_str()).collect();
    assert_eq!(marks, ["B1", "B2", "Beam 3"]);
    assert_utilised(&lines[0], 91.0 / 182.0);
    let warnings = run.messages.split_once("warning").unwrap().1;
    assert!(warnings.contains("A7") && warnings.contains("A9"), "{}", run.messages);
    assert!(!warnings.contains("A5"));

    // Its case must not go to the member above, whose section would carry it.
    Folder::with("mark,section,moment\nB1,310UB40.4,50\nB2\n,,60").refused("--grade 300 --le 0");
}

#[test]
fn a_note_that_holds_an_action_is_not_passed_over() {
    let with =
        |row: &str| Folder::with(&format!("mark,section,moment,le\nB1,310UB40.4,50,3\n{row}"));
    assert_eq!(with("Note 1,,see sheet 4,").check(0, "--grade 300").0.len(), 1);
    assert!(with("Note 1,,300,3").refused("--grade 300").contains("A3"));
}
