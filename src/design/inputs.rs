//! What a member must carry, and how it is restrained and connected.

use super::fields::{Field, flat};

flat! {
    /// In N and mm. An action is a size, with no sign. A number that is not given is zero, and
    /// has a truth beside it where zero means something. A choice is its `code`.
    pub struct Design;
    numbers {
        moment: "moment", "M*_x", KNm, "design moment about x";
        moment_y: "moment_y", "M*_y", KNm, "design moment about y";
        shear: "shear", "V*", KN, "design shear along the web";
        compression: "compression", "N*_c", KN, "design compression";
        tension: "tension", "N*_t", KN, "design tension";
        reaction: "reaction", "R*", KN, "design bearing force";
        service_load: "service_load", "W", KN, "uniform service load, in total";

        l_e: "l_e", "l_e", M, "effective length for lateral buckling";
        l_ex: "l_ex", "l_ex", M, "effective length in compression, about x";
        l_ey: "l_ey", "l_ey", M, "effective length in compression, about y";
        alpha_m: "alpha_m", "α_m", Ratio, "moment modification factor";
        span: "span", "L", M, "span";
        deflection_limit: "deflection_limit", "n", Ratio, "the span over the greatest deflection";
        b_s: "b_s", "b_s", Mm, "stiff bearing length";
    }
    truths {
        interior: "R* bears within the span";
    }
}
