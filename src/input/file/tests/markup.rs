use super::*;

#[test]
fn a_web_page_gives_its_titles_spans_and_scripts() {
    let page = "<!DOCTYPE html><title>Mill</title><script>a = '<table>'</script><h2>Beams &amp; columns</h2>
        <table><caption>Grade 350</caption>
        <tr><th rowspan=2>Section<th colspan=2>Flange<th>I<sub>x</sub><small>10<sup>6</sup> mm<sup>4</sup></small>
        <tr><th>b<th>t<br>(mm)
        <tr><td><a href=x>310UB40.4</a><td><span style='display: none'>0165</span>165<td>10.2<sup>1</sup><td>86.4
        </table><p>1. Rolled to order";
    let expected = [
        "Beams & columns",
        "Grade 350",
        "Section|Flange|>|I_x 10⁶ mm⁴",
        "Section|b|t (mm)",
        "310UB40.4|165|10.2¹|86.4",
        "1. Rolled to order",
    ];
    assert_eq!(grid(page), expected);
}

#[test]
fn a_web_page_may_strike_out_by_tag_style_or_class() {
    let page = "<html><style><!--.xl65 {text-decoration:line-through;}--></style><table>
        <tr><td>name<td>d<td>tw
        <tr><td>G1<td><span style='text-decoration: line-through'>500</span> 600<td><del>6</del>8
        <tr class=xl65><td>G2<td>700<td>10
        <tr hidden><td>G3<td>800<td>12</table>";
    let sheet = &book(page).sheets[0];
    assert_eq!(lines(sheet), ["name|d|tw", "G1|600|8", "G3|800|12"]);
    assert_eq!(
        (sheet.marks.struck_rows[0].text(), sheet.marks.hides_row(3)),
        ("G2 700 10".into(), true)
    );
}

#[test]
fn a_table_may_be_inside_another_or_preformatted() {
    let nested = "<table><tr><td><table><tr><td>a<td>b<tr><td>1<td>2</table></td></tr></table>";
    assert_eq!(grid(nested), ["a|b", "1|2"]);
    assert_eq!(grid("<table><tr><td rowspan=9>a<td>b</table><table><tr><td><td>c"), ["a|b", "|c"]);
    assert_eq!(grid("<html><pre>name  d    t\nP1    100  5\n</pre>"), ["name|d|t", "P1|100|5"]);
    assert!(refusal("<html><p>Loading").contains("no table"));
}

#[test]
fn markdown_loses_its_markup() {
    let text = "## Grade 300\n\n| Section | $t_{w}$ | I<sub>x</sub> (cm<sup>4</sup>) |\n|:--|--:|--:|\n\
                | **310UB40.4** | ~~6~~8 | 8640 |\n| 100*50*3 RHS | | 106* |";
    assert_eq!(
        grid(text),
        ["Grade 300", "Section|t_w|I_x (cm⁴)", "310UB40.4|8|8640", "100*50*3 RHS||106*"]
    );
}

#[test]
fn a_table_may_be_drawn_in_a_terminal() {
    let plain = "+----+---+\n| id | d |\n+====+===+\n| P1 | 9 |\n+----+---+";
    let boxed = "┌────┬───┐\n│ id │ d │\n╞════╪═══╡\n│ P1 ┆ 9 │\n└────┴───┘";
    for text in [plain, boxed, " id | d\n----+---\n P1 | 9"] {
        assert_eq!(grid(text), ["id|d", "P1|9"]);
    }
}
