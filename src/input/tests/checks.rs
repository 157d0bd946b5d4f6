//! Inferred units, contradictions and repeated designations.

use super::*;
use crate::section::Property;

/// A 310UB40.4 under a name that gives nothing away, with more columns.
fn beam_with(heads: &str, values: &str) -> String {
    format!("name,family,d,b,tf,tw,r1,{heads}\nB1,UB,304,165,10.2,6.1,11.4,{values}")
}

fn settled(text: &str, choice: PropertyChoice) -> Loaded {
    load_with(text, "", Options { properties: Some(choice), family: None })
}

#[test]
fn a_missing_unit_is_inferred_only_where_one_reading_fits() {
    let list = |title, row| read(format!("{title}\nname,family,d,b,tf,tw,mass (kg/m)\n{row}"));
    for (title, row, unit) in [
        ("", "B1,UB,304,165,10.2,6.1,", "mm"),
        ("", "B1,UB,0.304,0.165,0.0102,0.0061,", "m"),
        ("", "310UB40.4,UB,30.4,16.5,1.02,0.61,", "cm"),
        ("", "B1,UB,30.4,16.5,1.02,0.61,40.4", "cm"),
        ("", "310UB40.4,UB,11.97,6.5,0.4,0.24,", "inches"),
        ("All dimensions in cm", "B1,UB,30.4,16.5,1.02,0.61,", "cm"),
    ] {
        let loaded = list(title, row);
        assert_eq!(sizes(&sections(&loaded)[0], &[D])[0].round(), 304.0);
        assert_noticed(
            &loaded,
            &[&format!("units.dimensions = \"{unit}\""), "root radius r1 as 0"],
        );
    }
    assert_refused(&list("", "B1,UB,30.4,16.5,1.02,0.61,"), &["no unit", "cm or inches"]);
    // A thin section in mm must not be taken for a large one in cm.
    assert_eq!(sizes(&sections(&list("", "B1,UB,200,100,2.5,2,"))[0], &[D]), [200.0]);
}

#[test]
fn the_limits_are_3_and_15_percent() {
    // The printed values are 86.4 and 157.
    for (values, is_accepted) in
        [("88.9,179", true), ("83.9,135", true), ("89.2,157", false), ("86.4,183", false)]
    {
        let loaded = read(beam_with("Ix (10^6 mm4),J (10^3 mm4)", values));
        assert_eq!(loaded.faults.is_empty(), is_accepted, "{values}");
    }
}

#[test]
fn a_contradiction_has_both_values_and_a_likely_cause() {
    for (heads, values, cause) in [
        ("Ix (cm4)", "86400000", "10⁴ times too large for its unit, and would fit in mm⁴"),
        ("Ix (10^6 mm4)", "7.65", "is 7.65, but its dimensions give 86.4"),
        ("Ix (10^6 mm4)", "7.65", "as Iy, about the other axis"),
        ("Zx (cm3),Sx (cm3)", "633,569", "it would fit as Sx"),
        ("Ix", "8640000", "10 times too small"),
        ("Ag,Ix", "6000,1.00e8", "other values in the row disagree"),
        ("mass (kg/m)", "46.2", "mass of B1 is 46.2"),
    ] {
        assert_refused(
            &read(beam_with(heads, values)),
            &["cell H2", cause, "--properties supplied"],
        );
    }
}

#[test]
fn a_choice_settles_and_marks_only_the_rows_in_doubt() {
    let text = beam_with("Ag,Ix", "5210,99.9e6\nB2,UB,304,165,10.2,6.1,11.4,5210,86.4e6");
    for (choice, ix) in [(PropertyChoice::Supplied, 99.9), (PropertyChoice::Computed, 86.4)] {
        let loaded = settled(&text, choice);
        let [doubted, sound] = sections(&loaded) else { panic!("{loaded:?}") };
        assert_eq!((doubted.settled, sound.settled), (Some(choice), None));
        assert_eq!(
            ((doubted.properties.x.i / 1e5).round() / 10.0, doubted.properties.ag),
            (ix, 5210.0)
        );
        assert_noticed(&loaded, &["settled by --properties", "cell I2: Ix"]);
    }
    assert_refused(&settled(&beam_with("Ag", "-5210"), PropertyChoice::Supplied), &["cell H2"]);
}

#[test]
fn a_property_that_cannot_be_used_is_computed_and_named() {
    let loaded = read(workbook(&[("UB", &beam_with("Iw (dm6),Ix", "0.2,=1+1"))]));
    assert_eq!(sections(&loaded)[0].supplied, []);
    assert_noticed(&loaded, &["too few digits: H2", "no stored result: I2"]);
    let tube = read("name,d,t,Iw,I (cm4)\n100x5SHS,100,5,0,266");
    assert_eq!(sections(&tube)[0].supplied, [Property::Ix, Property::Iy]);
}

#[test]
fn a_designation_is_held_against_the_dimensions() {
    for (row, cause) in [
        ("310UB40.4,165,304,10.2,6.1,", "cell B2: 310UB40.4 has d = 165 and b = 304"),
        ("310UB40.4,304,165,6.1,10.2,", "tf and tw may be swapped"),
        ("310UB40.4,304,165,20.2,6.1,", "has tf = 20.2 mm, where the built-in 310UB40.4 has 10.2"),
        ("310UB40.4,304,65,10.2,6.1,", "has b = 65 mm"),
        ("110x50x3RHS,110,50,,,4", "cell F2: the thickness t is 4 mm"),
        ("110x50x3RHS,110,75,,,3", "cell C2: the width b is 75 mm"),
    ] {
        let text = format!("name,d,b,tf,tw,t\n{row}");
        assert_refused(&read(&text), &[cause]);
        assert_says(&sections(&settled(&text, PropertyChoice::Computed))[0].warnings[0], &[" mm"]);
    }
    let unlisted = CLEAN.replace("310UB40.4", "310UB44.4");
    assert_noticed(&read(unlisted), &["cell A4: warning", "says 44.4 kg/m"]);
}

#[test]
fn a_repeated_designation_is_joined_or_refused() {
    let list = |last| read(format!("name,grade,d,t,Ag\n100x5SHS,C350,100,5,\n{last}"));
    let joined = list("100 x 100 x 5.0 shs,C450,100,5,");
    assert_eq!(
        sections(&joined).iter().map(|s| s.grades.join(" ")).collect::<Vec<_>>(),
        ["C350 C450"]
    );
    assert_noticed(&joined, &["repeated", "cell A3"]);
    assert_refused(
        &list("100x5SHS,C350,100,4.9,"),
        &["cell A3", "different dimensions", "cell A2"],
    );
    assert_refused(&list("100x5SHS,C350,100,5,1800"), &["different properties"]);
}
