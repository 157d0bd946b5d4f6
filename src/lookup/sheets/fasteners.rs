//! One bolt with its ply, and one fillet weld.

use super::design::ACTION;
use crate::as4100::Edition;
use crate::as4100::bolts::{Bolt, BoltSize, Hole, Tightening, USUAL_SLIP_FACTOR};
use crate::as4100::welds::{Category, weld_metals};
use crate::job::Job;
use crate::lookup::book::{Book, Content, Look, Rule};
use crate::lookup::form::{Form, Line};
use crate::lookup::formula::Value;
use crate::lookup::verdict::Check;
use crate::notation::Unit::{self, KN, KNPerMm, MPa, Mm, Ratio};

const HOLES: [(&str, Hole); 3] = [
    ("Standard", Hole::Standard),
    ("Oversize, or a short slot", Hole::Oversize),
    ("Long slot", Hole::LongSlot),
];

const BOLT_CHECKS: &[Check] = &[
    Check("bolt shear", "9.2.2.1", "bolt_shear>0", "bolt_shear/phi_Vf"),
    Check("bolt tension", "9.2.2.2", "bolt_tension>0", "bolt_tension/phi_Ntf"),
    Check(
        "shear with tension",
        "9.2.2.3",
        "AND(bolt_shear>0,bolt_tension>0)",
        "(bolt_shear/phi_Vf)^2+(bolt_tension/phi_Ntf)^2",
    ),
    Check("ply bearing", "9.2.2.4", "bolt_shear>0", "bolt_shear/phi_Vb"),
    Check("ply tear-out", "9.2.2.4", "bolt_shear>0", "bolt_shear/phi_Vp"),
    Check(
        "slip in service",
        "9.2.3.3",
        "bolt_service_shear+bolt_service_tension>0",
        r#"IF(ISNUMBER(phi_Nti),bolt_service_shear/phi_Vsf+bolt_service_tension/phi_Nti,"not covered")"#,
    ),
    Check("edge too near", "9.5.2", "ply_edge<1.25*d_f", "1.25*d_f/ply_edge"),
];

const WELD_CHECKS: &[Check] = &[Check(
    "weld force",
    "9.6.3.10",
    "weld_force>0",
    r#"IF(ISNUMBER(weld_capacity),weld_force/weld_capacity,"not covered")"#,
)];

pub fn add(book: &mut Book, job: &Job, provenance: &str) {
    list_bolts(book, job.edition);
    let mut form = Form::new(book, job, "Bolts and welds", "One bolt, and one fillet weld");
    form.verdict("bolt_");
    form.row += 1;
    form.side_by_side(bolt_inputs, bolt_results);
    form.note(Content::Markup(
        "The actions are on one bolt, with prying included, and the ply takes all of its shear. \
         Slip is checked only for a /TF bolt, and only under service actions. The least distance \
         to an edge is 1.25d_f if it is rolled, 1.5d_f if sawn or machine cut, and 1.75d_f if \
         sheared or hand cut; only the first is checked."
            .into(),
    ));
    form.row += 1;
    form.verdict("weld_");
    form.row += 1;
    form.side_by_side(weld_inputs, weld_results);
    form.note(Content::Markup(
        "An equal-leg fillet, with the force spread evenly along it. The parent metal is not \
         checked. A weld shorter than four times its leg is not covered."
            .into(),
    ));
    form.finish(provenance);
}

fn plain(title: &'static str) -> Line {
    Line(title, "", Ratio, "")
}

fn list_texts(book: &mut Book, name: &str, texts: impl IntoIterator<Item = String>) {
    book.list(name, texts.into_iter().map(|text| Value::from(text.as_str())));
}

fn list_bolts(book: &mut Book, edition: Edition) {
    let bolts = Bolt::all(edition);
    let mut categories: Vec<String> = bolts.iter().map(Bolt::category).collect();
    categories.dedup();
    list_texts(book, "bolt_sizes", BoltSize::ALL.map(|size| size.to_string()));
    list_texts(book, "bolt_categories", categories);
    list_texts(
        book,
        "bolts",
        bolts.iter().map(|bolt| format!("{} {}", bolt.size, bolt.category())),
    );
    book.work(
        "bolt_row",
        "The bolt's place in its list",
        r#"IFERROR(MATCH(bolt_size&" "&bolt_category,bolts,0),0)"#,
    );
    type Read = fn(&Bolt) -> Value;
    let fields: [(&str, &str, Read); 6] = [
        ("d_f", "d_f (mm)", |bolt| bolt.size.d_f.into()),
        ("A_s", "A_s (mm²)", |bolt| bolt.size.a_s.into()),
        ("A_c", "A_c (mm²)", |bolt| bolt.size.a_c.into()),
        ("f_uf", "f_uf (MPa)", |bolt| bolt.f_uf.into()),
        ("k_rd", "k_rd, with threads in the plane", |bolt| bolt.shank::<f64>().k_rd.into()),
        ("N_ti", "N_ti of a friction bolt (kN)", |bolt| {
            let grips = bolt.tightening == Tightening::TensionedFriction;
            let n_ti = bolt.installed_tension::<f64>().filter(|_| grips);
            n_ti.map_or("–".into(), |n_ti| (n_ti / KN.size()).into())
        }),
    ];
    for (name, title, read) in fields {
        book.list(&format!("bolts_{name}"), bolts.iter().map(read));
        book.work(name, title, format!(r#"IF(bolt_ready,INDEX(bolts_{name},bolt_row),"")"#));
    }
    book.list("thread_places", ["Included", "Excluded"]);
    book.list("holes", HOLES.map(|(hole, _)| hole));
    book.list("holes_k_h", HOLES.map(|(_, hole)| hole.k_h::<f64>()));
}

fn bolt_inputs(form: &mut Form) {
    form.heading("Bolt and ply");
    form.choice(plain("Size"), "bolt_size", "M20", "bolt_sizes", "TRUE");
    form.choice(plain("Category"), "bolt_category", "8.8/S", "bolt_categories", "TRUE");
    form.choice(
        plain("Threads in the shear planes"),
        "bolt_threads",
        "Included",
        "thread_places",
        "TRUE",
    );
    form.choice(plain("Hole, for slip"), "bolt_hole", HOLES[0].0, "holes", "TRUE");
    form.number(
        Line("Shear planes", "n", Ratio, ""),
        "bolt_planes",
        Some(1.0),
        Rule::Whole(1..=10),
        "TRUE",
    );
    for (title, symbol, unit, name, value, range) in [
        ("Length of a lap joint", "l_j", Mm, "bolt_lap", 0.0, 0.0..=100_000.0),
        ("Slip factor", "μ", Ratio, "slip_factor", USUAL_SLIP_FACTOR, 0.01..=1.0),
        ("Ply thickness", "t_p", Mm, "ply_thickness", 10.0, 1.0..=200.0),
        ("Ply tensile strength", "f_up", MPa, "ply_strength", 440.0, 200.0..=1000.0),
        ("Edge distance along the force", "a_e", Mm, "ply_edge", 35.0, 1.0..=10_000.0),
    ] {
        form.number(Line(title, symbol, unit, ""), name, Some(value), Rule::Number(range), "TRUE");
    }
    form.heading("Actions on the bolt");
    for (title, symbol, name, value) in [
        ("Design shear", "V*_f", "bolt_shear", Some(60.0)),
        ("Design tension", "N*_tf", "bolt_tension", None),
        ("Service shear", "V*_sf", "bolt_service_shear", None),
        ("Service tension", "N*_tf", "bolt_service_tension", None),
    ] {
        form.number(Line(title, symbol, KN, ""), name, value, ACTION, "FALSE");
    }
    form.finish_inputs("bolt_", &[("bolt_row=0", "That size does not come in that category.")]);
}

fn capacities(form: &mut Form, ready: &str, lines: &[(Line, &str, &str)]) {
    for &(line, name, formula) in lines {
        let look = match line.2 {
            Unit::Ratio => Look::Factor,
            Unit::Mm => Look::Figure,
            _ => Look::Capacity,
        };
        form.result(line, look, ready, name, formula);
    }
}

fn bolt_results(form: &mut Form) {
    form.heading("Capacities of the bolt and ply");
    let lines = [
        (
            Line("Lap joint factor", "k_r", Ratio, "9.2.2.1"),
            "bolt_k_r",
            "MAX(0.75,MIN(1,1.075-bolt_lap/4000))",
        ),
        (
            Line("Shear, on all its planes", "φV_f", KN, "9.2.2.1"),
            "phi_Vf",
            "0.8*0.62*f_uf*bolt_k_r*bolt_planes*IF(bolt_threads_at=1,k_rd*A_c,PI()*d_f^2/4)/1000",
        ),
        (Line("Tension", "φN_tf", KN, "9.2.2.2"), "phi_Ntf", "0.8*A_s*f_uf/1000"),
        (
            Line("Ply bearing", "φV_b", KN, "9.2.2.4"),
            "phi_Vb",
            "phi_steel*3.2*d_f*ply_thickness*ply_strength/1000",
        ),
        (
            Line("Ply tear-out", "φV_p", KN, "9.2.2.4"),
            "phi_Vp",
            "phi_steel*ply_edge*ply_thickness*ply_strength/1000",
        ),
        (
            Line("Slip, on all its planes", "φV_sf", KN, "9.2.3.1"),
            "phi_Vsf",
            r#"IF(ISNUMBER(N_ti),slip_factor*bolt_planes*phi_Nti*INDEX(holes_k_h,bolt_hole_at),"/TF only")"#,
        ),
        (
            Line("Service tension", "φN_ti", KN, "9.2.3.3"),
            "phi_Nti",
            r#"IF(ISNUMBER(N_ti),0.7*N_ti,"/TF only")"#,
        ),
    ];
    capacities(form, "bolt_ready", &lines);
    form.heading("Utilisation");
    form.checks("bolt_", BOLT_CHECKS);
}

fn weld_inputs(form: &mut Form) {
    let metals = weld_metals(form.job.edition);
    list_texts(form.book, "weld_categories", Category::ALL.map(|category| category.to_string()));
    form.book.list("weld_metals", metals.iter().map(|&(_, name)| name));
    form.book.list("weld_metals_f_uw", metals.iter().map(|&(f_uw, _)| f_uw));
    form.book.list("no_or_yes", ["No", "Yes"]);
    form.heading("Fillet weld");
    let usual_metal = metals.get(1).map_or("", |&(_, name)| name);
    form.number(
        Line("Leg", "t_w", Mm, ""),
        "weld_leg",
        Some(6.0),
        Rule::Number(2.0..=50.0),
        "TRUE",
    );
    form.choice(plain("Category"), "weld_category", "SP", "weld_categories", "TRUE");
    form.choice(plain("Weld metal"), "weld_metal", usual_metal, "weld_metals", "TRUE");
    let line = Line("Length", "l_w", Mm, "");
    form.number(line, "weld_length", Some(200.0), Rule::Number(1.0..=100_000.0), "TRUE");
    form.choice(plain("In a lap joint"), "weld_lap", "Yes", "no_or_yes", "TRUE");
    form.choice(plain("Along an RHS wall under 3 mm"), "weld_thin", "No", "no_or_yes", "TRUE");
    form.number(Line("Design force", "V*_w", KN, ""), "weld_force", Some(150.0), ACTION, "FALSE");
    form.finish_inputs("weld_", &[]);
}

fn weld_results(form: &mut Form) {
    form.heading("Capacity of the weld");
    let lines = [
        (
            Line("Capacity factor", "φ", Ratio, "3.4"),
            "weld_phi",
            r#"IF(weld_category="GP",0.6,IF(weld_thin="Yes",0.7,0.8))"#,
        ),
        (Line("Design throat", "t_t", Mm, "9.6.3.4"), "weld_throat", "weld_leg/SQRT(2)"),
        (
            Line("Lap joint factor", "k_r", Ratio, "9.6.3.10"),
            "weld_k_r",
            r#"IF(AND(weld_lap="Yes",weld_length>1700),MAX(0.62,1.1-0.06*weld_length/1000),1)"#,
        ),
        (
            Line("For each mm", "φv_w", KNPerMm, "9.6.3.10"),
            "phi_vw",
            "weld_phi*0.6*INDEX(weld_metals_f_uw,weld_metal_at)*weld_throat*weld_k_r/1000",
        ),
        (
            Line("Over its length", "φV_w", KN, "9.6.3.10"),
            "weld_capacity",
            r#"IF(weld_length>=4*weld_leg,phi_vw*weld_length,"not covered")"#,
        ),
    ];
    capacities(form, "weld_ready", &lines);
    form.heading("Utilisation");
    form.checks("weld_", WELD_CHECKS);
}
