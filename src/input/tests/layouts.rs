//! Heads, layouts and families.

use super::*;
use crate::section::Property;

fn under(heads: &str) -> String {
    CLEAN.replace("designation,d,b,tf,tw,r1", heads)
}

#[test]
fn heads_are_read_in_symbols_and_in_words() {
    for heads in [
        "Name,D,B,T,t,r",
        "Profil,h,b,t,s,r",
        "section,d_mm,b_f_mm,t_f_mm,t_w_mm,r_1_mm",
        "Section size,h [mm],b [mm],t_f [mm],t_w [mm],r [mm]",
        "Member,Overall depth d (mm),Flange width (bf),Flange thk.,Web thk.,Fillet radius",
        "SectionName,Height,FlangeWidth,flange_thickness,web_thickness,RootRadius",
        "Designation*,Depth in mm,Width of flange,Thickness of flange (1),Thickness of web,r₁",
        ",d,bf,tf,tw,r",
        "Designation,Depth,Flange,,Web,Root\n,,Width,Thickness,Thickness,Radius",
        "Designation,Dimensions,,,,\n,Depth,Width,Thickness,,Radius\n,,,Flange,Web,",
        "Designation,d,b,tf,tw,r1\n-,(mm),(mm),(mm),(mm),(mm)\n(1),(2),(3),(4),(5),(6)",
        "Job 123,,Date,1/2/2026\nName,A Smith,Section,Roof\n\nSection,d,b,tf,tw,r1",
        "Designation,Nominal size,Flange width,Flange thickness,Web thickness,r\n,d,b,T,t,",
    ] {
        println!("{heads}");
        assert_three_beams(&read(under(heads)));
    }
}

#[test]
fn a_head_that_contradicts_itself_or_another_is_refused() {
    let crossed = under("name,d,b,Web thickness,Flange thickness,r\n,,,tf,tw,");
    assert_refused(&read(crossed), &["cell D2", "web thickness in words"]);
    assert_refused(&read(under("name,d,b,tf,tw,tf")), &["columns D and F both give"]);
    let unlisted = under("name,d,b,tff,tw,r").replace("0UB", "5UB");
    assert_refused(&read(unlisted), &["no column gives the flange thickness"]);
}

#[test]
fn designations_are_joined_and_carried_down() {
    let rest = ["358.6,172,13,8,11.4", "355.6,171,11.5,7.3,11.4", "304,165,10.2,6.1,11.4"];
    for (heads, names) in [
        ("Designation,", ["360 UB,56.7", ",50.7", "310 UB,40.4"]),
        ("Serial size,Mass (kg/m)", ["360UB,56.7", "\"\"\"\",50.7", "310UB,40.4 #"]),
        ("Size,Type,Mass", ["360,UB,56.7", ",,50.7", "310,UB,40.4"]),
        ("Section", ["360UB 56.7", "50.7", "310UB 40.4"]),
        ("Section", ["360UB\n56.7", "50.7", "310UB\n40.4"]),
        ("Mark,Section", ["B1,360UB56.7", "B2,360UB50.7", "B3,310UB40.4"]),
        ("No.,Item,Size", ["1,Beam,360UB56.7", "2,Beam,360UB50.7", "3,Beam,310UB40.4"]),
    ] {
        println!("{heads} {names:?}");
        let rows: String = names.iter().zip(rest).map(|(a, b)| format!("{a},{b}\n")).collect();
        assert_three_beams(&read(format!("{heads},d,b,tf,tw,r1\n{rows}")));
    }
}

#[test]
fn a_tubes_dimensions_may_be_its_designation() {
    let loaded = read(
        "Designation,,,,,,Mass per m,Gross area,About x-axis,,About y-axis,
d,,b,,t,,,Ag,I,r,I,r
mm,,mm,,mm,,kg/m,mm2,106mm4,mm,106mm4,mm
100,x,50,x,6,RHS,12.0,1530,1.71,33.4,0.567,19.2
,,,,5,,10.3,1310,1.53,34.1,0.511,19.7",
    );
    let [_, lighter] = sections(&loaded) else { panic!("{loaded:?}") };
    assert_eq!(lighter.designation, "100x50x5.0RHS");
    assert_eq!(sizes(lighter, &[D, B, T, R1]), [100.0, 50.0, 5.0, 12.5]);
    assert_eq!((lighter.properties.x.i, lighter.properties.y.i), (1.53e6, 0.511e6));
}

#[test]
fn an_angles_actual_thickness_beats_its_nominal_one() {
    let loaded = read(
        "Angles\nName,Leg size b1,Leg size b2,Nominal thickness,Actual thickness,r1,r2,Ix \
         (cm4),Iu (cm4)
A1,100,100,10,9.5,8,5,170,270
A2,150,90,10,9.5,10,5,507,566",
    );
    let [equal, unequal] = sections(&loaded) else { panic!("{loaded:?}") };
    assert_eq!((equal.family, unequal.family), (Family::EA, Family::UA));
    assert_eq!(sizes(unequal, &[D, B, T]), [150.0, 90.0, 9.5]);
    assert_eq!(equal.properties.x.i, 2.7e6);
}

#[test]
fn european_y_is_our_x_and_h_is_the_depth() {
    let loaded = read(
        "name,d,h,b,tw,tf,r,A,I_y,i_y,\"W_el,y\",\"W_pl,y\",I_z,i_z,I_T,I_w
310UB40.4,260.8,304,165,6.1,10.2,11.4,52.1,8640,12.9,569,633,765,3.83,15.7,0.165",
    );
    let section = &sections(&loaded)[0];
    assert_eq!(sizes(section, &[D]), [304.0]);
    let supplied =
        [Property::Ix, Property::Zx, Property::Sx, Property::Iy, Property::J, Property::Iw];
    let values = supplied.map(|property| section.properties.get(property).unwrap());
    assert_eq!(values, [86.4e6, 569e3, 633e3, 7.65e6, 157e3, 165e9]);
    assert_noticed(&loaded, &["Ix = \"cm⁴\"", "Iw = \"dm⁶\"", "B \"d\" fits", "J \"i_y\" fits rx"]);
}

#[test]
fn american_s_is_elastic() {
    // A W12x26, from the AISC Manual.
    let loaded = read(
        "Shape,Type,d,bf,tw,tf,r,A,Ix,Zx,Sx\n,,in,in,in,in,in,in2,in4,in3,in3
W12X26,UB,12.2,6.49,0.230,0.380,0.3,7.65,204,37.2,33.4",
    );
    let axis = sections(&loaded)[0].properties.x;
    assert_eq!([axis.z, axis.s].map(|mm3| (mm3 / 25.4_f64.powi(3) * 10.0).round()), [334.0, 372.0]);
}

#[test]
fn heads_may_repeat_and_units_may_change() {
    let repeated = CLEAN.replace("310UB", "\nPage 2\ndesignation,d,b,tf,tw,r1\n310UB");
    assert_three_beams(&read(repeated));
    let last = "310UB40.4,304,165,10.2,6.1,11.4";
    assert_three_beams(&read(
        CLEAN.replace(last, "Name,tw,tf,b,d,r\n310UB40.4,6.1,10.2,165,304,11.4"),
    ));
    assert_three_beams(&read(
        CLEAN.replace(last, ",cm,cm,mm,mm,mm\n310UB40.4,30.4,16.5,10.2,6.1,11.4"),
    ));
    assert_three_beams(&read(CLEAN.replace(last, "310UB40.4,0.304 m,16.5cm,10.2 mm,6.1*,11.4")));
}

#[test]
fn tables_may_stand_side_by_side() {
    assert_three_beams(&read(
        "name,d,b,tf,tw,r1,,name,d,b,tf,tw,r1
360UB56.7,358.6,172,13,8,11.4,,310UB40.4,304,165,10.2,6.1,11.4
360UB50.7,355.6,171,11.5,7.3,11.4",
    ));
}

#[test]
fn every_row_and_sheet_is_accounted_for() {
    let list = format!("{CLEAN}Total,1018.2,508\nSpare\n\nBolt,Pitch,Edge\nM20,70,35");
    let loaded = read(workbook(&[
        ("Plates", "Name,Width,Thickness\nP1,200,10"),
        ("Beams", &list),
        ("Results", "Section,M*,V*\n410UB53.7,200,150"),
    ]));
    assert_three_beams(&loaded);
    let parts = [
        "5 \"Total\"",
        "6 \"Spare\"",
        "9 \"M20\"",
        "cell A2: warning: 410UB53.7",
        "\"Plates\", \"Results\"",
    ];
    assert_noticed(&loaded, &parts);

    for (row, cause) in [
        ("420UB53.7", "cell B5: the depth d is missing"),
        ("410UB53.7,-,178,-,-,-", "cell B5: the depth d is missing"),
        ("\n410UB53.7,tba,ask,,,", "cell B6: the depth d is \"tba\""),
        (",403,178,10.9,7.6,11.4", "cell A5: the row has dimensions but no designation"),
        ("B7,403,178,10.9,7.6,11.4", "cell A5: nothing shows the family"),
    ] {
        assert_refused(&read(format!("{CLEAN}{row}")), &[cause]);
    }
}

#[test]
fn the_family_comes_from_the_nearest_thing_that_shows_it() {
    let row = |name: &str| format!("{name},300,150,12,8,10\n");
    let heads = "name,d,b,tf,tw,r1\n";
    let captioned =
        format!("Welded beams\n{heads}{}Channels\n{}{}", row("A"), row("B"), row("300UB"));
    let book = workbook(&[
        ("Our UCs", &format!("{heads}{}", row("UB1"))),
        ("PFC", &captioned),
        ("Other", &format!("{heads}{}{}", row("C"), row("300UC galv"))),
    ]);
    let loaded = load_with(book, "", Options { family: Some(Family::PG), properties: None });
    let families: Vec<&str> = sections(&loaded).iter().map(|s| s.family.code()).collect();
    assert_eq!(families, ["UC", "WB", "PFC", "UB", "PG", "UC"]);

    let blank = format!("Universal beams\nfamily,{heads}PFC,{},{}", row("A"), row("B"));
    assert_refused(&read(blank), &["cell B4", "nothing shows the family"]);

    let typed = |family| read(format!("family,{heads}{family},310UB40.4,304,165,10.2,6.1,11.4"));
    assert_eq!(sections(&typed("Universal Beam"))[0].family, Family::UB);
    assert_refused(&typed("PFC"), &["cell A2", "the family is PFC"]);
    assert_refused(&typed("UX"), &["cell A2", "unknown family `UX`"]);
}

#[test]
fn one_list_may_hold_several_families() {
    let loaded = read(
        "name,grade,d,b,tf,tw,b2,tf2,family
100x50x3RHS,C350/C450,100,50,3,3,0,0,
114.3x4.5CHS,Grade C250,114.3,N/A,-,4.5,,,
G1,\"300, 350\",900,400,25,12,300,20,PG",
    );
    let [tube, pipe, girder] = sections(&loaded) else { panic!("{loaded:?}") };
    assert_eq!([sizes(tube, &[T]), sizes(pipe, &[T])], [[3.0], [4.5]]);
    assert_eq!(sizes(girder, &[B2, Tf2]), [300.0, 20.0]);
    let grades = [tube, pipe, girder].map(|section| section.grades.join("+"));
    assert_eq!(grades, ["C350+C450", "C250", "300+350"]);
    assert_eq!(girder.origin.of_grades().cell_name().unwrap(), "B4");
}

#[test]
fn a_bottom_flange_is_read_or_refused_but_never_passed_over() {
    let girder = |heads| read(format!("Plate girders\n{heads}\nG1,900,400,25,300,20,12"));
    for heads in [
        "Mark,D,Top flange,,Bottom flange,,Web\n,,b,t,b,t,t",
        "Mark,d,b_top,t_top,b_bot,t_bot,t_web",
        "Girder,Depth,Flange width 1,Flange thickness 1,Flange width 2,Flange thickness 2,tw",
    ] {
        let read = sizes(&sections(&girder(heads))[0], &[D, B, Tf, B2, Tf2, Tw]);
        assert_eq!(read, [900.0, 400.0, 25.0, 300.0, 20.0, 12.0], "{heads}");
    }
    assert_refused(&girder("Mark,d,b,tf,Bottom plate,tf2,tw"), &["cell E3", "bottom flange"]);
}

#[test]
fn a_designation_gives_the_sides_that_no_column_does() {
    for (list, name, expected) in [
        (
            "SHS\nDesignation,\nSize,Thickness\n100 x 100,4.0\n,5.0",
            "100x100x5.0SHS",
            [100.0, 100.0, 5.0],
        ),
        ("Size,t\n150x50 RHS,3", "150x50x3.0RHS", [150.0, 50.0, 3.0]),
        ("Designation,,Actual thickness\n150 x 90 x,10 UA,9.5", "150x90x10UA", [150.0, 90.0, 9.5]),
        ("Name,a,b,t\nL150x90x10,150,90,10", "L150x90x10", [150.0, 90.0, 10.0]),
    ] {
        let loaded = read(list);
        let last = sections(&loaded).last().unwrap();
        assert_eq!((last.designation.as_str(), sizes(last, &[D, B, T])), (name, expected.to_vec()));
    }
}

#[test]
fn fractions_are_read_only_as_inches() {
    let list = |unit| read(format!("name,family,d ({unit}),t ({unit})\nP1,SHS,4 1/2,1/4\""));
    assert_eq!(sizes(&sections(&list("in"))[0], &[D, T]), [114.3, 6.35]);
    assert_refused(&list("mm"), &["cell C2", "not a number"]);
}

#[test]
fn a_look_alike_column_does_not_displace_the_real_one() {
    let beam =
        |head, value| read(format!("name,d,bf,tf,tw,{head}\n310UB40.4,304,165,10.2,6.1,{value}"));
    for (head, value) in [("T_F", "F"), ("b", "79"), ("End plate width", "200"), ("Bolt dia", "20")]
    {
        assert_eq!(sizes(&sections(&beam(head, value))[0], &[D, B, Tf]), [304.0, 165.0, 10.2]);
    }
    assert_refused(&beam("Width", "400"), &["columns C and F both give"]);
}

#[test]
fn a_legend_or_a_calculation_is_not_a_list() {
    let legend = "d,Depth\nb,Width\ntf,Flange thickness\ntw,Web thickness\n\nChecked,yes";
    let inputs =
        "Section,310UB40.4\nDepth,d,304,mm\nWidth,b,165,mm\nWeb thickness,tw,6.1,mm\nSpan,L,8,m";
    let beams = format!("{CLEAN}\n{legend}");
    assert_three_beams(&read(workbook(&[
        ("Key", legend),
        ("UB design", inputs),
        ("List", &beams),
    ])));
}
