use super::*;
use crate::notation::Unit::{KN, Mm, Ratio};

static DOUBTED: Caveat = Caveat::new(Standing::Unconfirmed, "the long branch");

fn capacity<N: Number>(l: N) -> N {
    let lambda = step("1.1", "λ", Ratio, l / 20.0);
    let long = step("1.2", "α", Ratio, (50.0 / lambda).squared().resting_on(&DOUBTED));
    let alpha = N::choose(lambda.above(50.0), long, N::from(1.0).case("stocky"));
    let buckles = (alpha * N::PHI * 2e5).case("buckling governs");
    step("1.3", "φN", KN, buckles.min(N::from(9e4).case("the cap governs")))
}

fn lines(l: f64) -> Vec<String> {
    let steps = scoped(|| working(&[capacity(Expr::given("l", Mm, l, "length"))]));
    let line = |step: Step| {
        let sides = [step.formula, step.substituted].into_iter().flatten();
        let sides: String = sides.map(|side| format!(" = {side}")).collect();
        format!("{}{sides} = {} [{}]", step.symbol, step.value, step.note.unwrap_or_default())
    };
    steps.into_iter().map(line).collect()
}

#[test]
fn the_working_shows_the_side_taken_and_the_case_that_governs() {
    assert_eq!(
        lines(2000.0),
        [
            "φ = 0.9 [capacity factor, Table 3.4]",
            "l = 2000 [length]",
            "λ = l/20 = 2000/20 = 100 []",
            "α = (50/λ)² = (50/100)² = 0.25 []",
            "φN = min(α·φ·200000, 90000) = min(0.25 × 0.9 × 200000, 90000) = 45 [buckling governs]",
        ]
    );
    let stocky = lines(0.0);
    assert!(stocky.len() == 4 && stocky[3].ends_with("= 90 [the cap governs]"), "{stocky:?}");
}

#[test]
fn a_caveat_reaches_only_the_results_that_rest_on_it() {
    let notes = ["Confirmed by no printed value: the long branch."];
    assert_eq!(capacity(Noted::from(2000.0)).caveats().notes(), notes);
    assert_eq!(scoped(|| capacity(Expr::from(2000.0)).caveats()).notes(), notes);
    assert!(capacity(Noted::from(500.0)).caveats().is_empty());
    assert_eq!([0.0, 2000.0].map(capacity), [9e4, 4.5e4]);
}

#[test]
fn brackets_keep_the_order_of_operations() {
    let [a, b, c] = [("a", -2.0), ("b", 3e6), ("c", 4.0)].map(|(s, x)| Expr::given(s, Mm, x, ""));
    for (expr, symbols, numbers) in [
        (c - (a + b), "c − (a + b)", "4 − (-2 + 3×10⁶)"),
        (c + a * (b - c), "c + a·(b − c)", "4 + (-2) × (3×10⁶ − 4)"),
        (c / (a / c) / b, "c/(a/c)/b", "4/((-2)/4)/(3×10⁶)"),
        ((b + c) / (c * c), "(b + c)/(c·c)", "(3×10⁶ + 4)/(4 × 4)"),
        (a.squared().pow(1.4) / b.sqrt(), "(a²)^1.4/√b", "((-2)²)^1.4/√(3×10⁶)"),
        (c * -(b + c).cos(), "c·(−cos(b + c))", "4 × (−cos(3×10⁶ + 4))"),
        (a.min(b).min(c.max(1.0)), "min(a, b, max(c, 1))", "min(-2, 3×10⁶, max(4, 1))"),
    ] {
        let step = working(&[expr.named("", "x", Mm)]).pop().unwrap();
        let text = [step.formula, step.substituted].map(|side| side.unwrap().to_string());
        assert_eq!(text, [symbols, numbers]);
    }
}

#[test]
fn a_limit_that_is_not_a_number_is_never_passed_over() {
    for (a, b) in [(f64::NAN, 1.0), (1.0, f64::NAN)] {
        assert!(Number::min(a, b).is_nan() && Number::max(a, b).is_nan());
    }
}

#[test]
fn a_truth_about_an_input_may_hold() {
    assert!(Expr::may_hold((2.0 * Expr::input("moment")).above(0.0)));
    assert!(!Expr::may_hold(Expr::from(0.0).above(0.0)));
}
