//! Evaluates a formula as a checker would, knowing nothing of the code that wrote it.

/// A number, and how far the rounding of the numbers that made it could have moved it.
#[derive(Clone, Copy, Debug)]
pub struct Approximate {
    pub value: f64,
    pub error: f64,
}

impl Approximate {
    /// `f` at the two values, with the furthest that it strays at the corners of their ranges.
    fn combine(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        let value = f(self.value, other.value);
        let corners = [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)]
            .map(|(a, b)| f(self.value + a * self.error, other.value + b * other.error));
        Self {
            value,
            error: corners.iter().map(|corner| (corner - value).abs()).fold(0.0, f64::max),
        }
    }

    fn map(self, f: impl Fn(f64) -> f64) -> Self {
        self.combine(self, |a, _| f(a))
    }
}

struct Parser<'a> {
    rest: &'a str,
    /// The relative error of each number and symbol.
    precision: f64,
    symbols: &'a dyn Fn(&str) -> Option<f64>,
}

pub fn evaluate(
    text: &str,
    precision: f64,
    symbols: &dyn Fn(&str) -> Option<f64>,
) -> Option<Approximate> {
    let mut parser = Parser { rest: text, precision, symbols };
    parser.sum().filter(|_| parser.rest.is_empty())
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let text = self.rest.trim_start();
        let (taken, rest) = text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()));
        self.rest = rest;
        taken
    }

    fn sum(&mut self) -> Option<Approximate> {
        let mut sum = self.product()?;
        loop {
            sum = match () {
                () if self.eat("+") => sum.combine(self.product()?, |a, b| a + b),
                () if self.eat("−") => sum.combine(self.product()?, |a, b| a - b),
                () => return Some(sum),
            };
        }
    }

    fn product(&mut self) -> Option<Approximate> {
        let mut product = self.power()?;
        loop {
            product = match () {
                () if self.eat("·") || self.eat("×") => {
                    product.combine(self.power()?, |a, b| a * b)
                }
                () if self.eat("/") => product.combine(self.power()?, |a, b| a / b),
                () => return Some(product),
            };
        }
    }

    fn power(&mut self) -> Option<Approximate> {
        const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
        let base = self.atom()?;
        if self.eat("^") {
            return Some(base.combine(self.atom()?, f64::powf));
        }
        let digits = self.take(|c| RAISED.contains(c)).chars();
        let digits = digits.filter_map(|c| RAISED.chars().position(|raised| raised == c));
        let exponent = digits.reduce(|high, low| 10 * high + low).unwrap_or(1);
        // The 10 of a power of ten is exact.
        let base = if base.value == 10.0 && exponent > 2 {
            Approximate { error: 0.0, ..base }
        } else {
            base
        };
        Some(base.map(|base| base.powi(exponent as i32)))
    }

    fn atom(&mut self) -> Option<Approximate> {
        if self.eat("-") {
            return Some(self.power()?.map(|value| -value));
        } else if self.eat("√") {
            return Some(self.atom()?.map(f64::sqrt));
        } else if self.eat("(") {
            return self.sum().filter(|_| self.eat(")"));
        }
        for (name, pick) in [("min(", f64::min as fn(f64, f64) -> f64), ("max(", f64::max)] {
            if self.eat(name) {
                let mut picked = self.sum()?;
                while self.eat(",") {
                    picked = picked.combine(self.sum()?, pick);
                }
                return self.eat(")").then_some(picked);
            }
        }
        let value = match self.take(|c| c.is_alphabetic() || c.is_ascii_digit() || "_.".contains(c))
        {
            "π" => std::f64::consts::PI,
            word => word.parse().ok().or_else(|| (self.symbols)(word))?,
        };
        Some(Approximate { value, error: value.abs() * self.precision })
    }
}

#[test]
fn it_follows_the_usual_order_and_refuses_what_it_does_not_know() {
    let value = |text| evaluate(text, 0.0, &|name| (name == "t_f").then_some(4.0)).map(|a| a.value);
    assert_eq!(value("2 + 3·t_f²/8 − √(6 + 3)"), Some(5.0));
    assert_eq!(value("min(7, 1.5×10³/(2 × 250), 9) × (-2)"), Some(-6.0));
    assert_eq!([value("2·t_w"), value("(1 + 2"), value("1 2")], [None; 3]);
}
