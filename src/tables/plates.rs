//! Series 21 and 22: plates, block shear, pins and plug welds; and fillers.

use super::block::{Titled, block};
use super::declaration::Declaration;
use crate::as4100::bolts::{BoltSize, Spacing};
use crate::as4100::pins::Plug;
use crate::as4100::plates::BoltedEnd;
use crate::as4100::welds::{Category, weld_metals};
use crate::as4100::{Edition, Grade, Grades};
use crate::job::Job;
use crate::job::Series::{Bolts, Pins, Plates};
use crate::quantity::Subject;
use crate::section::Product;

pub const THICKNESSES: [f64; 8] = [6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0];

pub fn blocks(job: &Job) -> Vec<Titled> {
    let grades = Grades::new(job.edition);
    let of = |product, names: &[&str]| -> Vec<Grade> {
        names.iter().filter_map(|name| grades.find(product, name).cloned()).collect()
    };
    let plate = of(Product::Plate, &["250", "300", "350"]);
    let mut all = vec![
        plates(&plate),
        block_shear(job, &plate),
        pins(&of(Product::Bar, &["300", "350"])),
        plugs(job),
    ];
    all.extend((job.edition == Edition::Y2020).then(fillers));
    all
}

fn plates(grades: &[Grade]) -> Titled {
    const DEPTHS: [f64; 14] = [
        50.0, 75.0, 100.0, 140.0, 150.0, 200.0, 210.0, 250.0, 280.0, 300.0, 350.0, 420.0, 490.0,
        560.0,
    ];
    let table = |part: u8, words: &str, name: &str, note: &str| {
        Declaration::new(Plates, part, format!("Design capacity of a plate in {words}"))
            .short(format!("Plates in {words}"))
            .across(name, &DEPTHS)
            .note(note)
            .note("The plate has no holes, and is too short or too well held to buckle.")
    };
    let tables = [
        table(1, "shear", "phiVv_plate", "φV_pl = 0.45f_y d t, for a stress that is not uniform."),
        table(2, "bending", "phiMs_plate", "φM_pl = 0.225f_y t d², in the plane of the plate."),
        table(3, "tension", "phiNt_plate", "φN_pl is the lesser of φf_y d t and 0.85φf_u d t."),
    ];
    let each =
        grades.iter().flat_map(|grade| THICKNESSES.map(|t| Subject::Plate(t, grade.clone())));
    ("Plates, by thickness in mm", "Grade", block(each, tables))
}

fn block_shear(job: &Job, grades: &[Grade]) -> Titled {
    let (pitch, mut ends) = (job.groups.pitch, Vec::new());
    for bolt in BoltSize::ALL.into_iter().filter(|bolt| (16.0..=24.0).contains(&bolt.d_f)) {
        let edge = (Spacing::ShearedEdge.least(bolt.d_f) / 5.0).ceil() * 5.0;
        for (grade, gauge) in grades.iter().flat_map(|g| [(g, None), (g, Some(job.groups.gauge))]) {
            let end = |rows| BoltedEnd { bolt, rows, pitch, gauge, edge, grade: grade.clone() };
            ends.extend((2..=7).map(end).filter(BoltedEnd::is_well_spaced).map(Subject::BoltedEnd));
        }
    }
    let table = |part: u8, words: &str, name: &str, paths: &str| {
        Declaration::new(Plates, part, format!("Design capacity in block shear φR_bs of {words}"))
            .short(format!("Block shear of {words}"))
            .across(name, &THICKNESSES[..7])
            .note(paths)
            .note(
                "BS2x3 has 2 columns of 3 bolts in standard holes, and the force runs along the \
                 columns. After the bolt come the plate's grade, the pitch p, the gauge g, and e \
                 from a hole's centre to the end and to the side, in mm.",
            )
            .note("φ = 0.75. Check the bolts, bearing, tear-out and the net section as well.")
    };
    let cleat = "The block shears along the inner column, and tears across to the side. k_bs is 1 \
                 for one column and 0.5 for two. A coped web takes its own grade's strengths.";
    let tie = "The least of three paths, with k_bs = 1: the block between the columns, the two \
               outer strips, and the block to one side.";
    let tables = [table(4, "a cleat", "phiRbs", cleat), table(5, "a tie", "phiRbs_tie", tie)];
    ("Bolted plates, columns by rows", "Bolt/grade/spacing", block(ends, tables))
}

fn pins(grades: &[Grade]) -> Titled {
    const DIAMETERS: [f64; 11] =
        [16.0, 20.0, 24.0, 30.0, 36.0, 42.0, 50.0, 60.0, 75.0, 90.0, 100.0];
    let whole = Declaration::new(Pins, 1, "Design capacities of pins in shear and bending")
        .short("Pins")
        .column("", "Single shear φV_pin", "phiVf_pin", None)
        .column("", "Bending φM_pin", "phiM_pin", None)
        .note("φ = 0.8. The pin is a round bar of the grade shown.");
    let bearing = |part: u8, words: &str, name: &str| {
        Declaration::new(Pins, part, format!("Design bearing capacity φV_b of a pin that {words}"))
            .short(format!("Bearing: a pin that {words}"))
            .across(name, &THICKNESSES)
            .note("This is the pin's own capacity. Check each ply as for a bolt of that diameter.")
            .note(
                "An eye plate (Clause 7.5) must be at least a quarter as thick as it is wide beside \
                 the hole. It needs the member's required area beyond the hole, and 1.33 times \
                 that across it.",
            )
    };
    let tables =
        [whole, bearing(2, "does not turn", "phiVb_pin"), bearing(3, "turns", "phiVb_pin_turning")];
    let each = grades.iter().flat_map(|grade| DIAMETERS.map(|d| Subject::Pin(d, grade.clone())));
    ("Pins, by diameter in mm", "Grade", block(each, tables))
}

fn plugs(job: &Job) -> Titled {
    let table = Declaration::new(Pins, 4, "Design shear capacity φV_w of plug welds")
        .short("Plug welds")
        .columns("phiVw_plug")
        .note(
            "φV_w = 0.6φf_uw A_w, with φ = 0.8 for SP and 0.6 for GP, for a hole that is filled. A \
             filled slot goes by its area. Use them only for shear in a lap.",
        )
        .note("A fillet round the edge of a hole is an ordinary fillet weld.");
    let each = Category::ALL.into_iter().flat_map(|category| {
        weld_metals(job.edition).iter().flat_map(move |&(f_uw, _)| {
            [16.0, 20.0, 24.0, 30.0, 36.0, 40.0].map(|d| Subject::Plug(Plug { d, category, f_uw }))
        })
    });
    ("Plug welds, by diameter in mm", "Category/metal", block(each, [table]))
}

fn fillers() -> Titled {
    let table = Declaration::new(Bolts, 6, "Reduction of a bolt's shear capacity by a filler")
        .short("Fillers")
        .across("k_filler", &[6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 19.0])
        .note(
            "Multiply φV_f by k_fp. t is the thickest packing on any one shear plane, paint \
             included, and must be under 20 mm. The filler must run past the joint and be bolted.",
        );
    ("Fillers", "", block([Subject::Filler], [table]))
}
