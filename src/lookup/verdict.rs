//! From a list of checks to the one that governs. The names of each list carry its own prefix.

use super::book::Step;

/// A name, a clause by its 2020 number, when it is called for, and its utilisation. That is a
/// number, "not covered" or "no capacity".
pub struct Check(pub &'static str, pub &'static str, pub &'static str, pub &'static str);

impl Check {
    pub fn step(&self, prefix: &str) -> Step {
        let Self(title, _, when, utilisation) = self;
        Step::new(
            format!("{prefix}u_{}", title.replace([' ', '-'], "_")),
            format!("Utilisation: {title}"),
            format!(r#"IF({prefix}ready,IF({when},{utilisation},""),"")"#),
        )
    }
}

/// The place of the governing check, its utilisation, and whether all pass. A pass needs a number.
pub fn steps(p: &str) -> [Step; 3] {
    [
        Step::new(
            format!("{p}worst"),
            "Which check governs",
            format!(
                "IFERROR(MATCH(\"not covered\",{p}checks,0),IFERROR(MATCH(\"no \
                 capacity\",{p}checks,0),IF(COUNT({p}checks)=0,0,MATCH(MAX({p}checks),{p}checks,\
                 0))))"
            ),
        ),
        Step::new(
            format!("{p}utilisation"),
            "Governing utilisation",
            format!(r#"IF({p}worst>0,INDEX({p}checks,{p}worst),"")"#),
        ),
        Step::new(
            format!("{p}passes"),
            "Every check passes",
            format!("IF(ISNUMBER({p}utilisation),{p}utilisation<=1,FALSE)"),
        ),
    ]
}
