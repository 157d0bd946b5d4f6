//! The member rules of AS 4100 as spreadsheet formulas. Each is written once, and serves the
//! chosen section, every row of the selector and every point of the charts.
//!
//! Lengths are in m, forces in kN and moments in kNm; a section's data are in N and mm.

use super::book::Step;
use super::verdict::Check;
use crate::as4100::expand;

/// A name, a title and a formula. `#` is each side that can be compressed, and `@` each axis.
type Pattern = (&'static str, &'static str, &'static str);

const OF_SECTION: &[Pattern] = &[
    ("r_@", "r_@ (mm)", "SQRT(I_@/A_g)"),
    ("phi_Msx_#", "φM_sx, side # (kNm)", "phi_steel*f_y*Z_ex_#/10^6"),
    ("phi_Msx", "φM_sx, the lesser (kNm)", "MIN(phi_Msx_1,phi_Msx_2)"),
    ("phi_Msy", "φM_sy (kNm)", "phi_steel*f_y*Z_ey/10^6"),
    ("phi_Ns", "φN_s (kN)", "phi_steel*k_f*A_g*f_y/1000"),
    ("phi_Nt", "φN_t (kN)", "phi_steel*A_g*MIN(f_y,0.85*f_u)/1000"),
];

const BY_LENGTH: &[Pattern] = &[
    ("P_y", "π²EI_y/l_e² (N)", r#"IF(AND(buckles,l_e>=0.001),PI()^2*E_steel*I_y/(1000*l_e)^2,"")"#),
    (
        "M_o_#",
        "M_o, side # (kNm)",
        "IF(ISNUMBER(P_y),SQRT(P_y)*(SQRT(G_steel*J_t+P_y*I_w_#/I_y+beta_x_#^2*P_y/4)+beta_x_#*\
         SQRT(P_y)/2)/10^6,\"no buckling\")",
    ),
    (
        "alpha_s_uncapped_#",
        "α_s before its cap, side #",
        "IF(ISNUMBER(P_y),0.6*(SQRT((phi_Msx_#/phi_steel/M_o_#)^2+3)-phi_Msx_#/phi_steel/M_o_#),1)",
    ),
    (
        "phi_Mb_#",
        "φM_b, side # (kNm)",
        "IF(ISNUMBER(P_y),MIN(alpha_m*alpha_s_uncapped_#,1),1)*phi_Msx_#",
    ),
    ("phi_Mb", "φM_b, the lesser (kNm)", "MIN(phi_Mb_1,phi_Mb_2)"),
    ("lambda_n@", "λ_n about @", "1000*l_e@/r_@*SQRT(k_f*f_y/250)"),
    (
        "lambda_@",
        "λ about @",
        "lambda_n@+alpha_b*2100*(lambda_n@-13.5)/(lambda_n@^2-15.3*lambda_n@+2050)",
    ),
    (
        "xi_@",
        "ξ about @",
        r#"IF(lambda_@>13.5,((lambda_@/90)^2+1+0.00326*(lambda_@-13.5))/(2*(lambda_@/90)^2),"")"#,
    ),
    (
        "alpha_c@",
        "α_c about @",
        "IF(lambda_@>13.5,MIN(1,xi_@*(1-SQRT(1-(90/(xi_@*lambda_@))^2))),1)",
    ),
    ("phi_Nc@", "φN_c@ (kN)", "alpha_c@*phi_Ns"),
];

const BY_ACTIONS: &[Pattern] = &[
    (
        "phi_Rb_end",
        "φR_b at an end (kN)",
        "IF(ISNUMBER(phi_rby_end),MIN(phi_rby_end*(b_s+s_y_end),phi_rbb_end*(b_s+s_b_end))/1000,\"\
         not covered\")",
    ),
    (
        "phi_Rb_int",
        "φR_b in the interior (kN)",
        "IF(ISNUMBER(phi_rby_int),MIN(phi_rby_int*(b_s+s_y_int),phi_rbb_int*(b_s+s_b_int))/1000,\"\
         not covered\")",
    ),
    ("phi_Rb", "φR_b where R* bears (kN)", "IF(bears_at=1,phi_Rb_end,phi_Rb_int)"),
    (
        "W_deflection",
        "Service load at the deflection limit (kN)",
        r#"IF(span>0,384*E_steel*I_x/(5*deflection_limit*(1000*span)^2)/1000,"")"#,
    ),
    ("W_yield", "Service load at first yield (kN)", r#"IF(span>0,8*Z_x*f_y/span/10^6,"")"#),
    ("n_axial", "N*/φN_s, or N*/φN_t", "IF(compression>0,compression/phi_Ns,tension/phi_Nt)"),
    (
        "phi_Mrx",
        "φM_rx (kNm)",
        "phi_Msx*MAX(0,MIN(1,IF(compression>0,gain_x,IF(higher_tier_x,1.18,1))*(1-n_axial)))",
    ),
    (
        "phi_Mry",
        "φM_ry (kNm)",
        "phi_Msy*MAX(0,MIN(1,IF(higher_tier_y,IF(ISNUMBER(tube_width),1.18*(1-n_axial),1.19*\
         (1-n_axial^2)),1-n_axial)))",
    ),
    ("phi_Mi@", "φM_i@ (kNm)", "IF(compression>0,phi_Ms@*MAX(0,1-compression/phi_Nc@),phi_Mr@)"),
    (
        "phi_Mox",
        "φM_ox (kNm)",
        "IF(compression>0,phi_Mb*MAX(0,1-compression/phi_Ncy),MIN(phi_Mb*(1+n_axial),phi_Mrx))",
    ),
    ("gamma_n", "γ", "MIN(1.4+n_axial,2)"),
];

/// Each gives nothing until the inputs are sound.
fn steps(patterns: &[Pattern]) -> Vec<Step> {
    let each = |&(name, title, formula): &Pattern| {
        let count = if name.contains(['#', '@']) { 2 } else { 1 };
        [("x", "1"), ("y", "2")].into_iter().take(count).map(move |(axis, side)| {
            let fill = |text| expand(text, axis, side);
            let guard = if name.contains('#') && side == "2" { "has_side_2" } else { "ready" };
            Step::new(fill(name), fill(title), format!(r#"IF({guard},{},"")"#, fill(formula)))
        })
    };
    patterns.iter().flat_map(each).collect()
}

/// The steps that depend on the effective lengths, and on no action.
pub fn by_length() -> Vec<Step> {
    steps(BY_LENGTH)
}

/// Every step that leads to the checks.
pub fn all() -> Vec<Step> {
    let sides = Step::new("has_side_2", "The sides differ", "AND(ready,ISNUMBER(Z_ex_2))");
    [vec![sides], steps(OF_SECTION), by_length(), steps(BY_ACTIONS)].concat()
}

/// In the order of the engine's checks, so that the same one is named of two that are equal.
pub const CHECKS: &[Check] = &[
    Check("section moment x", "5.2", "moment>0", "moment/phi_Msx"),
    Check("member moment x", "5.6", "moment>0", "moment/phi_Mb"),
    Check("section moment y", "5.2", "moment_y>0", "moment_y/phi_Msy"),
    Check("member moment y", "5.6", "AND(moment_y>0,wide_tee,l_e>0)", r#""not covered""#),
    Check("shear", "5.11", "shear>0", r#"IF(ISNUMBER(phi_Vv),shear/phi_Vv,"not covered")"#),
    Check(
        "shear with bending",
        "5.12.3",
        "AND(shear>0,moment>0,ISNUMBER(phi_Vv))",
        "shear/(phi_Vv*MIN(1,2.2-1.6*MIN(1,moment/phi_Msx)))",
    ),
    Check("section compression", "6.2", "compression>0", "compression/phi_Ns"),
    Check("member compression x", "6.3", "compression>0", "compression/phi_Ncx"),
    Check("member compression y", "6.3", "compression>0", "compression/phi_Ncy"),
    Check("tension", "7.2", "tension>0", "tension/phi_Nt"),
    Check(
        "combined section x",
        "8.3.2",
        "AND(n_axial>0,moment>0)",
        r#"IF(phi_Mrx>0,moment/phi_Mrx,"no capacity")"#,
    ),
    Check(
        "combined section y",
        "8.3.3",
        "AND(n_axial>0,moment_y>0)",
        r#"IF(phi_Mry>0,moment_y/phi_Mry,"no capacity")"#,
    ),
    Check(
        "biaxial section",
        "8.3.4",
        "AND(moment>0,moment_y>0)",
        "IF(AND(higher_tier_x,higher_tier_y),IF(n_axial<1,(moment/phi_Mrx)^gamma_n+(moment_y/\
         phi_Mry)^gamma_n,\"no capacity\"),n_axial+moment/phi_Msx+moment_y/phi_Msy)",
    ),
    Check(
        "combined in-plane x",
        "8.4.2.2",
        "AND(compression>0,moment>0)",
        r#"IF(phi_Mix>0,moment/phi_Mix,"no capacity")"#,
    ),
    Check(
        "combined out-of-plane",
        "8.4.4",
        "AND(n_axial>0,moment>0)",
        r#"IF(phi_Mox>0,moment/phi_Mox,"no capacity")"#,
    ),
    Check(
        "combined in-plane y",
        "8.4.2.2",
        "AND(compression>0,moment_y>0)",
        r#"IF(phi_Miy>0,moment_y/phi_Miy,"no capacity")"#,
    ),
    Check(
        "biaxial member",
        "8.4.5",
        "AND(moment>0,moment_y>0)",
        "IF(MIN(phi_Mix,phi_Mox,phi_Miy)>0,(moment/MIN(phi_Mix,phi_Mox))^1.4+(moment_y/phi_Miy)^1.\
         4,\"no capacity\")",
    ),
    Check(
        "web bearing",
        "5.13",
        "reaction>0",
        r#"IF(ISNUMBER(phi_Rb),reaction/phi_Rb,"not covered")"#,
    ),
    Check(
        "bearing with bending",
        "5.13.5",
        "AND(reaction>0,moment>0,ISNUMBER(tube_width),ISNUMBER(phi_Rb))",
        "MAX(reaction/phi_Rb,moment/phi_Msx,IF(AND(b_s>=tube_width,tube_web<=30),(1.2*reaction/\
         phi_Rb+moment/phi_Msx)/1.5,0.8*reaction/phi_Rb+moment/phi_Msx))",
    ),
    Check(
        "deflection",
        "3.5.3",
        "service_load>0",
        r#"IF(ISNUMBER(phi_Vv),service_load/W_deflection,"not covered")"#,
    ),
    Check(
        "first yield in service",
        "3.5.3",
        "AND(service_load>0,ISNUMBER(phi_Vv))",
        "service_load/W_yield",
    ),
];
