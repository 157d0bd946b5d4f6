//! Laying out a page: two panes of inputs and results, a line to each, under a verdict.

use std::ops::RangeInclusive;

use super::book::{Book, Cell, Content, Look, Page, Rule};
use super::input::{self, problem_of};
use super::verdict::{self, Check};
use crate::job::Job;
use crate::notation::Unit;
use crate::render::formula::{Formula, NONE, Step, Value, call, name, text, when};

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
pub struct Line<'a>(pub &'a str, pub &'a str, pub Unit, pub &'a str);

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
        let page = Page { name, cells: Vec::new(), charts: None, second_page: None };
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
    pub fn heading_over(&mut self, title: &str, [one, two, after]: [Formula; 3]) {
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

    /// An input, which may be blank unless it `is_needed`.
    pub fn input(
        &mut self,
        line: Line,
        name: &str,
        value: impl Into<Value>,
        rule: Rule,
        is_needed: bool,
    ) {
        if let Rule::Choice(list) = &rule {
            let title = format!("Place in its list: {}", line.0);
            self.book.work(&format!("{name}_at"), &title, input::place(name, list));
        }
        let problem = input::problem(name, line.0, input::test(name, &rule, line.2), is_needed);
        self.tested_input(line, name, Content::Input(value.into(), rule), problem);
    }

    pub fn tested_input(
        &mut self,
        line: Line,
        name: &str,
        content: Content,
        (is_unsound, words): (Formula, Formula),
    ) {
        let Pane { first, last } = self.pane;
        let (look, end) = match content {
            Content::Input(_, Rule::Choice(_)) => (Look::TextInput, last),
            _ => (Look::NumberInput, first + 2),
        };
        self.put(first + 2..=end, look, content).name = Some(name.into());
        self.frame(line, end - first - 1);
        self.row += 1;
        self.book.work(
            &problem_of(name),
            &format!("What is wrong with: {}", line.0),
            when(is_unsound, words),
        );
        self.inputs.push(name.into());
    }

    /// A drop-down of a fixed list. `{name}_at` is the place of the choice in it, or zero.
    pub fn choice(&mut self, title: &str, name: &str, value: &str, list: &str, is_needed: bool) {
        self.input(
            Line(title, "", Unit::Ratio, ""),
            name,
            value,
            Rule::Choice(list.into()),
            is_needed,
        );
    }

    /// Defines `{p}problem` and `{p}ready` over the inputs so far. Each of `conflicts` is a
    /// formula that holds when sound inputs do not go together, and what to say then.
    pub fn finish_inputs(&mut self, p: &str, conflicts: Vec<(Formula, String)>) {
        let own = self.inputs.drain(..).map(|input| name(problem_of(&input)));
        let own = own.map(|problem| (problem.is("<>", text("")), problem)).collect();
        self.book.working.extend(input::readiness(p, own, conflicts));
    }

    /// A line for each check.
    pub fn checks(&mut self, p: &str, checks: &[Check]) {
        let mut steps = verdict::steps(self.book, p, checks).into_iter();
        for (check, step) in checks.iter().zip(&mut steps) {
            self.results(Line(check.0, "", Unit::Ratio, check.1), Look::Utilisation, [step]);
        }
        self.book.working.extend(steps);
        self.book.list(&format!("{p}check_names"), checks.iter().map(|check| check.0));
        let clause = |check: &Check| {
            if check.1.is_empty() { NONE.into() } else { self.job.edition.clause(check.1) }
        };
        self.book.list(&format!("{p}check_clauses"), checks.iter().map(clause));
        let governs = verdict::of_worst(&name(format!("{p}worst")), format!("{p}check_names"));
        self.book.work(&format!("{p}governs"), "The check that governs", governs);
    }

    /// The verdict on the checks of this prefix, or what stands in its way.
    pub fn verdict(&mut self, p: &str, remark: Formula) {
        let [verdict, message] = verdict::in_words(p, p);
        self.banner(p, [verdict, message & remark], name(format!("{p}utilisation")));
    }

    /// `{p}verdict` and `{p}message` across the page. Unsound inputs take the place of both.
    pub fn banner(&mut self, p: &str, [verdict, message]: [Formula; 2], utilisation: Formula) {
        let step = |own: &str, sound: Formula, unsound: Formula| {
            Step::new(format!("{p}{own}"), "", call!(IF, format!("{p}ready"), sound, unsound))
        };
        self.formula(0..=0, Look::Verdict, step("verdict", verdict, text("NO RESULT"))).lines = 2;
        self.formula(1..=8, Look::Message, step("message", message, name(format!("{p}problem"))));
        self.formula(9..=9, Look::Governing, Step::new("", "", utilisation));
        self.markup(10..=11, Look::Message, "");
        self.row += 1;
    }

    /// Stands between the panes, beside the line that is `back` lines up.
    pub fn sign(&mut self, back: u32, formula: Formula) {
        let gutter = LEFT.last + 1;
        self.put(gutter..=gutter, Look::Sign, Content::Formula(formula)).row -= back;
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
