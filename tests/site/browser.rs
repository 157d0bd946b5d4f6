//! The pages in use, and the book on paper.

use base64::Engine;
use serde_json::json;

use super::Project;
use super::chromium::Browser;

const ROWS: &str = ".scroller tbody th";

fn choose_column(browser: &mut Browser, label: &str) {
    browser.evaluate(&format!(
        "{{ const menu = document.querySelector('select');
            [...menu.options].find(option => option.text == {label:?}).selected = true;
            menu.dispatchEvent(new Event('input', {{ bubbles: true }})); }}"
    ));
}

#[test]
#[ignore = "needs Chromium"]
fn search_finds_a_section_however_it_is_typed() {
    let project = Project::built("formats = ['html']\nseries = ['section']");
    let mut browser = Browser::start();
    browser.open(&project.path("output/html/index.html"));
    for (wanted, spellings) in [
        (
            "310UB40.4",
            &["310UB40.4", "310 ub 40", "UB 310x40,4", "ub310-40", "310UB 40.4 kg/m"][..],
        ),
        ("460UB74.6", &["460ub75", "460ub74"]),
        ("100x100x5.0SHS", &["100x5 shs", "SHS 100 × 100 × 5", "100*100*5shs", "100X100X5.0"]),
        ("100x50x3.0RHS", &["100x50x3 RHS", "rhs 50x100x3", "100 50 3mm"]),
        ("150PFC", &["pfc150", "150x75 PFC", "150PFC17.7"]),
        ("114.3x3.2CHS", &["Ø114.3 x 3.2", "chs 114x3.2"]),
    ] {
        for typed in spellings {
            browser.fill("q", typed);
            assert_eq!(
                browser.texts("#search a").first().map(String::as_str),
                Some(wanted),
                "{typed}"
            );
        }
    }
    browser.fill("q", "999UB");
    assert_eq!(browser.texts("#search [role=status]"), ["No section matches."]);

    browser.open(&project.path("output/html/UC/index.html"));
    browser.fill("q", "530 ub");
    browser.follow(Browser::press_enter);
    assert_eq!(browser.texts("#search a"), ["530UB92.4", "530UB82.0"]);
    browser.fill("q", "530 ub 82");
    browser.follow(Browser::press_enter);
    assert_eq!(browser.texts("h1"), ["530UB82.0"]);
    assert_eq!(browser.complaints, [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn a_table_filters_sorts_highlights_and_switches_grade() {
    let project = Project::built("formats = ['html']\nfamilies = ['UB']");
    let mut browser = Browser::start();
    browser.open(&project.path("output/html/UB/UB-5.1-300.html"));
    assert_eq!(browser.texts(ROWS).len(), 28);

    // The printed tables give 182 kNm for 310UB40.4, and less for every lighter section.
    choose_column(&mut browser, "φMsx");
    browser.fill("required", "182");
    assert_eq!(browser.texts(".lightest th"), ["310UB40.4"]);
    assert_eq!(browser.texts(".pass th").len(), 15);
    let sign = "getComputedStyle(document.querySelector('.lightest th'), '::before').content";
    assert_eq!(browser.evaluate(sign), "\"★\"");
    for too_much in ["1,000", "1 000"] {
        browser.fill("required", too_much);
        assert_eq!(browser.texts("[role=status]"), ["None passes in this column."]);
    }
    browser.fill("required", "18o");
    assert_eq!(browser.texts(".pass"), [""; 0]);

    browser.fill("required", "200");
    browser.fill("filter", "310 ub");
    assert_eq!(browser.texts(ROWS), ["310UB46.2", "310UB40.4", "310UB32.0"]);
    assert_eq!(browser.texts(".pass"), [""; 0]);
    browser.click("[name=sort]");
    assert_eq!(browser.texts(ROWS), ["310UB32.0", "310UB40.4", "310UB46.2"]);

    browser.follow(|browser| browser.click(".grades a:not([aria-current])"));
    assert_eq!(browser.texts("h1 b"), ["Table UB-5.1-350"]);
    assert_eq!(browser.texts(".pass th"), ["310UB40.4", "310UB46.2"]);
    browser.follow(|browser| browser.click(".lightest a"));
    assert_eq!(browser.texts("h1"), ["310UB40.4"]);

    browser.open(&project.path("output/html/connections/CON-8.1.html"));
    browser.fill("filter", "m20 8.8/tb");
    assert_eq!(browser.texts(ROWS), ["M20", "8.8/TB"]);
    assert_eq!(browser.complaints, [""; 0]);

    browser.call("Emulation.setScriptExecutionDisabled", json!({ "value": true }));
    browser.open(&project.path("output/html/UB/UB-5.1-300.html"));
    assert_eq!((browser.texts(ROWS).len(), browser.texts(".grades a").len()), (28, 2));
    assert_eq!(browser.texts("form"), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn on_a_phone_only_the_table_scrolls_and_its_heads_stay() {
    let project = Project::of_awkward_names("catalogue = true\nfamilies = ['UB', 'EA']");
    let mut browser = Browser::start();
    let phone = json!({ "width": 360, "height": 640, "deviceScaleFactor": 1, "mobile": true });
    browser.call("Emulation.setDeviceMetricsOverride", phone);
    for page in [
        "index",
        "notation",
        "method",
        "limits",
        "UB/index",
        "EA/100x100x12EA",
        "connections/CON-8.2",
        "EA/EA-7.2-300",
        "UB/UB-5.1-300",
    ] {
        browser.open(&project.path(&format!("output/html/{page}.html")));
        browser.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)");
        assert_eq!(browser.evaluate("document.documentElement.scrollWidth"), 360, "{page}");
    }
    let moved = browser.evaluate(
        "const box = document.querySelector('.scroller');
         box.scrollTo(200, 150);
         const from = (part, side) => \
         Math.round(box.querySelector(part).getBoundingClientRect()[side] - \
         box.getBoundingClientRect()[side]);
         [box.scrollLeft, box.scrollTop, from('thead', 'top'), from('tbody th', 'left')]",
    );
    assert_eq!(moved, json!([200, 150, 0, 0]));
    assert_eq!(browser.complaints, [""; 0]);
}

/// The number of sheets in the book, none of which may overflow.
#[track_caller]
fn sheets_that_fit(browser: &mut Browser, project: &Project) -> usize {
    browser.call("Emulation.setEmulatedMedia", json!({ "media": "print" }));
    browser.open(&project.path("output/html/book.html"));
    let overflowing = browser.evaluate(
        "[...document.querySelectorAll('.sheet')].filter(sheet => {
            const content = sheet.querySelector('.content') ?? sheet;
            const parts = [...sheet.querySelectorAll('.laid > :not(a)')];
            const boxes = parts.map(part => part.getBoundingClientRect());
            const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
                && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
            const foot = content.getBoundingClientRect().bottom + 1;
            return sheet.offsetHeight > 210 * 96 / 25.4
                || content.scrollWidth > content.clientWidth + 1
                || boxes.some((a, at) => a.bottom > foot || boxes.slice(at + 1).some(b => meet(a, b)));
         }).map(sheet => sheet.querySelector('h1, h2, td').textContent)",
    );
    assert_eq!(overflowing, json!([]));
    assert_eq!(browser.complaints, [""; 0]);
    project.page("book.html").matches("<section class=\"sheet").count()
}

#[test]
#[ignore = "needs Chromium"]
fn every_sheet_of_the_book_fits_its_paper() {
    let mut browser = Browser::start();
    assert!(
        sheets_that_fit(
            &mut browser,
            &Project::built("formats = ['html']\nfamilies = ['UB', 'CT', 'UA', 'RHS']")
        ) > 400
    );

    let (words, note) = ("Many words ".repeat(27), "A long note. ".repeat(150));
    let crowded = Project::of_awkward_names(&format!(
        "title = '{words}'\npublisher = '{words}'\nrevision = '{words}'\nnotes = ['{note}', \
         '{note}', '{note}']
         series = ['properties', 'moment']\nsignificant_figures = 6\nlengths = {{ from = 0, to = \
         30, step = 1 }}"
    ));
    let sheets = sheets_that_fit(&mut browser, &crowded);
    let printed = browser
        .call("Page.printToPDF", json!({ "preferCSSPageSize": true, "generateTaggedPDF": false }));
    let pdf = base64::engine::general_purpose::STANDARD
        .decode(printed["data"].as_str().unwrap())
        .unwrap();
    let pdf = String::from_utf8_lossy(&pdf);
    // A4 landscape, in points.
    assert_eq!(super::all(r"/MediaBox \[0 0 (841\.\d+ 59[45])", &pdf).len(), sheets);
}
