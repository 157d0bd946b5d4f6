//! The job's title, logo and colour, and its own templates.

use super::Project;

const SMALL: &str = "formats = ['html']\nfamilies = ['TFB']\nseries = ['moment']\n";

#[test]
fn the_house_style_reaches_the_site_and_the_book() {
    let project = Project::with(&format!(
        "{SMALL}title = 'Office tables'\npublisher = 'A & B'\nrevision = 'Rev C'\nlogo = \
         'mark.dat'\naccent = '#a00'\nnotes = ['Ask first.']"
    ));
    project.write("mark.dat", "<svg/>");
    project.build();
    for name in ["index.html", "TFB/TFB-5.1-300.html", "TFB/125TFB.html", "book.html"] {
        let page = project.page(name);
        let logo =
            if name == "book.html" { "data:image/svg+xml;base64,PHN2Zy8+" } else { "logo.svg" };
        for wanted in ["Office tables", "A &amp; B, Rev C", "--accent: #aa0000", "Ask first.", logo]
        {
            assert!(page.contains(wanted), "{name} lacks {wanted}");
        }
    }
    assert_eq!(project.page("logo.svg"), "<svg/>");
}

#[test]
fn exported_templates_give_the_same_site_until_one_is_changed() {
    let project = Project::built(SMALL);
    let usual = project.files();
    project.run(&["init", "--templates"], 0);
    project.write("job.toml", format!("{SMALL}templates = 'templates'"));
    project.build();
    assert!(usual == project.files());

    project.write("templates/table.html", "{% include \"mine.html\" %}");
    project.write("templates/mine.html", "\u{feff}{{ table.number }} of {{ chapter.name }}");
    project.write("templates/site.css", "p {}");
    project.build();
    assert_eq!(project.page("TFB/TFB-5.1-300.html"), "TFB-5.1-300 of TFB");
    assert_eq!(project.page("site.css"), "p {}");
    assert!(project.run(&["init", "--templates"], 2).contains("already exists"));
}

#[test]
fn a_new_job_uses_the_templates_written_with_it() {
    let project = Project::with("");
    project.run(&["init", "new", "--templates"], 0);
    project.write("new/templates/limits.html", "Our own limits");
    project.run(&["build", "new/job.toml", "--format", "html", "--out", "output"], 0);
    assert!(project.page("limits.html").contains("Our own limits"));
}

#[test]
fn a_fault_in_a_template_names_its_file_and_line_and_nothing_is_written() {
    for (name, text, wanted) in [
        ("table.html", "one\ntwo\n{% if %}", "table.html: line 3: "),
        ("section.html", "one\n{{ section.colour }}", "section.html: line 2: "),
        ("sheet.html", "one\n{{ title | shout }}", "sheet.html: line 2: "),
        ("index.html", "\n{% extends \"absent.html\" %}", "index.html: line 2: "),
        ("method.html", "\n\n{% include \"absent.html\" %}", "method.html: line 3: "),
        ("book.html", "no pages", "book.html: must hold"),
    ] {
        let project = Project::with(&format!("{SMALL}templates = 'own'"));
        project.write(&format!("own/{name}"), text);
        let messages = project.run(&["build", "job.toml"], 2);
        assert!(messages.contains(wanted), "{messages}");
        assert!(!project.path("output").exists());
    }
}

#[test]
fn a_missing_folder_or_a_logo_that_is_no_image_is_refused() {
    for (line, wanted) in [
        ("templates = 'absent'", "absent: cannot be read"),
        ("logo = 'absent.png'", "absent.png: cannot be read"),
        ("logo = 'job.toml'", "job.toml: is not a PNG"),
    ] {
        let project = Project::with(&format!("{SMALL}{line}"));
        assert!(project.run(&["build", "job.toml"], 2).contains(wanted), "{line}");
        assert!(!project.path("output").exists());
    }
}
