//! Dimensions, section properties, and the properties that depend on the grade.

use super::definition::Kind::{Given, Property};
use super::registry::Registry;
use super::value::{Reading, Value};
use crate::as4100::{Axis, Member};
use crate::expression::Number;
use crate::notation::Unit::{self, *};
use crate::section::{AxisProperties, Dimension, Family, Properties, Shape};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    dimensions(r);
    geometry(r);
    about_axes(r);
    by_grade(r);
}

fn dimensions<N: Number>(r: &mut Registry<N>) {
    let is_tube = |m: &Member| matches!(m.section.shape, Shape::Rectangular { .. });
    for dimension in Dimension::ALL {
        let words = if dimension == Dimension::R1 { "root radius" } else { dimension.in_words() };
        let title = words[..1].to_uppercase() + &words[1..];
        r.of_section(
            Given.named(dimension.name(), dimension.symbol(Family::UB), Mm, &title),
            move |m| {
                let mm = m.section.shape.dimensions().get(dimension)?;
                (mm > 0.0 && !(dimension == Dimension::R1 && is_tube(m))).then_some(mm)
            },
        );
    }
    r.of_section(Given.named("ro", "r_o", Mm, "Outside corner radius"), |m| {
        match m.section.shape {
            Shape::Rectangular { ro, .. } => Some(ro),
            _ => None,
        }
    });
    r.of_member(Given.named("d1", "d_1", Mm, "Clear depth of the web"), |m, _| {
        Some(m.sizes.web?.d1)
    });
}

type Read = fn(&Properties) -> Option<f64>;

fn geometry<N: Number>(r: &mut Registry<N>) {
    const SPECS: [(&str, &str, Unit, &str, Read); 10] = [
        ("Ag", "A_g", Mm2, "Gross area", |p| Some(p.ag)),
        ("C", "C", ThousandMm3, "Torsion modulus", |p| p.c),
        ("Iw", "I_w", BillionMm6, "Warping constant", |p| p.iw),
        ("xo", "x_o", Mm, "From the centroid to the shear centre", |p| p.xo),
        ("ZyL", "Z_yL", ThousandMm3, "Elastic modulus about y, at the web", |p| {
            p.xo.map(|_| p.y.i / p.y.near)
        }),
        ("ZyR", "Z_yR", ThousandMm3, "Elastic modulus about y, at the toes", |p| {
            p.xo.map(|_| p.y.i / p.y.far)
        }),
        ("ZxF", "Z_xF", ThousandMm3, "Elastic modulus about x, at the flange", |p| {
            p.beta_x.map(|_| p.x.i / p.x.near)
        }),
        ("beta_x", "β_x", Mm, "Monosymmetry constant, flange compressed", |p| p.beta_x),
        ("tan_alpha", "tan α", Ratio, "Slope of the x axis to the short leg", |p| {
            p.legs.map(|_| p.alpha.tan())
        }),
        ("yB", "y_B", Mm, "From the back of the short leg to the centroid", |p| {
            p.legs.map(|_| p.centroid.y)
        }),
    ];
    r.of_section(Property.named("mass", "Mass", KgPerM, "Mass per metre"), |m| {
        Some(m.section.mass())
    });
    r.of_member(Property.named("J", "J", ThousandMm4, "Torsion constant"), |m, _| Some(m.sizes.j));
    for (name, symbol, unit, title, read) in SPECS {
        r.of_section(Property.named(name, symbol, unit, title), move |m| {
            read(&m.section.properties)
        });
    }
    r.of_section(
        Property.named("xL", "x_L", Mm, "From the back of the web or long leg to the centroid"),
        |m| {
            matches!(m.section.shape, Shape::Channel(_) | Shape::Angle { .. })
                .then_some(m.section.properties.centroid.x)
        },
    );
    r.of_section(
        Property.named("yc", "y_c", Mm, "From the outer face of the top flange to the centroid"),
        |m| {
            let shape = &m.section.shape;
            (matches!(shape, Shape::Tee(_)) || shape.unequal_girder().is_some())
                .then_some(m.section.properties.x.near)
        },
    );
}

fn about_axes<N: Number>(r: &mut Registry<N>) {
    type About = fn(&Properties) -> Option<AxisProperties>;
    type Pick = fn(AxisProperties, f64) -> f64;
    const AXES: [(&str, About); 4] = [
        ("x", |p| Some(p.x)),
        ("y", |p| Some(p.y)),
        ("n", |p| Some(p.legs?.0)),
        ("p", |p| Some(p.legs?.1)),
    ];
    const SPECS: [(&str, Unit, &str, Pick); 4] = [
        ("I", MillionMm4, "Second moment of area", |about, _| about.i),
        ("Z", ThousandMm3, "Least elastic modulus", |about, _| about.z),
        ("S", ThousandMm3, "Plastic modulus", |about, _| about.s),
        ("r", Mm, "Radius of gyration", |about, area| (about.i / area).sqrt()),
    ];
    for (axis, about) in AXES {
        for (letter, unit, title, pick) in SPECS {
            let (name, symbol, title) = (
                format!("{letter}{axis}"),
                format!("{letter}_{axis}"),
                format!("{title} about {axis}"),
            );
            let is_also_diagonal = name == "Zn";
            r.of_section(Property.named(&name, &symbol, unit, &title), move |m| {
                let p = &m.section.properties;
                about(p)
                    .map(|about| pick(about, p.ag))
                    .or(p.z_diagonal.filter(|_| is_also_diagonal))
            });
        }
    }
}

fn by_grade<N: Number>(r: &mut Registry<N>) {
    let strength = |name, symbol, title| Given.named(name, symbol, MPa, title).clause("2.1");
    r.of_member(strength("fyf", "f_yf", "Yield stress of the flange"), |m, _| Some(m.steel.fyf));
    r.of_member(strength("fyw", "f_yw", "Yield stress of the web"), |m, _| Some(m.steel.fyw));
    r.of_member(strength("fy", "f_y", "Yield stress used in design"), |m, _| Some(m.steel.fy));
    r.of_member(strength("fu", "f_u", "Tensile strength"), |m, _| Some(m.steel.fu));
    r.of_member(Property.named("kf", "k_f", Ratio, "Form factor").clause("6.2.2"), |m, _| {
        Some(m.squash.k_f)
    });
    let alpha_b = Given.named("alpha_b", "α_b", Ratio, "Member section constant").clause("6.3.3");
    r.of_member(alpha_b, |m, _| Some(m.squash.alpha_b));
    for axis in [Axis::X, Axis::Y] {
        let (name, symbol) =
            (format!("class_{}", axis.letter()), format!("Class_{}", axis.letter()));
        let title = format!(
            "Compactness about {}: compact (C), non-compact (N) or slender (S)",
            axis.letter()
        );
        r.of_member(Property.named(&name, &symbol, Ratio, &title).clause("5.2.2"), move |m, _| {
            let worst = m.ways_about(axis).map(|bending| bending.class).max()?;
            let caveats = m.ways_about(axis).map(|bending| bending.z_e.caveats()).collect();
            Some(Value { reading: Reading::<N>::Class(worst), mark: None, caveats })
        });
    }
    let z_e = Property
        .named("Ze@#", "Z_e@#", ThousandMm3, "Effective section modulus about @")
        .clause("5.2");
    r.by_way(z_e, &[Axis::X, Axis::Y], |_, bending, _| Some(bending.z_e));
}
