use super::*;

#[test]
fn columns_that_line_up_keep_their_blanks_and_their_spanning_heads() {
    let text = "
Universal beams, Grade 300

                          About x-axis       About y-axis
                        ----------------   ----------------
Designation   Root r        I        Z         I        Z     Class
610 UB 125      14.0      986    3 230      39.3      343       C
       113                875    2 880*     34.3      300       N

Note: 2 sizes of 28 are shown.";
    let expected = [
        "Universal beams, Grade 300",
        "||About x-axis|>|About y-axis|>",
        "Designation|Root r|I|Z|I|Z|Class",
        "610 UB 125|14.0|986|3 230|39.3|343|C",
        "113||875|2 880*|34.3|300|N",
        "Note: 2 sizes of 28 are shown.",
    ];
    assert_eq!(grid(text), expected);
}

#[test]
fn a_sparse_table_is_still_lined_up() {
    let text = "name    a    b    c\nB1      1\nB2           2    3\nB3      4";
    assert_eq!(grid(text), ["name|a|b|c", "B1|1", "B2||2|3", "B3|4"]);
}

#[test]
fn narrow_columns_may_be_one_space_apart() {
    let text = "\
name        d  bf   tf  tw r1 (mm)  note
310UB40.4 304 165 10,2 6,1    11,4
200PFC    200  75   12   6      12";
    assert_eq!(
        grid(text),
        [
            "name|d|bf|tf|tw|r1 (mm)|note",
            "310UB40.4|304|165|10,2|6,1|11,4",
            "200PFC|200|75|12|6|12"
        ]
    );
}

#[test]
fn pasted_text_is_cut_by_the_order_of_its_words() {
    for (text, expected) in [
        (
            "Grade 300 beams\nDesignation Flange width Ix\nmm 10 6 mm 4\n610 UB 125 229 986\n113 228 875",
            &[
                "Grade 300 beams",
                "Designation|Flange width|Ix",
                "|mm|10 6 mm 4",
                "610 UB 125|229|986",
                "113|228|875",
            ][..],
        ),
        (
            "kf Class Ag (mm2) Designation\n1.00 C 16 000 100 x 50 x 6.0 RHS\n0.95 N 1100 610 UB 125",
            &[
                "kf|Class|Ag (mm2)|Designation",
                "1.00|C|16 000|100 x 50 x 6.0 RHS",
                "0.95|N|1100|610 UB 125",
            ],
        ),
        (
            "φMb (kNm)\nEffective length (m) 2 4\n380 PFC 192 † 127",
            &["φMb (kNm)", "Effective length (m)|2|4", "380 PFC|192 †|127"],
        ),
        (
            "# Mark Section Le (m)\nB1 310 UB 46.2 3.5",
            &["Mark|Section|Le (m)", "B1|310 UB 46.2|3.5"],
        ),
        (
            "name d t\n16 EA 150 15.8\nIPE 200 200 8.5",
            &["name|d|t", "16 EA|150|15.8", "IPE 200|200|8.5"],
        ),
        ("\"name\" \"d\"\n\"310 UB 40.4\" 304", &["name|d", "310 UB 40.4|304"]),
        ("Name\t\td\tb\n310UB40.4\t304\t165", &["Name|d|b", "310UB40.4|304|165"]),
        (
            "name\u{a0}d\u{a0}b\n\x1b[1m310UB40.4\x1b[0m\u{a0}304\u{a0}165",
            &["name|d|b", "310UB40.4|304|165"],
        ),
        ("name d A\nW 12 x 26 310 4\u{a0}940", &["name|d|A", "W 12 x 26|310|4 940"]),
        (
            "Name   D      B     Tf    Tw\n310UB40.4  304  165  10.2  6.1",
            &["Name|D|B|Tf|Tw", "310UB40.4|304|165|10.2|6.1"],
        ),
        ("Bolt φNtf φVf\nM16 104 59.3 [82.7]", &["Bolt|φNtf|φVf", "M16|104|59.3 [82.7]"]),
    ] {
        assert_eq!(grid(text), expected);
    }
}

#[test]
fn pasted_heads_that_do_not_fit_are_not_guessed_at() {
    assert_eq!(grid("Section d b tf\n310UB40.4 304 165 10.2 6.1")[0], "Section d b tf");
    let sheet = &book("Section d b tf\n310UB40.4 304 165 10.2\n310UB46.2 307 11.8").sheets[0];
    assert_eq!(sheet.rows.iter().map(|row| row.fields.unwrap()).collect::<Vec<_>>(), [4, 4, 3]);
}

#[test]
fn spaces_in_a_csv_file_part_nothing() {
    for (text, row) in [
        ("Mark,Section,L\nB1, 100 x 50 x 6 RHS, 6", "B1|100 x 50 x 6 RHS|6"),
        ("name,d,b\n310 UB 40.4,304,165", "310 UB 40.4|304|165"),
        ("Sections\n310 UB 40.4", "310 UB 40.4"),
    ] {
        assert_eq!(grid(text)[1], row);
    }
}
