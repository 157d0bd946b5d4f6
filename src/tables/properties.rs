//! Series 1: dimensions and properties.

use super::declaration::Declaration;
use super::scope::Scope;
use crate::as4100::Axis::{X, Y};
use crate::job::Series::Properties;
use crate::section::Family::{self, *};

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let mut tables = vec![of_section(s), for_design(s)];
    tables.extend(s.family.is_angle().then(about_legs));
    tables
}

fn of_section(s: &Scope) -> Declaration {
    let (dimensions, centroid) = match s.family {
        PFC => ("d b tf tw r1", "xL xo"),
        EA | UA => ("d b t r1 r2", "tan_alpha"),
        CHS | RB | SB | FL => ("d t", ""),
        RHS | SHS => ("d b t ro", ""),
        UB | UC | WB | WC | PG | TFB | BT | CT => ("d b tf b2 tf2 tw r1 r2 d1", "yc"),
    };
    let mut table = Declaration::new(Properties, 1, "Dimensions and section properties")
        .short("Properties")
        .columns("mass")
        .group("Dimensions", dimensions)
        .columns("Ag")
        .columns(centroid)
        .group(&s.about(X), "Ix Zx ZxF Sx rx");
    table = match s.family {
        CHS | RB | SB => table,
        SHS => table.columns("Zn").note("Z_n is about a diagonal."),
        PFC => table.group(&s.about(Y), "Iy ZyL ZyR Sy ry").also("Zy", &[]),
        _ => table.group(&s.about(Y), "Iy Zy Sy ry"),
    };
    table
        .group("Torsion", "J C Iw")
        .columns("beta_x")
        .note(
            "Properties are integrated over the true outline, with its radii, unless the workbook \
             supplies them. The mass is the nominal one where the designation or the workbook \
             gives it, and otherwise the area at 7850 kg/m³.",
        )
        .note_if(!of_shape(s.family).is_empty(), of_shape(s.family))
}

fn of_shape(family: Family) -> &'static str {
    match family {
        PFC => {
            "x_L runs from the back of the web to the centroid, and x_o from the centroid to the \
             shear centre. Z_yL is at the web and Z_yR at the toes."
        }
        BT | CT => {
            "y_c runs from the outer face of the flange to the centroid. Z_x is at the tip of the \
             stem and Z_xF at the flange. β_x is for the flange in compression. The x axis is \
             always parallel to the flange."
        }
        EA | UA => {
            "d is the long leg and t the actual thickness. α is the angle from the short leg to \
             the x axis. Each Z is the least about its axis."
        }
        TFB => {
            "The inner faces of the flanges slope at 8°, and t_f is measured halfway along the \
             outstand."
        }
        PG => {
            "b_2 and t_f2 are the bottom flange where it differs; y_c then runs from the top to \
             the centroid, Z_x is the lesser modulus, and I_w is for the top flange in \
             compression. Welds add no area."
        }
        WB | WC => "Welds add no area.",
        RHS | SHS => "r_o is the outside corner radius, and C the torsion modulus.",
        CHS => "C is the torsion modulus.",
        FL => "The flat stands on its edge: d is its width, and x its major axis.",
        UB | UC | RB | SB => "",
    }
}

fn for_design(s: &Scope) -> Declaration {
    let table = Declaration::new(Properties, 2, "Properties for design")
        .short("For design")
        .columns("mass");
    let has_one_thickness = !s.family.is_flanged();
    let mut table = match has_one_thickness {
        true => table.group("Strength", "fy fu").also("fyf", &[]).also("fyw", &[]),
        false => table.group("Strength", "fyf fyw fy fu"),
    }
    .group("Compression", "kf alpha_b");
    for &axis in s.axes() {
        let class = format!("class_{}", axis.letter());
        table = table
            .column(&s.about(axis), "Class", &class, None)
            .group(&s.about(axis), &s.names("Ze@#", axis));
    }
    table
        .note(
            "Class C is compact, N non-compact and S slender. Where the two ways of bending \
             differ, it is the worse.",
        )
        .note_if(
            !has_one_thickness,
            "f_y, the lesser of f_yf and f_yw, sets every plate slenderness. f_yw serves only \
             shear and bearing.",
        )
        .note_if(!s.endings().is_empty(), s.endings())
}

fn about_legs() -> Declaration {
    Declaration::new(Properties, 3, "Section properties about the leg axes")
        .short("About the legs")
        .columns("mass")
        .group("Centroid", "xL yB")
        .group("About n (parallel to the short leg)", "In Zn Sn rn")
        .group("About p (parallel to the long leg)", "Ip Zp Sp rp")
        .note(
            "x_L runs from the back of the long leg to the centroid, and y_B from the back of the \
             short leg. Each Z is the least about its axis.",
        )
        .note(
            "n and p are not principal axes: a free angle that is loaded parallel to a leg bends \
             about both x and y.",
        )
}
