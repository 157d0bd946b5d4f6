//! Seeded schedules over every family, against `show` and `select` for each load case.

use serde_json::Value;
use steeltab::{Edition, Sections};

use crate::Folder;

const COLUMNS: [&str; 9] =
    ["moment", "moment_y", "shear", "compression", "tension", "le", "lex", "ley", "alpha_m"];

fn options(case: &[f64; 9]) -> String {
    let each = COLUMNS
        .iter()
        .zip(case)
        .map(|(name, value)| format!("--{} {value}", name.replace('_', "-")));
    each.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_schedule_agrees_with_show_and_select() {
    let (sections, mut random) =
        (Sections::catalogue(Edition::Y2020).unwrap(), fastrand::Rng::with_seed(4100));
    let all = sections.members().unwrap();
    let (mut schedule, mut members) =
        (format!("mark,designation,grade,case,{}\n", COLUMNS.join(",")), Vec::new());
    for family in all.chunk_by(|a, b| a.family() == b.family()).flat_map(|family| [family; 2]) {
        let member = random.choice(family).unwrap();
        let capacity = |name| member.value(name, None).unwrap().unwrap_or(0.0);
        let cases: [[f64; 9]; 2] = [0, 1].map(|_| {
            let is_tie = random.bool();
            let mut share = |name, odds: f64| match random.f64() < odds {
                true => capacity(name) * (0.02 + 0.4 * random.f64()),
                false => 0.0,
            };
            let [moment, moment_y, shear] =
                [share("phiMsx", 1.0), share("phiMsy", 0.4), share("phiVv", 0.5)];
            let axial =
                if is_tie { [0.0, share("phiNt", 0.7)] } else { [share("phiNs", 0.7), 0.0] };
            let [le, lex, ley] = [0; 3].map(|_| 0.3 + 2.5 * random.f64());
            [moment, moment_y, shear, axial[0], axial[1], le, lex, ley, 1.0 + random.f64()]
        });
        for (number, case) in cases.iter().enumerate() {
            let (mark, name, grade) = (members.len(), member.designation(), member.grade());
            schedule += &format!(
                "M{mark},{name},{grade},LC{number},{}\n",
                case.map(|it| it.to_string()).join(",")
            );
        }
        members.push((member, cases));
    }

    let folder = Folder::with(&schedule);
    let (lines, _) = folder.check(1, "");
    let json =
        |arguments: String| serde_json::from_str::<Value>(&folder.run(&arguments).results).unwrap();
    assert!(lines.len() == members.len() && lines.iter().any(|line| line["verdict"] == "pass"));
    for (line, (member, cases)) in lines.iter().zip(&members) {
        let (name, family, grade) = (member.designation(), member.family(), member.grade());
        let shown = cases.map(|case| {
            json(format!("show {name} --grade {grade} {} --json", options(&case)))["grades"][0]
                .clone()
        });
        let worst = &shown[usize::from(line["case"] == "LC1")];
        assert_eq!(worst["governs"], line["governs"], "{line:?}");
        assert_eq!(
            shown.iter().all(|case| case["passes"] == true),
            line["verdict"] == "pass",
            "{line:?}"
        );
        if let Some(utilisation) = worst["utilisation"].as_f64() {
            assert!(
                (line["utilisation"].parse::<f64>().unwrap().min(f64::MAX) - utilisation).abs()
                    < 2e-6,
                "{line:?}"
            );
            assert!(shown.iter().all(|case| case["utilisation"].as_f64().unwrap() <= utilisation));
        }
        let [first, second] = cases.map(|case| {
            let passing =
                json(format!("select --family {family} --grade {grade} {} --json", options(&case)));
            let names = passing
                .as_array()
                .unwrap()
                .iter()
                .map(|it| it["designation"].as_str().unwrap().to_owned());
            names.collect::<Vec<_>>()
        });
        assert_eq!(
            first.into_iter().find(|name| second.contains(name)).unwrap_or_default(),
            line["lightest"],
            "{line:?}"
        );
    }
}
