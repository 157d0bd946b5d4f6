//! The chapter of connections, and its tables of single bolts and welds.

use super::block::{Titled, block};
use super::declaration::Declaration;
use super::plates::THICKNESSES;
use super::{groups, plates};
use crate::as4100::Grades;
use crate::as4100::bolts::{Bolt, BoltSize, Ply};
use crate::as4100::welds::{Category, CompleteButt, Weld, WeldSize, weld_metals};
use crate::job::Job;
use crate::job::Series::{Bolts, Groups, Welds};
use crate::quantity::Subject;
use crate::section::Product;

const TENSION_RATIOS: [f64; 9] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

pub fn blocks(job: &Job) -> Vec<Titled> {
    let mut all = vec![
        bolts(job),
        plies(),
        spacings(),
        fillets(job),
        incomplete_butts(job),
        complete_butts(job),
    ];
    all.push(long_joints());
    all.extend(groups::blocks(job));
    all.extend(plates::blocks(job));
    all
}

fn bolts(job: &Job) -> Titled {
    let strength = Declaration::new(Bolts, 1, "Design capacities of bolts in tension and shear")
        .short("Bolt capacities")
        .columns("fuf Nti")
        .column("", "Tension φN_tf", "phiNtf", None)
        .column("Single shear", "Threads in φV_fn", "phiVfn", None)
        .column("Single shear", "Threads out φV_fx", "phiVfx", None)
        .note(
            "φ = 0.8. S is snug-tight, TB tensioned in bearing and TF tensioned in friction. \
             Prying is not included.",
        )
        .note(
            "Shear is for one plane and k_r = 1; Table CON-11.8 gives k_r for a long joint. Check \
             the plies as well.",
        );
    let mut slip = Declaration::new(
        Bolts,
        2,
        "Design slip capacity φV_sf of friction bolts, at service loads",
    )
    .short("Slip")
    .columns("phiNti");
    for (holes, name) in [
        ("Standard holes", "phiVsf"),
        ("Oversize or short slots", "phiVsf_oversize"),
        ("Long slots", "phiVsf_long"),
    ] {
        slip = slip.across_as(holes, name, &[0.25, 0.3, 0.35]);
    }
    let slip = slip
        .note("φ = 0.7, for one interface. k_h is 1.0, 0.85 and 0.70 for the three kinds of hole.")
        .note("μ = 0.35 holds for clean as-rolled surfaces; any other finish needs a test.");
    let with_tension = |part: u8, threads: &str, name: &str| {
        Declaration::new(
            Groups,
            part,
            format!("Design shear capacity of a bolt in tension, threads {threads} the plane"),
        )
        .short(format!("Shear with tension, threads {threads}"))
        .columns(&format!("phiNtf {name}"))
        .across(&format!("{name}_t"), &TENSION_RATIOS)
        .note("From (V*/φV_f)² + (N*/φN_tf)² ≤ 1, for one shear plane.")
    };
    let slip_with_tension = Declaration::new(
        Groups,
        7,
        "Design slip capacity of a friction bolt in tension, at service loads",
    )
    .short("Slip with tension")
    .columns("phiNti")
    .across("phiVsf_t", &TENSION_RATIOS)
    .note("From V*/φV_sf + N*/φN_ti ≤ 1, for one interface, μ = 0.35 and a standard hole.");
    let tables = [
        strength,
        slip,
        with_tension(5, "in", "phiVfn"),
        with_tension(6, "out of", "phiVfx"),
        slip_with_tension,
    ];
    (
        "Bolts, by category",
        "Category",
        block(Bolt::all(job.edition).into_iter().map(Subject::Bolt), tables),
    )
}

fn plies() -> Titled {
    const STEELS: &str = "The number after ply/ is f_up in MPa: 410, 430 and 450 for plate of \
                          Grade 250, 300 and 350; 440 and 480 for rolled sections of Grade 300 \
                          and 350.";
    const LESSER: &str = "The capacity of a ply is the lesser of bearing and tear-out.";
    let subjects = [410.0, 430.0, 440.0, 450.0, 480.0]
        .into_iter()
        .flat_map(|f_up| THICKNESSES.map(|t_p| Subject::Ply(Ply { t_p, f_up })));
    let bearing = Declaration::new(Bolts, 3, "Design bearing capacity φV_b of a ply")
        .short("Ply bearing")
        .across("phiVb", &BoltSize::ALL.map(|size| size.d_f))
        .note(format!("φV_b = 3.2φd_f t_p f_up, with φ = 0.9. {LESSER}"))
        .note(STEELS);
    let tear_out = Declaration::new(Bolts, 4, "Design tear-out capacity φV_p of a ply")
        .short("Ply tear-out")
        .across("phiVp", &[20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 55.0, 60.0, 70.0, 80.0])
        .note(format!("φV_p = φa_e t_p f_up, with φ = 0.9. {LESSER}"))
        .note(
            "a_e runs along the force from the edge of the hole to the edge of the ply or the \
             next hole, plus half the bolt's diameter.",
        )
        .note(STEELS);
    ("Plies, by thickness in mm and steel", "Steel", block(subjects, [bearing, tear_out]))
}

fn spacings() -> Titled {
    let edge = "Least edge distance";
    let table =
        Declaration::new(Bolts, 5, "Bolt areas, holes, least pitches and least edge distances")
            .short("Areas and spacings")
            .columns("As Ac dh")
            .column("", "Least pitch", "pitch", None)
            .column(edge, "Sheared or hand cut", "edge_sheared", None)
            .column(edge, "Machine cut or sawn", "edge_machined", None)
            .column(edge, "Rolled", "edge_rolled", None)
            .note(
                "Distances are from the centre of a standard hole, of diameter d_h. A_s is the \
                 tensile stress area and A_c the core area.",
            );
    ("Bolts of any category", "", block(BoltSize::ALL.map(Subject::BoltSize), [table]))
}

/// Each size in each category and weld metal, and a note that names the metals.
fn in_weld_metals(job: &Job, sizes: &[WeldSize]) -> (Vec<Subject<'static>>, String) {
    let metals = weld_metals(job.edition);
    let grades = Category::ALL
        .into_iter()
        .flat_map(|category| metals.iter().map(move |&(f_uw, _)| (category, f_uw)));
    let welds = grades.flat_map(|(category, f_uw)| {
        sizes.iter().map(move |&size| Subject::Weld(Weld { size, category, f_uw }))
    });
    let names: Vec<String> =
        metals.iter().map(|(f_uw, consumables)| format!("{f_uw} ({consumables})")).collect();
    let note = format!(
        "φv_w = 0.6φf_uw t_t, with φ = 0.8 for SP and 0.6 for GP. The weld metal is f_uw in MPa: \
         {}.",
        names.join(", ")
    );
    (welds.collect(), note)
}

fn fillets(job: &Job) -> Titled {
    let (welds, metals) =
        in_weld_metals(job, &[2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0].map(WeldSize::Fillet));
    let table = Declaration::new(Welds, 1, "Design capacity φv_w of equal-leg fillet welds")
        .short("Fillet welds")
        .columns("tt phivw")
        .column("", "Thin RHS φv_w", "phivw_thin", None)
        .note(metals)
        .note(
            "The thin RHS value is for an SP weld along a wall under 3 mm thick, with φ = 0.7. \
             Table CON-11.8 gives k_r for a long lap.",
        )
        .note(
            "The least leg is 3 mm where the thicker part is up to 7 mm, 4 up to 10, 5 up to 15, \
             and 6 beyond; it need not be more than the thinner part.",
        );
    ("Fillet welds, by leg in mm", "Category/metal", block(welds, [table]))
}

fn incomplete_butts(job: &Job) -> Titled {
    let (welds, metals) =
        in_weld_metals(job, &[3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0].map(WeldSize::Butt));
    let table =
        Declaration::new(Welds, 2, "Design capacity φv_w of incomplete penetration butt welds")
            .short("Incomplete butt welds")
            .columns("tt phivw")
            .note(metals);
    ("Butt welds, by design throat in mm", "Category/metal", block(welds, [table]))
}

fn complete_butts(job: &Job) -> Titled {
    let (grades, mut welds) = (Grades::new(job.edition), Vec::new());
    for category in Category::ALL {
        for grade in
            ["250", "300", "350", "400"].iter().filter_map(|name| grades.find(Product::Plate, name))
        {
            let weld = |t: f64| {
                Some(Subject::CompleteButt(
                    CompleteButt::new(t, category, grade)?,
                    grade.name.clone(),
                ))
            };
            welds.extend(THICKNESSES.into_iter().filter_map(weld));
        }
    }
    let table = Declaration::new(Welds, 3, "Design capacity of complete penetration butt welds")
        .short("Complete butt welds")
        .column("", "Tension φn_w", "phinw", None)
        .column("", "Shear φv_w", "phivw", None)
        .note(
            "The weld has the capacity of the weaker plate, with φ = 0.9 for SP and 0.6 for GP. \
             Its metal must match the plate.",
        )
        .note("Tension is the lesser of yield and fracture; shear is yield, at 0.6f_y.");
    ("Butt welds, by plate thickness in mm and grade", "Category/grade", block(welds, [table]))
}

fn long_joints() -> Titled {
    let table = Declaration::new(Groups, 8, "Reduction factor k_r for long lap joints")
        .short("Long joints")
        .across_as("Bolted", "kr_bolts", &[300.0, 400.0, 500.0, 600.0, 800.0, 1000.0, 1300.0])
        .across_as("Welded", "kr_welds", &[1.7, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0])
        .note(
            "Multiply φV_f or φv_w by k_r. It is 1 for a shorter joint, and keeps its last value \
             for a longer one.",
        );
    ("Lap joints", "", block([Subject::LapJoint], [table]))
}
