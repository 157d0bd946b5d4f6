//! What a design's results rest on, in sentences.

use super::choices::{Choice, Ends, Leg, LoadHeight, Loading, Plate, Side};
use super::inputs::Design;
use super::lengths::Diagram;
use crate::notation::Rounded;
use crate::notation::Unit::{self, KN, KNm, M, Mm, Ratio};

/// Such as `l_e = 4 m`, from a value in N and mm.
fn stated(symbol: &str, value: f64, unit: Unit) -> String {
    format!("{symbol} = {}", unit.after(Rounded::trimmed(value / unit.size(), 6)))
}

fn length(symbol: &str, mm: f64, is_given: bool) -> String {
    let source = match is_given {
        _ if mm == 0.0 => " (full restraint)",
        true => "",
        false => " (not given)",
    };
    stated(symbol, mm, M) + source
}

impl Design {
    fn actions(&self) -> [(&'static str, f64, Unit); 8] {
        [
            ("M*_x", self.moment, KNm),
            ("M*_y", self.moment_y, KNm),
            ("V*", self.shear, KN),
            ("V*_y", self.shear_y, KN),
            ("M*_z", self.torsion, KNm),
            ("N*_c", self.compression, KN),
            ("N*_t", self.tension, KN),
            ("R*", self.reaction, KN),
        ]
    }

    /// A sentence to each, as markup. `with_capacities` is for a page that also prints the
    /// capacities that no action calls for.
    pub fn assumptions(&self, with_capacities: bool) -> Vec<String> {
        let diagram = Diagram::of(self);
        let matters = |action: f64| with_capacities || action > 0.0;
        let is_axial = self.compression + self.tension > 0.0;
        let lines = [
            self.of_actions(),
            (self.compression > 0.0 && self.tension > 0.0).then(|| {
                "Compression and tension are separate cases, each with the moments.".into()
            }),
            self.of_bending(&diagram).filter(|_| matters(self.moment)),
            self.of_side(&diagram).filter(|_| self.moment + self.moment_y > 0.0),
            self.of_column().filter(|_| matters(self.compression)),
            self.of_end_moments(&diagram),
            self.of_connection().filter(|_| is_axial),
            self.of_holes().filter(|_| is_axial || self.flange_holes + self.holes > 0.0),
            self.of_angle_beam(),
            self.of_bearing(),
            self.of_stiffeners(),
            self.of_span(&diagram).filter(|_| matters(self.service_load)),
        ];
        lines.into_iter().flatten().collect()
    }

    fn of_actions(&self) -> Option<String> {
        let acting = self.actions().into_iter().filter(|&(_, size, _)| size > 0.0);
        let acting: Vec<String> =
            acting.map(|(symbol, size, unit)| stated(symbol, size, unit)).collect();
        if acting.is_empty() {
            let unchecked = "There is no design action, so strength is not checked.";
            return self.has_actions().then(|| unchecked.into());
        }
        let order = match self.amplify {
            true => ". The moments are first-order, and the member is braced against sway",
            false => " and second-order effects",
        };
        let torsion = if self.torsion > 0.0 { "" } else { ", and loads cause no torsion" };
        Some(format!(
            "{}. These act together, and include self-weight{order}. No other action is \
             checked{torsion}.",
            acting.join(", ")
        ))
    }

    fn of_bending(&self, diagram: &Diagram<f64>) -> Option<String> {
        let source = match Loading::of_code(self.loading) {
            Some(loading) if loading.ratio().is_some() => {
                format!(" ({}, in a ratio of {})", loading.words().to_lowercase(), diagram.ratio)
            }
            Some(loading) => format!(" ({})", loading.words().to_lowercase()),
            None if self.has_quarter_points => " (from the quarter-point moments)".into(),
            None if diagram.end_moments_alone => {
                " (from β_m, with no load between the ends)".into()
            }
            None => String::new(),
        };
        let alpha_m = format!("α_m = {}{source}", Rounded::trimmed(diagram.alpha_m(self), 4));
        let Some(ends) = Ends::of_code(self.ends).filter(|_| diagram.has_segment) else {
            let l_e = length("l_e", self.l_e, true);
            return self.has_l_e.then(|| {
                format!(
                    "Lateral buckling: {l_e} and {alpha_m}. The length includes k_t, k_l and k_r."
                )
            });
        };
        let load = match LoadHeight::of_code(self.load_height) {
            _ if !diagram.is_loaded_on_top(self) => "no load above the shear centre",
            Some(LoadHeight::TopAtEnd) => "load on the top flange at its end",
            _ => "load on the top flange",
        };
        let root = " Its root is laterally continuous, or held against rotation in plan.";
        Some(format!(
            "Lateral buckling: a segment {} with ends {}, {load}, and {alpha_m}.{}",
            stated("l", self.segment_length, M),
            ends.name(),
            if diagram.free_end { root } else { "" }
        ))
    }

    fn of_side(&self, diagram: &Diagram<f64>) -> Option<String> {
        let side = Side::of_code(self.compressed)?.words().to_lowercase();
        Some(match diagram.reverses {
            true => "The moment reverses, so each side is compressed somewhere.".into(),
            false => format!("Compressed, over the whole length: the {side}."),
        })
    }

    fn of_column(&self) -> Option<String> {
        let ([_, l_ex, l_ey, l_ez], _) = self.known_lengths(0.0);
        let lengths = [
            ("l_ex", l_ex, self.has_l_ex),
            ("l_ey", l_ey, self.has_l_ey),
            ("l_ez", l_ez, self.has_l_ez),
        ];
        let lengths = lengths.map(|(symbol, mm, is_given)| Some(length(symbol, mm?, is_given)));
        let lengths: Vec<String> = lengths.into_iter().flatten().collect();
        (!lengths.is_empty()).then(|| format!("Compression: {}.", lengths.join(", ")))
    }

    fn of_end_moments(&self, diagram: &Diagram<f64>) -> Option<String> {
        let ratios = [
            self.has_beta_m.then(|| stated("β_mx", self.beta_m, Ratio)),
            self.has_beta_my.then(|| stated("β_my", self.beta_my, Ratio)),
            diagram.end_moments_alone.then(|| "end moments alone on the segment".into()),
        ];
        let ratios: Vec<String> = ratios.into_iter().flatten().collect();
        (self.compression > 0.0 && !ratios.is_empty()).then(|| {
            format!(
                "With {}, a compact, doubly symmetric section with k_f = 1 takes the higher tier \
                 of Clause 8.4.",
                ratios.join(" and ")
            )
        })
    }

    fn of_connection(&self) -> Option<String> {
        let k_t =
            (self.tension > 0.0 && self.tie_k_t > 0.0).then(|| stated("k_t", self.tie_k_t, Ratio));
        let Some(leg) = Leg::of_code(self.through_leg) else {
            return Some(match k_t {
                Some(k_t) => format!("Axial force causes no moment; in tension {k_t}."),
                None => "Axial force is concentric; in tension k_t = 1.".into(),
            });
        };
        let chord = match self.opposite_sides {
            false => "one side of the chord".into(),
            true if self.chord_thickness > 0.0 => {
                format!(
                    "opposite sides of a chord with {}",
                    stated("t_c", self.chord_thickness, Mm)
                )
            }
            true => "opposite sides of a chord as thick as the angle".into(),
        };
        let strut = (self.compression > 0.0).then(|| {
            format!(
                " As a strut it is welded or twice bolted at each end, its length is the greater \
                 of l_ex and l_ey, and like web members are on {chord}."
            )
        });
        let (leg, k_t) = (leg.name(), k_t.map(|k_t| format!(", with {k_t}")).unwrap_or_default());
        Some(format!("The angle is connected by its {leg} leg{k_t}.{}", strut.unwrap_or_default()))
    }

    fn of_holes(&self) -> Option<String> {
        let size = match self.hole_diameter > 0.0 {
            true => stated("d_h", self.hole_diameter, Mm),
            false => "the standard size".into(),
        };
        let plate = Plate::of_code(self.holes_in).map_or("thickest plate", Plate::name);
        let holes = [
            (self.flange_holes > 0.0)
                .then(|| format!("{} in the tension flange", self.flange_holes)),
            (self.holes > 0.0)
                .then(|| format!("{} in all on the tie's worst path, in the {plate}", self.holes)),
        ];
        let holes: Vec<String> = holes.into_iter().flatten().collect();
        let filled = if self.compression > 0.0 { " In compression, bolts fill them." } else { "" };
        Some(match holes.is_empty() {
            true => "There are no holes.".into(),
            false => format!("Holes, of {size}: {}.{filled}", holes.join("; ")),
        })
    }

    fn of_angle_beam(&self) -> Option<String> {
        let leg = Leg::of_code(self.along_leg)?.name();
        let is_held = self.has_l_e && self.l_e == 0.0;
        let held = if is_held { "held sideways all along" } else { "free to move sideways" };
        Some(format!("The angle is loaded in the plane of its {leg} leg, and is {held}."))
    }

    fn of_bearing(&self) -> Option<String> {
        let place = if self.interior { "within the span" } else { "at an end" };
        let held = if self.one_flange_held { "only one flange" } else { "both flanges" };
        let shear = if self.interior { "Half of it" } else { "It" };
        (self.reaction > 0.0).then(|| {
            format!(
                "R* bears {place}, on {}, with {held} held sideways and no stiffener. {shear} is \
                 also a shear.",
                stated("b_s", self.b_s, Mm)
            )
        })
    }

    fn of_stiffeners(&self) -> Option<String> {
        (self.stiffener_spacing > 0.0).then(|| {
            let spacing = stated("s", self.stiffener_spacing, Mm);
            format!("A welded web has stiffeners at {spacing}, and no tension field.")
        })
    }

    fn of_span(&self, diagram: &Diagram<f64>) -> Option<String> {
        let loads = match self.service_load > 0.0 {
            true => format!(
                "The service load is {} kN in total ({} kN/m), self-weight included",
                Rounded::trimmed(self.service_load / KN.size(), 6),
                Rounded::trimmed(self.service_load / self.span, 4)
            ),
            false => "Self-weight is not deducted from the loads".into(),
        };
        let span = match diagram.is_cantilever && self.service_load > 0.0 {
            true => "A cantilever with a fixed root,",
            false => "A simple span",
        };
        (self.span > 0.0).then(|| {
            format!(
                "{span} {} under uniform load, with deflection within L/{} and no yield in \
                 service. {loads}.",
                stated("L", self.span, M),
                Rounded::exact(self.deflection_limit)
            )
        })
    }
}
