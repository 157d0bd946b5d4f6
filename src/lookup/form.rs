//! Laying out a page: two panes of inputs and results, a line to each, under a verdict.

use std::ops::RangeInclusive;

use super::book::{Book, Cell, Content, Look, Page, Rule, Step};
use super::formula::{Value, quoted};
use super::verdict::{self, Check};
use crate::job::Job;
use crate::notation::Unit;
use crate::select::MOST_ACTION;

/// The widths of a page's columns, in pixels.
pub const WIDTHS: [u32; 12] = [168, 44, 76, 76, 46, 46, 12, 168, 44, 84, 46, 50];
pub const WHOLE_WIDTH: RangeInclusive<u16> = 0..=11;
/// The characters that a line of a note holds.
const NOTE_LINE: usize = 165;

/// A pane's columns: the title, the symbol, then values up to the unit, and the clause.
#[derive(Clone, Copy)]
pub struct Pane {
    pub first: u16,
    pub last: u16,
}

pub const LEFT: Pane = Pane { first: 0, last: 5 };
pub const RIGHT: Pane = Pane { first: 7, last: 11 };

/// A title and a symbol, as markup; a unit; and a clause by its 2020 number.
#[derive(Clone, Copy)]
pub struct Line(pub &'static str, pub &'static str, pub Unit, pub &'static str);

pub struct Form<'b, 'a> {
    pub book: &'b mut Book<'a>,
    pub job: &'b Job,
    pub page: Page,
    pub pane: Pane,
    pub row: u32,
    /// The names of the inputs since the last `finish_inputs`.
    inputs: Vec<String>,
}

impl<'b, 'a> Form<'b, 'a> {
    pub fn new(book: &'b mut Book<'a>, job: &'b Job, name: &'static str, title: &str) -> Self {
        let page = Page { name, cells: Vec::new(), charts: None };
        let mut form = Self { book, job, page, pane: LEFT, row: 0, inputs: Vec::new() };
        let title = format!("{title}, to {}", job.edition.title());
        form.put(WHOLE_WIDTH, Look::Title, Content::Plain(title)).lines = 2;
        form.row += 1;
        for (label, at, entry) in [("Job and member", 0, 1..=5), ("By, and date", 7, 8..=11)] {
            form.markup(at..=at, Look::Label, label);
            form.put(entry, Look::TextInput, Content::Input(Value::Blank, Rule::AnyText));
        }
        form.row += 2;
        form
    }

    pub fn put(&mut self, columns: RangeInclusive<u16>, look: Look, content: Content) -> &mut Cell {
        let cell = Cell { row: self.row, columns, lines: 1, look, name: None, content };
        self.page.cells.push_mut(cell)
    }

    pub fn markup(&mut self, columns: RangeInclusive<u16>, look: Look, text: &str) {
        self.put(columns, look, Content::Markup(text.into()));
    }

    pub fn formula(&mut self, columns: RangeInclusive<u16>, look: Look, step: Step) -> &mut Cell {
        let cell = self.put(columns, look, Content::Formula(step.formula));
        cell.name = Some(step.name).filter(|name| !name.is_empty());
        cell
    }

    /// Fills the two panes from the same row, and goes on below the longer.
    pub fn side_by_side(&mut self, left: impl FnOnce(&mut Self), right: impl FnOnce(&mut Self)) {
        let top = self.row;
        left(self);
        let end = std::mem::replace(&mut self.row, top);
        self.pane = RIGHT;
        right(self);
        (self.pane, self.row) = (LEFT, self.row.max(end));
    }

    pub fn heading(&mut self, title: &str) {
        self.markup(self.pane.first..=self.pane.last, Look::Heading, title);
        self.row += 1;
    }

    /// With formulas for the heads of two columns of values, and for what follows them.
    pub fn heading_over(&mut self, title: &str, [one, two, after]: [String; 3]) {
        let Pane { first, last } = self.pane;
        self.markup(first..=first + 1, Look::Heading, title);
        self.put(first + 2..=first + 2, Look::ColumnHead, Content::Formula(one));
        self.put(first + 3..=first + 3, Look::ColumnHead, Content::Formula(two));
        self.put(first + 4..=last, Look::Heading, Content::Formula(after));
        self.row += 1;
    }

    /// Writes all of a line but its values, which take `width` columns.
    fn frame(&mut self, Line(title, symbol, unit, clause): Line, width: u16) {
        let (Pane { first, last }, clause) = (self.pane, self.job.edition.clause(clause));
        let (initial, rest) = title.split_at_checked(1).unwrap_or(("", title));
        self.markup(first..=first, Look::Label, &(initial.to_uppercase() + rest));
        self.markup(first + 1..=first + 1, Look::Label, symbol);
        let after = first + 2 + width;
        if after < last {
            self.markup(after..=last - 1, Look::Aside, unit.printed());
            self.markup(last..=last, Look::Aside, &clause);
        }
    }

    /// A line of one or two results.
    pub fn results(&mut self, line: Line, look: Look, steps: impl IntoIterator<Item = Step>) {
        let first = self.pane.first + 2;
        let mut width = 0;
        for step in steps {
            self.formula(first + width..=first + width, look, step);
            width += 1;
        }
        self.frame(line, width);
        self.row += 1;
    }

    /// A line whose result is empty unless `ready` holds.
    pub fn result(&mut self, line: Line, look: Look, ready: &str, name: &str, formula: &str) {
        self.results(line, look, [Step::new(name, "", format!(r#"IF({ready},{formula},"")"#))]);
    }

    /// A line that shows cells of the working, which move here.
    pub fn show(&mut self, line: Line, look: Look, names: &[&str]) {
        let working = &mut self.book.working;
        let mut take = |name: &&str| match working.iter().position(|step| step.name == *name) {
            Some(place) => working.remove(place),
            None => Step::new("", "", *name),
        };
        let steps: Vec<Step> = names.iter().map(&mut take).collect();
        self.results(line, look, steps);
    }

    /// An input, and the formula that says what is wrong with it. Validation alone is not
    /// enough: it does not stop a paste, a deletion, or a choice that has gone stale.
    fn input(&mut self, line: Line, name: &str, value: Value, rule: Rule, test: Test) {
        let Pane { first, last } = self.pane;
        let (look, end) = match rule {
            Rule::Choice(_) => (Look::TextInput, last),
            _ => (Look::NumberInput, first + 2),
        };
        self.put(first + 2..=end, look, Content::Input(value, rule)).name = Some(name.into());
        self.frame(line, end - first - 1);
        self.row += 1;
        let Test { is_sound, needed, advice } = test;
        let is_sound = match needed {
            "TRUE" => is_sound,
            "FALSE" => format!("IF(ISBLANK({name}),TRUE,{is_sound})"),
            _ => format!("IF(ISBLANK({name}),IF({needed},FALSE,TRUE),{is_sound})"),
        };
        let advice = quoted(&format!("{}: {advice}.", line.0));
        self.book.work(
            &problem_of(name),
            &format!("What is wrong with: {}", line.0),
            format!(r#"IF(IFERROR({is_sound},FALSE),"",{advice})"#),
        );
        self.inputs.push(name.into());
    }

    /// A number, which may be blank unless the formula `needed` holds.
    pub fn number(&mut self, line: Line, name: &str, value: Option<f64>, rule: Rule, needed: &str) {
        let (kind, also, least, most) = match &rule {
            Rule::Whole(range) => {
                let (least, most) = ((*range.start()).into(), (*range.end()).into());
                ("whole number", format!(",INT({name})={name}"), least, most)
            }
            Rule::Number(range) => ("number", String::new(), *range.start(), *range.end()),
            Rule::Choice(_) | Rule::AnyText => return,
        };
        let test = Test {
            is_sound: format!(
                "IF(ISNUMBER({name}),AND({name}>={least},{name}<={most}{also}),FALSE)"
            ),
            needed,
            advice: match (least < 0.0, most < MOST_ACTION) {
                (_, true) => format!("type a {kind} from {least} to {}", line.2.after(most)),
                (true, _) => format!("type it in {}", line.2.printed()),
                (false, _) => format!("type its size in {}, with no sign", line.2.printed()),
            },
        };
        self.input(line, name, value.map_or(Value::Blank, Value::Number), rule, test);
    }

    /// A drop-down of a fixed list. `{name}_at` is the place of the choice in it, or zero.
    pub fn choice(
        &mut self,
        line: Line,
        name: &str,
        value: &str,
        list: &'static str,
        needed: &str,
    ) {
        // MATCH takes * and ? as wildcards, so what it finds is compared again.
        let found = format!(r#"MATCH({name}&"",{list},0)"#);
        let place = format!("IFERROR(IF(EXACT(INDEX({list},{found}),{name}),{found},0),0)");
        self.book.work(&format!("{name}_at"), &format!("Place in its list: {}", line.0), place);
        let advice = "choose one from the list".into();
        let test = Test { is_sound: format!("{name}_at>0"), needed, advice };
        self.input(line, name, value.into(), Rule::Choice(list), test);
    }

    /// A drop-down whose choices depend on another input.
    pub fn dependent_choice(
        &mut self,
        line: Line,
        name: &str,
        value: &str,
        list: &'static str,
        is_sound: &str,
        advice: &str,
    ) {
        let test = Test { is_sound: is_sound.into(), needed: "TRUE", advice: advice.into() };
        self.input(line, name, value.into(), Rule::Choice(list), test);
    }

    /// Defines `{p}problem` and `{p}ready` over the inputs so far. Each of `conflicts` is a
    /// formula that holds when sound inputs do not go together, and what to say then.
    pub fn finish_inputs(&mut self, p: &str, conflicts: &[(&str, &str)]) {
        let own = self.inputs.drain(..).map(|name| problem_of(&name));
        let own = own.map(|problem| (format!(r#"{problem}<>"""#), problem));
        let conflicts = conflicts.iter().map(|(holds, words)| ((*holds).into(), quoted(words)));
        let first = (own.chain(conflicts).rev())
            .fold(quoted(""), |rest, (holds, words)| format!("IF({holds},{words},{rest})"));
        self.book.work(&format!("{p}problem"), "The first thing that is wrong", first);
        self.book.work(&format!("{p}ready"), "The inputs are sound", format!(r#"{p}problem="""#));
    }

    /// A line for each check, and one for the check that governs.
    pub fn checks(&mut self, p: &str, checks: &[Check]) {
        let mut names = Vec::new();
        for check in checks {
            let step = check.step(p);
            names.push(step.name.clone());
            self.results(Line(check.0, "", Unit::Ratio, check.1), Look::Utilisation, [step]);
        }
        let clauses: Vec<String> = checks.iter().map(|c| self.job.edition.clause(c.1)).collect();
        self.book.runs.push((format!("{p}checks"), names));
        self.book.list(&format!("{p}check_names"), checks.iter().map(|check| check.0));
        self.book.list(&format!("{p}check_clauses"), clauses.iter().map(String::as_str));
        self.book.working.extend(verdict::steps(p));
        let governs = format!(r#"IF({p}worst>0,INDEX({p}check_names,{p}worst),"")"#);
        self.book.work(&format!("{p}governs"), "The check that governs", governs);
    }

    /// The verdict on the checks of this prefix, or what stands in its way.
    pub fn verdict(&mut self, p: &str) {
        let verdict = format!(
            "IF({p}worst=0,\"NOT CHECKED\",IF({p}passes,\"PASS\",IF({p}utilisation=\"not \
             covered\",\"NOT COVERED\",\"FAIL\")))"
        );
        let message = format!(
            "IF({p}worst=0,\"Type design actions to check them.\",IF({p}utilisation=\"not \
             covered\",\"This workbook cannot make the check: \",\"Governs: \")&{p}governs&\", \
             Clause \"&INDEX({p}check_clauses,{p}worst))"
        );
        self.banner(p, &verdict, &message, Some(format!("{p}utilisation")));
    }

    /// `{p}verdict` and `{p}message` across the page. Unsound inputs take the place of both.
    pub fn banner(&mut self, p: &str, verdict: &str, message: &str, utilisation: Option<String>) {
        let step = |name: &str, sound: &str, unsound: &str| {
            Step::new(format!("{p}{name}"), "", format!("IF({p}ready,{sound},{unsound})"))
        };
        self.formula(0..=0, Look::Verdict, step("verdict", verdict, r#""NO RESULT""#)).lines = 2;
        let message = step("message", message, &format!("{p}problem"));
        self.formula(1..=8, Look::Message, message);
        let utilisation = Step::new("", "", utilisation.unwrap_or_else(|| quoted("")));
        self.formula(9..=9, Look::Governing, utilisation);
        self.markup(10..=11, Look::Message, "");
        self.row += 1;
    }

    /// A paragraph across the page.
    pub fn note(&mut self, content: Content) {
        let (Content::Markup(text) | Content::Plain(text)) = &content else { return };
        let lines = text.chars().count().div_ceil(NOTE_LINE) as u32;
        self.put(WHOLE_WIDTH, Look::Note, content).lines = lines;
        self.row += 1;
    }

    /// Ends the page with where its numbers came from.
    pub fn finish(mut self, provenance: &str) {
        self.note(Content::Plain(provenance.chars().take(3 * NOTE_LINE).collect()));
        self.book.pages.push(self.page);
    }
}

struct Test<'a> {
    is_sound: String,
    needed: &'a str,
    advice: String,
}

/// The name of the cell that says what is wrong with an input.
pub fn problem_of(input: &str) -> String {
    format!("problem_{input}")
}
