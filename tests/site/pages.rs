//! What the pages hold, read as text.

use std::collections::HashSet;

use regex::Regex;

use super::{Project, all};

/// Every address is a file of the output or an anchor on its page, and every page can be reached.
#[track_caller]
fn assert_links_are_sound(project: &Project) {
    let address = Regex::new(r#"<[^<>]* (?:href|src|action)="([^"]*)""#).unwrap();
    let outside = Regex::new(r"https?:|url\(|@import|fetch\(|XMLHttpRequest").unwrap();
    let (files, mut reached) = (project.files(), HashSet::new());
    for (path, bytes) in &files {
        let text = String::from_utf8_lossy(bytes);
        assert_eq!(outside.find(&text), None, "{path:?}");
        for link in address.captures_iter(&text).map(|found| found.get(1).unwrap().as_str()) {
            if let Some(anchor) = link.strip_prefix('#') {
                assert!(text.contains(&format!(" id=\"{anchor}\"")), "{path:?} has no {link}");
            } else if !link.starts_with("data:") {
                assert!(!link.contains(['#', '?', '%', ':', '\\']), "{link} needs escaping");
                let target = path.with_file_name(link);
                assert!(target.is_file(), "{path:?} links to {link}");
                reached.insert(target.canonicalize().unwrap());
            }
        }
    }
    for path in files.keys() {
        assert!(reached.contains(&path.canonicalize().unwrap()), "nothing links to {path:?}");
    }
}

/// The text of each cell in the row that starts with `key`, without its mark.
fn row<'a>(html: &'a str, key: &str) -> Vec<&'a str> {
    let line = html
        .lines()
        .find(|line| line.starts_with("<tr") && line.contains(&format!(">{key}</")))
        .unwrap();
    all("<td[^>]*>([^<]*)", line)
}

#[test]
#[ignore = "builds the whole catalogue"]
fn the_default_site_is_small_whole_and_self_contained() {
    let project = Project::built("formats = ['html', 'xlsx', 'csv']");
    assert_links_are_sound(&project);
    let files = project.files();
    let values =
        std::fs::read_to_string(project.path("output/values.csv")).unwrap().lines().count();
    assert!(files.values().map(Vec::len).sum::<usize>() < 350 * values);
    let mut drawings = 0;
    for (path, bytes) in files.iter().filter(|(path, _)| !path.ends_with("book.html")) {
        assert!(bytes.len() < 1_000_000, "{path:?}");
        let page = std::str::from_utf8(bytes).unwrap();
        if page.starts_with("<!DOCTYPE") {
            assert_eq!(page.matches("A qualified engineer must verify").count(), 1, "{path:?}");
            assert!(
                page.contains("open_sections.xlsx (SHA-256 ") && !page.contains("NaN"),
                "{path:?}"
            );
            drawings +=
                usize::from(page.contains("class=\"drawing\"") && !path.ends_with("index.html"));
        }
    }
    assert_eq!(drawings, 570);
    assert!(project.page("UB/UB-5.1-300.html").contains("../xlsx/UB.xlsx"));
}

#[test]
fn narrowed_jobs_leave_no_broken_link() {
    for job in [
        "series = ['bolts']",
        "families = ['CHS', 'UA']\nseries = ['moment']\nlengths = [0]",
        "families = ['TFB', 'CT']\ngrades = [350]\nlengths = [3]\nedition = 1998",
    ] {
        assert_links_are_sound(&Project::built(&format!("formats = ['html']\n{job}")));
    }
}

#[test]
fn users_names_stay_text_and_get_pages_of_their_own() {
    let project = Project::of_awkward_names("title = '<i>T</i> {{ 1 }}'\nnotes = ['<script>a_b']");
    assert_links_are_sound(&project);
    for (path, bytes) in project.files() {
        let page = String::from_utf8(bytes).unwrap();
        for markup in ["<b>R&D", "<script>a", "<i>T", "a<sub>b"] {
            assert!(!page.contains(markup), "{path:?} has {markup}");
        }
    }
    let table = project.page("UB/UB-5.1-300.html");
    let links = all(r#"<th scope="row"><a href="([^"]*)""#, &table);
    let names = all(r#"<th scope="row"><a [^>]*>([^<]*)"#, &table);
    assert_eq!((names.len(), names[0]), (9, "&lt;b&gt;R&amp;D&lt;/b&gt;"));
    for (link, name) in links.iter().zip(names) {
        assert!(
            project.page(&format!("UB/{link}")).contains(&format!("<h1>{name}</h1>")),
            "{link}"
        );
    }
}

#[test]
fn the_same_input_gives_the_same_bytes_on_any_number_of_threads() {
    let project = Project::built("formats = ['html']\nfamilies = ['UC', 'PFC']\njobs = 1");
    let first = project.files();
    project.run(&["build", "job.toml", "--jobs", "4"], 0);
    assert!(first == project.files());
}

#[test]
fn a_table_and_its_section_page_can_be_followed_by_hand() {
    let project = Project::built("formats = ['html']\nfamilies = ['UB']\nlengths = [2, 4, 8]");
    let (table, book) = (project.page("UB/UB-5.1-300.html"), project.page("book.html"));
    assert!(!table.contains(".xlsx</a>"));
    let in_table = row(&table, "310UB40.4");
    assert_eq!(row(book.split_once("id=\"UB-5.1-300\"").unwrap().1, "310UB40.4"), in_table);

    // From the printed properties of 310UB40.4 in Grade 300, at 4 m.
    let (i_y, j, i_w, m_s, r_y, k_f) = (7.65e6, 157e3, 165e9, 320.0 * 633e3, 38.3, 0.952_f64);
    let euler = std::f64::consts::PI.powi(2) * 200e3 / 4000.0_f64.powi(2);
    let m_o = (euler * i_y * (80e3 * j + euler * i_w)).sqrt();
    let alpha_s = 0.6 * (((m_s / m_o).powi(2) + 3.0).sqrt() - m_s / m_o);
    let lambda_n = 4000.0 / r_y * (k_f * 320.0 / 250.0).sqrt();

    let page = project.page("UB/310UB40.4.html");
    let by_length: Vec<Vec<&str>> =
        page.split("class=\"grid\"").skip(1).map(|grid| row(grid, "4")).collect();
    let (moment, about_y) = (&by_length[0], &by_length[2]);
    for (shown, by_hand) in [
        (moment[0], m_o / 1e6),
        (moment[1], alpha_s),
        (moment[2], 0.9 * alpha_s * m_s / 1e6),
        (about_y[0], lambda_n),
    ] {
        assert!(
            (shown.parse::<f64>().unwrap() / by_hand - 1.0).abs() < 0.005,
            "{shown} and {by_hand}"
        );
    }
    assert_eq!(in_table[3], moment[2]);
}

#[test]
fn an_angles_page_has_the_factor_for_each_way_of_bending() {
    let project =
        Project::built("formats = ['html']\nfamilies = ['UA']\ngrades = [300]\nlengths = [3]");
    let page = project.page("UA/150x90x8UA.html");
    let number = |text: &str| text.parse::<f64>().unwrap();
    let phi_ms =
        |load| number(all(&format!("<th>φM<sub>sx{load}</sub></th><td>([^<]*)"), &page)[0]);
    let cells = row(page.split_once("class=\"grid\"").unwrap().1, "3");
    let lesser = (number(cells[1]) * phi_ms("A")).min(number(cells[2]) * phi_ms("C"));
    assert!((lesser / number(cells[3]) - 1.0).abs() < 0.01, "{cells:?}");
}

#[test]
fn a_curve_passes_through_its_cells_on_the_labelled_scale() {
    let project = Project::built("formats = ['html']\nfamilies = ['TFB']\nlengths = [1, 2, 4]");
    let page = project.page("TFB/TFB-6.2-300.html");
    let chart = roxmltree::Document::parse(all("(?s)(<svg.*?</svg>)", &page)[0]).unwrap();
    let having =
        |name, value| chart.descendants().find(|node| node.attribute(name) == Some(value)).unwrap();
    let labels: Vec<(f64, f64)> = (having("text-anchor", "end").children())
        .map(|label| {
            (label.text().unwrap().parse().unwrap(), label.attribute("y").unwrap().parse().unwrap())
        })
        .collect();
    let ((low, bottom), (high, top)) = (labels[0], labels[labels.len() - 1]);
    let steps: Vec<f64> = having("class", "curve").attribute("d").unwrap()[1..]
        .split([' ', 'l'])
        .map(|n| n.parse().unwrap())
        .collect();
    let drops: Vec<f64> = steps.iter().skip(1).step_by(2).copied().collect();
    // 2 m is halfway on a log scale. A label's baseline is a third of its size below its line.
    for (points, cell) in
        [1, drops.len().div_ceil(2), drops.len()].into_iter().zip(&row(&page, "125TFB")[2..])
    {
        let level = drops[..points].iter().sum::<f64>() + 38.0;
        let read = low * (high / low).powf((level - bottom) / (top - bottom));
        assert!((read / cell.parse::<f64>().unwrap() - 1.0).abs() < 0.01, "{read} and {cell}");
    }
}

#[test]
fn each_load_on_an_angle_comes_from_the_side_that_it_compresses() {
    let project = Project::built("formats = ['html']\nfamilies = ['UA']\nseries = ['section']");
    let page = project.page("UA/150x90x8UA.html");
    let numbers =
        |text: &str| all(r"(-?\d+)", text).iter().map(|n| n.parse().unwrap()).collect::<Vec<f64>>();
    // The outline starts at the heel, and the long leg is drawn 28,000 high.
    let heel = numbers(all(r#"class="steel"[^>]* d="m([\d ]+)"#, &page)[0]);
    let at = |load: &str| {
        let place = numbers(all(&format!(r#"<text (x="-?\d+" y="-?\d+)">{load}<"#), &page)[0]);
        [place[0] - heel[0], heel[1] - place[1]].map(|units| units * 150.0 / 28_000.0)
    };
    let [a, b, c, d] = ["A", "B", "C", "D"].map(at);
    assert!(a[1] > 100.0 && c[1] < 0.0 && c[0] > 20.0, "{a:?} {c:?}");
    assert!(d[0] < 0.0 && b[0] > 50.0 && b[1] > d[1], "{b:?} {d:?}");
}

#[test]
fn a_wide_table_continues_with_its_designations_and_the_contents_find_it() {
    let project = Project::built(
        "formats = ['html']\nfamilies = ['SHS']\nseries = ['compression']\nlengths = { from = \
         0.1, to = 6, step = 0.1 }",
    );
    let book = project.page("book.html");
    let sheets: Vec<&str> = book.split("<section class=\"sheet").collect();
    for grade in ["C350", "C450"] {
        let number = format!("SHS-6.1-{grade}");
        let page: usize =
            all(&format!(r##"href="#{number}">(\d+)</a>"##), &book)[0].parse().unwrap();
        assert!(sheets[page].contains(&format!("id=\"{number}\"")));

        let key = "100x100x5.0SHS";
        let parts: Vec<&str> = book
            .split("<h2 class=\"caption\"")
            .filter(|part| {
                part.contains(&format!("><b>Table {number}"))
                    && part.contains(&format!(">{key}</span>"))
            })
            .collect();
        assert!(parts.len() > 2 && parts.iter().all(|part| part.contains("<thead>")));
        let cells: Vec<&str> = parts.iter().flat_map(|part| row(part, key)).collect();
        assert_eq!(cells, row(&project.page(&format!("SHS/{number}.html")), key));
    }
}

#[test]
fn the_index_names_tables_in_words_and_the_limits_list_the_rules_in_use() {
    let project = Project::built(
        "formats = ['html']\nfamilies = ['TFB']\nseries = ['bearing', 'compression']",
    );
    let index = project.page("index.html");
    let names = all(r#"<a href="TFB/TFB-[^>]*>([^<]*)"#, &index);
    assert!(names.contains(&"Buckling about x"), "{names:?}");
    assert!(names.iter().all(|name| name.starts_with(char::is_alphabetic)), "{names:?}");
    let limits = project.page("limits.html");
    assert!(limits.contains("<li>the buckling of a web with only one flange held</li>"));
    assert!(!limits.contains("class 10.9"));
}

#[test]
fn a_sections_warning_shows_on_its_tables_its_page_and_in_the_book() {
    let project = Project::with(
        "workbooks = ['own.csv']\nformats = ['html']\nseries = ['section']\nproperties = 'supplied'",
    );
    // The flange of a 310UB40.4 is 10.2 mm thick.
    project
        .write("own.csv", "designation,family,d,b,tf,tw,r1\n310UB40.4,UB,304,165,11.2,6.1,11.4\n");
    project.build();
    let page = project.page("UB/310UB40.4.html");
    let warning = all(r#"<p class="warning"><b>!</b> ([^<]{20})"#, &page)[0];
    for name in ["UB/UB-3.1-300.html", "book.html"] {
        let page = project.page(name);
        assert!(page.contains("<i>!</i></th>") && page.contains(warning), "{name}");
    }
}
