//! Series 11: bolt and weld groups, in their plane and out of it.

use super::block::{Titled, block};
use super::declaration::Declaration;
use super::lengths;
use crate::as4100::groups::{BoltGroup, Pattern, WeldGroup};
use crate::job::Job;
use crate::job::Series::Groups;
use crate::quantity::Subject;

const ELASTIC: &str =
    "Elastic method, for a vertical force in the plane of the group at e from its centroid.";

const NAMES: &str = "BG2x3 has 2 columns of 3 bolts. p is the pitch down a column and g the gauge \
                     between columns, in mm.";

pub fn blocks(job: &Job) -> Vec<Titled> {
    [bolt_groups(job)].into_iter().chain(weld_groups(job)).collect()
}

fn bolt_groups(job: &Job) -> Titled {
    let pitch = job.groups.pitch;
    let in_columns =
        |gauge| (2..=10).map(move |rows| Subject::BoltGroup(BoltGroup { rows, pitch, gauge }));
    let table = Declaration::new(Groups, 1, "Bolt group coefficient C_b")
        .short("Bolt groups")
        .across("Cb", &lengths::eccentricities(job))
        .note(format!(
            "{ELASTIC} Its design capacity is C_b times that of one bolt, or of its ply if that \
             is less."
        ))
        .note(NAMES);
    let title = "Bolt groups out of plane: the moment over the tension in a bolt";
    let out_of_plane = Declaration::new(Groups, 9, title)
        .short("Bolt groups out of plane")
        .column("", "Plastic z_p", "z_plastic", None)
        .across_as("Elastic", "z_elastic", &[0.0, 40.0, 60.0, 80.0, 100.0, 150.0, 200.0, 300.0])
        .note(
            "A bolt's tension is M*/z, and its shear is V* over the number of bolts; check the two \
             by Table CON-11.5 or CON-11.6. The standard fixes no distribution, so name the model.",
        )
        .note(
            "Elastic: the joint turns about its compression flange, and y_1 runs from there to the \
             first row. Plastic: the bolts beyond the centroid share the tension equally.",
        )
        .note("Add for prying: up to 10% with a thick plate, and 20 to 40% with a thin one.")
        .note(NAMES);
    (
        "Bolt groups, columns by rows",
        "Spacing",
        block(
            [None, Some(job.groups.gauge)].into_iter().flat_map(in_columns),
            [table, out_of_plane],
        ),
    )
}

fn weld_groups(job: &Job) -> [Titled; 3] {
    [
        (2, Pattern::Lines, "two vertical lines", "The lines are d deep and b apart."),
        (
            3,
            Pattern::C,
            "a C",
            "A vertical line d deep, with a horizontal line b long from each end. x_L runs from \
             the vertical line to the centroid. The force is on the side of the toes, which is \
             the worse side.",
        ),
        (4, Pattern::Box, "a box", "Four lines around a rectangle d deep and b wide."),
    ]
    .map(|(part, pattern, name, shape)| {
        let in_widths = |d| {
            [50.0, 100.0, 150.0, 200.0].map(|b| Subject::WeldGroup(WeldGroup { pattern, d, b }))
        };
        let table =
            Declaration::new(Groups, part, format!("Weld group coefficient C_w for {name}"))
                .short(format!("Weld groups: {name}"))
                .columns(if pattern == Pattern::C { "xw" } else { "" })
                .across("Cw", &lengths::eccentricities(job))
                .note(format!("{ELASTIC} Its design capacity in kN is C_w times φv_w in kN/mm."))
                .note(shape);
        let title = format!("Weld group coefficient C_wo for {name}, out of plane");
        let out_of_plane = Declaration::new(Groups, part + 8, title)
            .short(format!("Welds out of plane: {name}"))
            .across("Cw_out", &lengths::eccentricities(job))
            .note(
                "Elastic method, for a vertical force at e from the plane of the welds, so that \
                 e = M*/V*. Its design capacity in kN is C_wo times φv_w in kN/mm.",
            )
            .note("Every line resists the moment, and only the vertical ones carry the shear.");
        let subjects =
            [100.0, 150.0, 200.0, 250.0, 300.0, 400.0, 500.0].into_iter().flat_map(in_widths);
        ("Weld groups, depth d by width b in mm", "", block(subjects, [table, out_of_plane]))
    })
}
