//! `book.pdf`

use std::collections::HashMap;
use std::fs;

use super::paper::Paper;
use super::{Project, all};

const SMALL: &str = "formats = ['pdf']\nfamilies = ['TFB']\nseries = ['section']\n";

fn book(project: &Project) -> Paper {
    Paper(project.path("output/book.pdf"))
}

#[test]
fn the_same_input_gives_the_same_book_on_any_number_of_threads() {
    let project = Project::built(
        "formats = ['pdf']\nfamilies = ['TFB', 'PFC']\nseries = ['moment', 'bolts']\njobs = 1",
    );
    let first = fs::read(book(&project).0).unwrap();
    project.run(&["build", "job.toml", "--jobs", "4", "--out", "again"], 0);
    assert!(
        first.starts_with(b"%PDF") && first == fs::read(project.path("again/book.pdf")).unwrap()
    );
    assert!(!project.path("output/html").exists());
}

#[test]
fn what_cannot_be_printed_gets_a_warning_and_the_book_is_still_made() {
    let gradient = "<svg viewBox='0 0 9 9'><rect width='9' height='9' fill='url(#g)'/></svg>";
    let endless = "<svg viewBox='0 0 9 9'><g id='a'><use href='#a'/><use href='#a'/></g></svg>";
    for (line, file, wanted) in [
        ("publisher = 'Träger 梁'", "", "lacks 梁 (U+6881)"),
        ("revision = 'פלדה'", "", "letter by letter"),
        ("logo = 'own/method.html'", gradient, "has a gradient"),
        ("logo = 'own/method.html'", endless, "is too intricate"),
        ("logo = 'own/method.html'", "<svg viewBox='0 0 9 9'><text>A</text></svg>", "another font"),
        ("logo = 'own/method.html'", "GIF89a", "is damaged"),
        ("templates = 'own'", "<img src='a.png'>", "not its pictures"),
    ] {
        let project = Project::with(&format!("{SMALL}{line}"));
        project.write("own/method.html", file);
        let messages = project.run(&["build", "job.toml"], 0);
        assert!(
            messages.contains("warning: book.pdf: ") && messages.contains(wanted),
            "{messages}"
        );
        assert!(book(&project).0.is_file());
    }
}

#[test]
fn a_job_can_name_its_own_font() {
    let project = Project::with(&format!("{SMALL}font = 'house.ttf'"));
    project.write("house.ttf", "no font");
    assert!(project.run(&["build", "job.toml"], 2).contains("house.ttf: is not a TrueType"));
    project.write("house.ttf", include_bytes!("../../fonts/LiberationSans-Italic.ttf"));
    project.build();
    let bytes = fs::read(book(&project).0).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    let fonts = all(r"/BaseFont ?/\w+\+([\w-]+)", &text);
    assert!(!fonts.is_empty() && fonts.iter().all(|font| font.contains("Italic")), "{fonts:?}");
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn pdftotext_returns_every_value_of_every_table() {
    let project =
        Project::with("formats = ['pdf', 'html']\nfamilies = ['UB', 'UA']\ngrades = [300]");
    // The font has every symbol of our own.
    assert!(!project.run(&["build", "job.toml"], 0).contains("book.pdf"));
    book(&project).assert_is_sound();
    let texts = book(&project).texts();
    assert_eq!(texts.len(), project.page("book.html").matches("<section class=\"sheet").count());

    let (mut read, mut table) = (HashMap::<(&str, &str), String>::new(), "");
    for page in
        texts.iter().filter(|page| page.lines().next().is_some_and(|head| head.contains('·')))
    {
        for line in page.lines() {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["Table", number, ..] if number.contains('-') && !number.ends_with([',', '.']) => {
                    table = number
                }
                [key, ref cells @ ..] => {
                    *read.entry((table, key)).or_default() += &(cells.join(" ") + " ")
                }
                [] => {}
            }
        }
    }
    let (mut compared, marks) = (0, regex::Regex::new("[*†‡§¶!]").unwrap());
    for (path, bytes) in project.files() {
        let number = path.file_stem().unwrap().to_str().unwrap();
        let html = String::from_utf8(bytes).unwrap();
        for line in html.lines().filter(|line| line.contains(" data-mass=")) {
            let (key, cells) =
                (all("<a [^>]*>([^<]*)", line)[0], all("<td[^>]*>([^<]*)", line).join(" "));
            let printed = marks.replace_all(&read[&(number, key)], "");
            // A chart's caption may start with the designation too.
            let printed: Vec<&str> =
                printed.split_whitespace().take(cells.split(' ').count()).collect();
            assert_eq!(printed.join(" "), cells, "{number} {key}");
            compared += printed.len();
        }
    }
    assert!(compared > 15_000, "{compared}");
    // As the printed tables give them: the mass and φM_sx.
    assert!(read[&("UB-3.1-300", "310UB40.4")].starts_with("40.4 182 "));
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn figures_are_in_line_at_their_right_edge() {
    let project = Project::built(
        "formats = ['pdf']\nfamilies = ['UB']\ngrades = [300]\nseries = ['compression']\nlengths = [2, 11]",
    );
    let pages = book(&project).pages();
    let has =
        |page: &&super::paper::Page, text: &str| page.words.iter().any(|word| word.text == text);
    let page =
        pages.iter().find(|page| has(page, "Designation") && has(page, "UB-6.1-300")).unwrap();
    let keys = page
        .words
        .iter()
        .filter(|word| word.text.contains("UB") && word.left < 40.0 && word.top > 100.0);
    let edges = |key: &super::paper::Word| {
        let row = page
            .words
            .iter()
            .filter(|word| (word.top - key.top).abs() < 0.5 && word.left > key.right);
        let mut edges: Vec<f64> = row.map(|word| word.right).collect();
        edges.sort_by(f64::total_cmp);
        edges
    };
    let rows: Vec<Vec<f64>> = keys.map(edges).collect();
    assert!(rows.len() >= 28 && rows[0].len() >= 3);
    for row in &rows[..28] {
        assert!(
            row.len() == rows[0].len()
                && row.iter().zip(&rows[0]).all(|(a, b)| (a - b).abs() < 0.1),
            "{row:?}"
        );
    }
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn long_names_many_lengths_and_six_figures_neither_overlap_nor_overflow() {
    let (words, note) = ("Many words ".repeat(27), "A long note. ".repeat(150));
    let project = Project::of_awkward_names(&format!(
        "title = '{words}'\npublisher = '{words}'\nrevision = '{words}'\nnotes = ['{note}', '{note}']
         grades = [300]\nseries = ['properties', 'moment']\nsignificant_figures = 6
         lengths = {{ from = 0.1, to = 50, step = 0.1 }}"
    ));
    project.run(&["build", "job.toml", "--format", "pdf"], 0);
    book(&project).assert_is_sound();
    assert!(book(&project).texts().concat().contains("Träger 梁"));
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn every_link_and_bookmark_lands_on_its_table() {
    let project = Project::built(
        "formats = ['pdf']\nfamilies = ['TFB', 'EA']\nseries = ['section', 'compression', 'welds']\ntitle = 'Ours'\npublisher = 'Us'",
    );
    let (paper, mut tables) = (book(&project), 0);
    let (texts, links) = (paper.texts(), paper.links());
    assert!(links.len() > 50);
    for link in &links {
        let (from, to) = (&texts[link.from], &texts[link.to]);
        match link.text.parse::<usize>() {
            Ok(number) => assert_eq!(number, link.to + 1),
            Err(_) => assert!(to.contains(&link.text), "{} on page {}", link.text, link.from + 1),
        }
        assert!(to.trim_end().ends_with(&format!(" {}", link.to + 1)), "{from}");
    }
    // Each row of the index starts with a designation, which is on each page that the row gives.
    let index = texts.iter().skip(2).filter(|page| page.contains("Index of designations"));
    let mut entries = 0;
    for row in
        index.flat_map(|page| page.lines()).filter(|row| row.contains("TFB") || row.contains("EA"))
    {
        let words: Vec<&str> = row.split([' ', ',']).filter(|word| !word.is_empty()).collect();
        for page in words.iter().filter_map(|word| word.parse::<usize>().ok()) {
            assert!(texts[page - 1].contains(words[0]), "{row}");
            entries += 1;
        }
    }
    assert!(entries >= 6);

    let structure = paper.structure();
    let mut bookmarks: Vec<_> = structure["outlines"].as_array().unwrap().iter().collect();
    while let Some(bookmark) = bookmarks.pop() {
        let (title, page) =
            (bookmark["title"].as_str().unwrap(), bookmark["destpageposfrom1"].as_u64().unwrap());
        let (text, number) = (&texts[page as usize - 1], title.split(' ').next().unwrap());
        if number.contains('-') {
            assert!(
                text.lines().any(|line| line.contains(&format!("Table {number} "))
                    && !line.contains(" (continued)")),
                "{title}"
            );
            tables += 1;
        } else if bookmark["kids"][0]["destpageposfrom1"] != page {
            // A series that starts partway down a page is not in its running head.
            assert!(text.contains(title), "{title}");
        }
        bookmarks.extend(bookmark["kids"].as_array().unwrap());
    }
    let started = all(r"(?m)^ *Table ([A-Z]+-\S+) +[^( ]", &texts.concat()).len();
    assert_eq!(tables, started);
    let facts = String::from_utf8(paper.read_by("pdfinfo", &[], &[])).unwrap();
    assert_eq!(all(r"(?:Title|Author): +(.*)", &facts), ["Ours", "Us"]);
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn a_logo_is_on_the_cover_as_vectors_or_as_pixels() {
    let svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='10 10 40 20'><style>.a{fill:#f00}</style>\
               <g transform='translate(10 10)'><path class='a' d='M0 0h40v20H0z'/></g></svg>";
    // One red pixel.
    let gif = b"GIF89a\x01\0\x01\0\x80\0\0\xff\0\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
    // Each is as high as the cover allows, which is 25 mm.
    for (logo, square_mm) in [(svg.as_bytes(), 1250.0), (gif, 625.0)] {
        let project = Project::with(&format!("{SMALL}logo = 'logo'"));
        project.write("logo", logo);
        assert!(!project.run(&["build", "job.toml"], 0).contains("warning"));
        let pixels = book(&project).read_by("pdftoppm", &["-l", "1", "-r", "50.8"], &[]);
        let red = pixels.rchunks(3).filter(|pixel| *pixel == [255, 0, 0]).count();
        assert!((red as f64 / 4.0 / square_mm - 1.0).abs() < 0.1, "{red}");
    }
}
