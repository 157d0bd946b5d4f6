//! Our symbols spelt in ASCII. Excel on Windows reads a CSV file in its own code page.

const SPELT: &[(char, &str)] = &[
    ('φ', "phi"),
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('Σ', "sum "),
    ('√', "sqrt"),
    ('·', "*"),
    ('×', "x"),
    ('−', "-"),
    ('–', "-"),
    ('—', "-"),
    ('≤', "<="),
    ('≥', ">="),
    ('≈', "~"),
    ('±', "+/-"),
    ('°', " deg"),
    ('…', "..."),
    ('‘', "'"),
    ('’', "'"),
    ('“', "\""),
    ('”', "\""),
    ('→', "->"),
    ('\u{a0}', " "),
    ('\u{202f}', " "),
    ('\u{2009}', " "),
    ('∞', "infinity"),
    ('⁻', "-"),
    ('⁰', "0"),
    ('¹', "1"),
    ('²', "2"),
    ('³', "3"),
    ('⁴', "4"),
    ('⁵', "5"),
    ('⁶', "6"),
    ('⁷', "7"),
    ('⁸', "8"),
    ('⁹', "9"),
];

/// `φM_b over 10⁶` as `phiM_b over 10^6`. A user's other letters stay as they are.
pub fn in_ascii(text: &str) -> String {
    let (mut spelt, mut was_raised) = (String::with_capacity(text.len()), false);
    for c in text.chars() {
        let is_raised = matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '⁻');
        if is_raised && !was_raised {
            spelt.push('^');
        }
        was_raised = is_raised;
        match SPELT.iter().find(|(symbol, _)| !c.is_ascii() && *symbol == c) {
            Some((_, letters)) => spelt.push_str(letters),
            None => spelt.push(c),
        }
    }
    spelt
}

#[cfg(test)]
mod tests {
    #[test]
    fn our_symbols_are_spelt_and_a_users_letters_are_kept() {
        assert_eq!(
            super::in_ascii("φM_b ≤ 2×10⁻¹² mm⁴ – Träger"),
            "phiM_b <= 2x10^-12 mm^4 - Träger"
        );
    }
}
