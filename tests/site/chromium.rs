//! Just enough of the DevTools protocol to use a page, over a pipe to a headless Chromium.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

pub struct Browser {
    process: Child,
    replies: BufReader<ChildStdout>,
    session: Value,
    calls: u64,
    is_loaded: bool,
    /// Console messages, exceptions, failed loads, and requests for anything but a file.
    pub complaints: Vec<String>,
    _profile: tempfile::TempDir,
}

impl Browser {
    pub fn start() -> Self {
        let is_installed = |name: &&str| Command::new(name).arg("--version").output().is_ok();
        let program =
            ["chromium", "chromium-browser", "google-chrome"].into_iter().find(is_installed);
        let profile = tempfile::tempdir().unwrap();
        let program = program.expect("Chromium is not installed");
        let own_profile = format!("--user-data-dir={}", profile.path().display());
        let options =
            ["--headless", "--disable-gpu", "--disable-background-networking", &own_profile];
        // The sandbox will not start for root, nor in many containers.
        let trial =
            Command::new(program).args(options).args(["--dump-dom", "about:blank"]).output();
        let has_sandbox = trial.unwrap().status.success();
        // Chromium reads the protocol from descriptor 3 and writes it to 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"])
            .args([program, "--remote-debugging-pipe"])
            .args(options)
            .args((!has_sandbox).then_some("--no-sandbox"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        let mut browser = Self {
            process,
            replies,
            session: Value::Null,
            calls: 0,
            is_loaded: false,
            complaints: Vec::new(),
            _profile: profile,
        };
        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attach = json!({ "targetId": target["targetId"], "flatten": true });
        browser.session = browser.call("Target.attachToTarget", attach)["sessionId"].take();
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    fn send(&mut self, message: &Value) -> std::io::Result<()> {
        self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes())
    }

    fn receive(&mut self) -> Value {
        let mut bytes = Vec::new();
        self.replies.read_until(0, &mut bytes).unwrap();
        assert_eq!(bytes.pop(), Some(0), "Chromium has stopped");
        let message: Value = serde_json::from_slice(&bytes).unwrap();
        let url = message["params"]["request"]["url"].as_str().unwrap_or_default();
        match message["method"].as_str().unwrap_or_default() {
            "Page.loadEventFired" => self.is_loaded = true,
            "Network.requestWillBeSent" if url.starts_with("file:") || url.starts_with("data:") => {
            }
            "Network.requestWillBeSent"
            | "Network.loadingFailed"
            | "Log.entryAdded"
            | "Runtime.consoleAPICalled"
            | "Runtime.exceptionThrown" => {
                self.complaints.push(message.to_string());
            }
            _ => {}
        }
        message
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": params });
        if !self.session.is_null() {
            message["sessionId"] = self.session.clone();
        }
        self.send(&message).unwrap();
        loop {
            let mut reply = self.receive();
            if reply["id"] == self.calls {
                assert!(reply["error"].is_null(), "{method}: {reply}");
                return reply["result"].take();
            }
        }
    }

    /// Does something that leads to another page, and waits for that page.
    pub fn follow(&mut self, action: impl FnOnce(&mut Self)) {
        self.is_loaded = false;
        action(self);
        while !self.is_loaded {
            self.receive();
        }
    }

    pub fn open(&mut self, path: &Path) {
        let url = json!({ "url": format!("file://{}", path.display()) });
        self.follow(|browser| drop(browser.call("Page.navigate", url)));
    }

    #[track_caller]
    pub fn evaluate(&mut self, script: &str) -> Value {
        let mut reply =
            self.call("Runtime.evaluate", json!({ "expression": script, "returnByValue": true }));
        assert!(reply["exceptionDetails"].is_null(), "{script}: {reply}");
        reply["result"]["value"].take()
    }

    /// The text of each element that matches and is shown.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let script = format!(
            "[...document.querySelectorAll({selector:?})].filter(e => e.checkVisibility()).map(e \
             => e.textContent)"
        );
        serde_json::from_value(self.evaluate(&script)).unwrap()
    }

    pub fn click(&mut self, selector: &str) {
        self.evaluate(&format!("document.querySelector({selector:?}).click()"));
    }

    /// Types over what the field holds.
    pub fn fill(&mut self, name: &str, text: &str) {
        self.evaluate(&format!(
            "{{ const field = document.querySelector('[name={name}]'); field.focus(); \
             field.select(); }}"
        ));
        self.call("Input.insertText", json!({ "text": text }));
    }

    pub fn press_enter(&mut self) {
        self.call(
            "Input.dispatchKeyEvent",
            json!({ "type": "keyDown", "key": "Enter", "text": "\r", "windowsVirtualKeyCode": 13 }),
        );
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let _ = self.send(&json!({ "id": 0, "method": "Browser.close" }));
        let _ = self.process.wait();
    }
}
