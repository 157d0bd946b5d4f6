//! One bolt with its ply, and one fillet weld.

use crate::as4100::Edition;
use crate::as4100::bolts::{self, Bolt, BoltSize, Hole, Ply, Shank, Spacing, Tightening};
use crate::as4100::welds::{self, Category, weld_metals};
use crate::design::MOST_ACTION;
use crate::expression::{Expr, Noted, Number};
use crate::job::Job;
use crate::lookup::book::{Book, Content, Look, Rule};
use crate::lookup::form::{Form, Line, WHOLE_WIDTH};
use crate::lookup::verdict::{self, NOT_COVERED, Traced};
use crate::notation::Unit::{self, KN, KNPerMm, MPa, Mm, Ratio};
use crate::render::formula::{
    Emitter, Formula, NONE, Output, Step, Value, call, name, output, text, when,
};

const ACTION: Rule = Rule::Number(0.0..=MOST_ACTION);
const HOLES: [(&str, Hole); 3] = [
    ("Standard", Hole::Standard),
    ("Oversize, or a short slot", Hole::Oversize),
    ("Long slot", Hole::LongSlot),
];

pub fn add(book: &mut Book, job: &Job, provenance: &str) {
    list_bolts(book, job.edition);
    let mut form = Form::new(book, job, "Bolts and welds", "One bolt, and one fillet weld");
    form.verdict("bolt_", text(""));
    let slips = call!(ISNUMBER, "bolt_u_slip_in_service");
    let of_slip = standing(bolts::slip_interaction(Noted::from(0.0), Noted::from(0.0)));
    let is_pulled = call!(AND, slips, name("bolt_service_tension").is(">", 0.0));
    warn(
        &mut form,
        "bolt_",
        call!(INDEX, "bolts_standing", "bolt_row") & when(is_pulled, text(of_slip)),
    );
    form.side_by_side(bolt_inputs, bolt_results);
    form.note(Content::Markup(
        "The actions are on one bolt, with prying included, and the ply takes all of its shear. \
         Slip is checked only for a /TF bolt, and only under service actions. The least distance \
         to an edge is 1.25d_f if it is rolled, 1.5d_f if sawn or machine cut, and 1.75d_f if \
         sheared or hand cut; only the first is checked."
            .into(),
    ));
    form.row += 1;
    form.verdict("weld_", text(""));
    warn(&mut form, "weld_", call!(INDEX, "weld_metals_standing", "weld_metal_at"));
    form.side_by_side(weld_inputs, weld_results);
    form.note(Content::Markup(
        "An equal-leg fillet, with the force spread evenly along it. The parent metal is not \
         checked. A weld shorter than four times its leg is not covered."
            .into(),
    ));
    form.finish(provenance);
}

/// Never empty, since an empty cell is looked up as zero.
fn standing(result: Noted) -> String {
    result.caveats().notes().join(" ") + " "
}

fn warn(form: &mut Form, p: &str, words: Formula) {
    let step = Step::new(format!("{p}warnings"), "", when(format!("{p}ready"), words));
    form.formula(WHOLE_WIDTH, Look::Warning, step);
    form.row += 1;
}

fn list_bolts(book: &mut Book, edition: Edition) {
    let bolts = Bolt::all(edition);
    let mut categories: Vec<String> = bolts.iter().map(Bolt::category).collect();
    categories.dedup();
    book.list("bolt_sizes", BoltSize::ALL.map(|size| size.to_string()));
    book.list("bolt_categories", categories);
    book.list("bolts", bolts.iter().map(|bolt| format!("{} {}", bolt.size, bolt.category())));
    let found = call!(MATCH, name("bolt_size") & text(" ") & "bolt_category", "bolts", 0.0);
    book.work("bolt_row", "The bolt's place in its list", call!(IFERROR, found, 0.0));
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
            n_ti.map_or(NONE.into(), |n_ti| (n_ti / KN.size()).into())
        }),
    ];
    for (name, title, read) in fields {
        let list = format!("bolts_{name}");
        book.list(&list, bolts.iter().map(read));
        book.work(name, title, when("bolt_ready", call!(INDEX, list, "bolt_row")));
    }
    book.list("bolts_standing", bolts.iter().map(|bolt| standing(bolt.shank::<Noted>().f_uf)));
    book.list("thread_places", ["Included", "Excluded"]);
    book.list("holes", HOLES.map(|(hole, _)| hole));
    book.list("holes_k_h", HOLES.map(|(_, hole)| hole.k_h::<f64>()));
}

fn bolt_inputs(form: &mut Form) {
    form.heading("Bolt and ply");
    form.choice("Size", "bolt_size", "M20", "bolt_sizes", true);
    form.choice("Category", "bolt_category", "8.8/S", "bolt_categories", true);
    form.choice("Threads in the shear planes", "bolt_threads", "Included", "thread_places", true);
    form.choice("Hole, for slip", "bolt_hole", HOLES[0].0, "holes", true);
    form.input(Line("Shear planes", "n", Ratio, ""), "bolt_planes", 1.0, Rule::Whole(1..=10), true);
    for (title, symbol, unit, name, value, range) in [
        ("Length of a lap joint", "l_j", Mm, "bolt_lap", 0.0, 0.0..=100_000.0),
        ("Slip factor", "μ", Ratio, "slip_factor", bolts::USUAL_SLIP_FACTOR, 0.01..=1.0),
        ("Ply thickness", "t_p", Mm, "ply_thickness", 10.0, 1.0..=200.0),
        ("Ply tensile strength", "f_up", MPa, "ply_strength", 440.0, 200.0..=1000.0),
        ("Edge distance along the force", "a_e", Mm, "ply_edge", 35.0, 1.0..=10_000.0),
    ] {
        form.input(Line(title, symbol, unit, ""), name, value, Rule::Number(range), true);
    }
    form.heading("Actions on the bolt");
    for (title, symbol, name, value) in [
        ("Design shear", "V*_f", "bolt_shear", 60.0.into()),
        ("Design tension", "N*_tf", "bolt_tension", Value::Blank),
        ("Service shear", "V*_sf", "bolt_service_shear", Value::Blank),
        ("Service tension", "N*_tf", "bolt_service_tension", Value::Blank),
    ] {
        form.input(Line(title, symbol, KN, ""), name, value, ACTION, false);
    }
    let is_unknown = name("bolt_row").is("=", 0.0);
    form.finish_inputs(
        "bolt_",
        vec![(is_unknown, "That size does not come in that category.".into())],
    );
}

/// Each capacity with its symbol and clause, and then each check.
fn results(
    form: &mut Form,
    p: &str,
    mut emitter: Emitter,
    lines: &[(Output, &str, &str)],
    checks: &[Traced],
) {
    let outputs: Vec<Output> = lines.iter().map(|line| line.0.clone()).collect();
    let checks = verdict::checks(&mut emitter, (&outputs, false), checks);
    form.book.working.extend(emitter.steps().concat());
    for (Output { name, title, unit, .. }, symbol, clause) in lines {
        let look = if *unit == Ratio { Look::Factor } else { Look::Capacity };
        form.show(Line(title, symbol, *unit, clause), look, &[name]);
    }
    form.heading("Utilisation");
    form.checks(p, &checks);
}

fn cells<const N: usize>(emitter: &mut Emitter, unit: Unit, names: [&str; N]) -> [Expr; N] {
    names.map(|name| emitter.typed(name, unit, false))
}

fn bolt_results(form: &mut Form) {
    let mut e = Emitter::new([("", "bolt_ready"); 2]);
    let [d_f, a_s, a_c, f_uf, k_rd] = cells(&mut e, Ratio, ["d_f", "A_s", "A_c", "f_uf", "k_rd"]);
    let [planes, threads, mu] =
        cells(&mut e, Ratio, ["bolt_planes", "bolt_threads_at", "slip_factor"]);
    let [l_j, t_p, f_up, a_e] =
        cells(&mut e, Mm, ["bolt_lap", "ply_thickness", "ply_strength", "ply_edge"]);
    let [v, n, n_ti] = cells(&mut e, KN, ["bolt_shear", "bolt_tension", "N_ti"]);
    let [v_s, n_s] = cells(&mut e, KN, ["bolt_service_shear", "bolt_service_tension"]);
    let k_h = e.known(call!(INDEX, "holes_k_h", "bolt_hole_at"), Ratio, false);
    let grips = e.known(call!(ISNUMBER, "N_ti"), Ratio, false);

    let (shank, ply, k_r) =
        (Shank { d_f, a_s, a_c, f_uf, k_rd }, Ply { t_p, f_up }, bolts::lap_factor(l_j));
    let (phi_vf, phi_ntf) = (k_r * planes * shank.shear(threads.equals(1.0)), shank.tension());
    let (phi_vb, phi_vp, phi_nti) =
        (ply.bearing(d_f), ply.tear_out(a_e), bolts::service_tension(n_ti));
    let (phi_vsf, edge) = (planes * bolts::slip(mu, phi_nti, k_h), Spacing::RolledEdge.least(d_f));
    let in_service = |name, title, value| output(name, title, KN, value).needing(grips, "/TF only");
    let lines = [
        (output("bolt_k_r", "Lap joint factor", Ratio, k_r), "k_r", "9.2.2.1"),
        (output("phi_Vf", "Shear, on all its planes", KN, phi_vf), "φV_f", "9.2.2.1"),
        (output("phi_Ntf", "Tension", KN, phi_ntf), "φN_tf", "9.2.2.2"),
        (output("phi_Vb", "Ply bearing", KN, phi_vb), "φV_b", "9.2.2.4"),
        (output("phi_Vp", "Ply tear-out", KN, phi_vp), "φV_p", "9.2.2.4"),
        (in_service("phi_Vsf", "Slip, on all its planes", phi_vsf), "φV_sf", "9.2.3.1"),
        (in_service("phi_Nti", "Service tension", phi_nti), "φN_ti", "9.2.3.3"),
    ];
    let (shears, pulls, all) = (v.above(0.0), n.above(0.0), true.into());
    let together = bolts::interaction(v / phi_vf, n / phi_ntf);
    let slipping = bolts::slip_interaction(v_s / phi_vsf, n_s / phi_nti);
    let checks = [
        Traced("bolt shear", "9.2.2.1", [shears, all, v / phi_vf]),
        Traced("bolt tension", "9.2.2.2", [pulls, all, n / phi_ntf]),
        Traced("shear with tension", "9.2.2.3", [shears & pulls, all, together]),
        Traced("ply bearing", "9.2.2.4", [shears, all, v / phi_vb]),
        Traced("ply tear-out", "9.2.2.4", [shears, all, v / phi_vp]),
        Traced("slip in service", "9.2.3.3", [(v_s + n_s).above(0.0), grips, slipping]),
        Traced("edge too near", "9.5.2", [a_e.below(edge), all, edge / a_e]),
    ];
    form.heading("Capacities of the bolt and ply");
    results(form, "bolt_", e, &lines, &checks);
}

fn weld_inputs(form: &mut Form) {
    let metals = weld_metals(form.job.edition);
    form.book.list("weld_categories", Category::ALL.map(|category| category.to_string()));
    form.book.list("weld_metals", metals.iter().map(|&(_, name)| name));
    form.book.list("weld_metals_f_uw", metals.iter().map(|&(f_uw, _)| f_uw));
    let of_metal = |&(f_uw, _): &(f64, &str)| standing(welds::metal_strength(f_uw));
    form.book.list("weld_metals_standing", metals.iter().map(of_metal));
    form.heading("Fillet weld");
    let usual_metal = metals.get(1).map_or("", |&(_, name)| name);
    form.input(Line("Leg", "t_w", Mm, ""), "weld_leg", 6.0, Rule::Number(2.0..=50.0), true);
    form.choice("Category", "weld_category", "SP", "weld_categories", true);
    form.choice("Weld metal", "weld_metal", usual_metal, "weld_metals", true);
    let line = Line("Length", "l_w", Mm, "");
    form.input(line, "weld_length", 200.0, Rule::Number(1.0..=100_000.0), true);
    form.choice("In a lap joint", "weld_lap", "Yes", "no_or_yes", true);
    form.choice("Along an RHS wall under 3 mm", "weld_thin", "No", "no_or_yes", true);
    form.input(Line("Design force", "V*_w", KN, ""), "weld_force", 150.0, ACTION, false);
    form.finish_inputs("weld_", Vec::new());
}

fn weld_results(form: &mut Form) {
    let mut e = Emitter::new([("", "weld_ready"); 2]);
    let [is_gp, is_lap, is_thin] =
        [("weld_category", "GP"), ("weld_lap", "Yes"), ("weld_thin", "Yes")]
            .map(|(choice, words)| e.known(name(choice).is("=", text(words)), Ratio, false));
    let ([leg, l_w], force) =
        (cells(&mut e, Mm, ["weld_leg", "weld_length"]), e.typed("weld_force", KN, false));
    let f_uw = e.known(call!(INDEX, "weld_metals_f_uw", "weld_metal_at"), MPa, false);

    let (phi, t_t) = (welds::phi::<Expr>(is_gp, is_thin), welds::throat(leg));
    let k_r = Expr::choose(is_lap, welds::lap_factor(l_w), 1.0);
    let (phi_vw, is_long) =
        (k_r * welds::capacity(phi, f_uw, t_t), welds::is_long_enough(l_w, leg));
    let whole = output("weld_capacity", "Over its length", KN, phi_vw * l_w);
    let check = Traced("weld force", "9.6.3.10", [force.above(0.0), is_long, force / whole.value]);
    let lines = [
        (output("weld_phi", "Capacity factor", Ratio, phi), "φ", "3.4"),
        (output("weld_throat", "Design throat", Mm, t_t), "t_t", "9.6.3.4"),
        (output("weld_k_r", "Lap joint factor", Ratio, k_r), "k_r", "9.6.3.10"),
        (output("phi_vw", "For each mm", KNPerMm, phi_vw), "φv_w", "9.6.3.10"),
        (whole.needing(is_long, NOT_COVERED), "φV_w", "9.6.3.10"),
    ];
    form.heading("Capacity of the weld");
    results(form, "weld_", e, &lines, &[check]);
}
