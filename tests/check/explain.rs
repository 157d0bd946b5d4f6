//! The working as it is printed. The library's own tests evaluate each formula.

use serde_json::Value;

use super::{Desk, lines_of};

fn json(desk: &Desk, arguments: &str) -> Value {
    let run = desk.run(&format!("explain {arguments} --json"));
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{arguments}: {}", run.messages))
}

#[test]
fn the_working_runs_from_the_dimensions_to_the_printed_value() {
    let run = Desk::new().run("explain 200ub29.8 φMb --at 4");
    assert_eq!(run.status, 0);
    let text = run.out.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut rest = text.as_str();
    for words in [
        "200UB29.8, Grade 300, to AS 4100:2020",
        "t_f = 9.6 mm flange thickness",
        "Table 2.1 f_yf = 320 MPa",
        "compact",
        "5.6.1.1 M_o = √(P_y·(G·J + π²·E·I_w/l_e²)) = √(",
        "lateral buckling governs",
        // As the Design Capacity Tables print it.
        "φM_b = 47.6 kNm",
    ] {
        rest = rest.split_once(words).unwrap_or_else(|| panic!("no {words} in {}", run.out)).1;
    }
    assert!(run.messages.contains("--grade 350"));
}

#[test]
fn the_last_step_is_the_value_in_values_csv() {
    let desk = Desk::new();
    assert_eq!(desk.run("build --family TFB --grade 350 --lengths 3 --format csv").status, 0);
    let mut lines = lines_of(&desk.path("output/values.csv"));
    lines
        .retain(|line| line["designation"] == "125TFB" && line["quantity"].starts_with(['p', 'W']));
    lines.dedup_by(|a, b| a["quantity"] == b["quantity"]);
    assert!(lines.len() > 15);
    for line in lines.iter().step_by(lines.len() / 12) {
        let at = if line["at"].is_empty() { String::new() } else { format!("--at {}", line["at"]) };
        let found = json(&desk, &format!("125TFB {} --grade 350 {at}", line["quantity"]));
        let last = found["steps"].as_array().unwrap().last().unwrap();
        let ratio = last["value"].as_f64().unwrap() / line["value"].parse::<f64>().unwrap();
        assert!((ratio - 1.0).abs() < 1e-8, "{line:?}");
        assert_eq!(
            (&last["value"], last["unit"].as_str()),
            (&found["value"], Some(&*line["unit"]))
        );
    }
}

#[test]
fn a_bolts_clause_follows_the_edition() {
    for (edition, clause) in [("2020", "9.2.2.2"), ("1998", "9.3.2.2")] {
        let found = json(&Desk::new(), &format!("M20 phiNtf --grade 8.8/S --edition {edition}"));
        let last = &found["steps"][3];
        assert_eq!(
            [&last["clause"], &last["formula"], &last["substituted"]],
            [clause, "φ·A_s·f_uf", "0.8 × 245 × 830"]
        );
    }
}

#[test]
fn alpha_m_scales_a_member_moment() {
    let value = |options: &str| {
        json(&Desk::new(), &format!("200UB29.8 phiMb --at 8 {options}"))["value"].as_f64()
    };
    assert!((value("--alpha-m 1.5").unwrap() / value("").unwrap() - 1.5).abs() < 1e-12);
}

#[test]
fn a_marked_value_keeps_its_warning() {
    let warns = |section: &str| {
        let run = Desk::new().run(&format!("explain {section} phiMz --grade C450"));
        assert_eq!(run.status, 0);
        run.out.contains("may buckle in torsion")
    };
    assert!(warns("150x50x2.0RHS") && !warns("200x100x6.0RHS"));
}

#[test]
fn a_refusal_says_what_to_give() {
    for (arguments, cause) in [
        ("410UB59.7 phiMb", "needs --at, the effective length"),
        ("410UB59.7 phiMb --at -1", "must be from 0 to 1000"),
        ("410UB59.7 phiMb --at NaN", "must be from 0 to 1000"),
        ("410UB59.7 phiMsx --at 4", "does not vary"),
        ("410UB59.7 phiMs", "say which axis"),
        ("410UB59.7 phiMz", "does not apply"),
        ("410UB59.7 phiMsx --grade C450", "unknown grade"),
        ("410UB phiMsx", "410UB59.7 or 410UB53.7"),
        ("FW6 phivw", "needs a grade; AS 4100:2020 has SP/430"),
        ("M20 phiNtf", "--grade 8.8/S"),
    ] {
        let run = Desk::new().run(&format!("explain {arguments}"));
        assert!(
            run.status == 2 && run.out.is_empty() && run.messages.contains(cause),
            "{arguments}: {}",
            run.messages
        );
    }
}
