// @ts-check
// The calculator of a section's page. It reads the form and shows the results: every rule is in
// rules.js, which the build generates.
"use strict";

(() => {
  /**
   * A line of the form or of the results. Its title and symbol are HTML.
   * @typedef {{ title: string, symbol: string, unit: string, clause: string }} Line
   * @typedef {Omit<Line, "clause"> & { key: string, least: number, most: number, whole: boolean, choices: string[], blank: string }} Entry
   * @typedef {{ name: string, clause: string, advice: boolean, gap: string }} Check
   */

  /**
   * Whether it is called for, whether the method covers it, its value, and whether that rests on a
   * rule which print has not confirmed.
   * @typedef {[unknown, unknown, number, unknown]} Result
   */

  /**
   * In the order of the lists of `Rules`.
   * @typedef {{ conflicts: [unknown][], notes: [unknown][], capacities: Result[], checks: Result[] }} Results
   */

  /**
   * @typedef {object} Rules
   * @property {{ title: string, open: boolean, entries: Entry[] }[]} groups
   * @property {string[]} conflicts
   * @property {{ words: string, standing: boolean }[]} notes
   * @property {Line[]} capacities
   * @property {Check[]} checks
   * @property {(section: number[], typed: Record<string, number>) => Results} work
   */

  const rules = /** @type {Rules | undefined} */ (Reflect.get(window, "steeltabRules"));
  const root = document.getElementById("calculator");
  const form = root?.querySelector("form");
  if (!rules || !root || !form) return;

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {string} [html] Only ever our own words.
   * @param {Node[]} children
   */
  function make(tag, html = "", ...children) {
    const element = document.createElement(tag);
    element.innerHTML = html;
    element.append(...children);
    return element;
  }

  /** @param {string} name */
  const part = (name) => /** @type {HTMLElement} */ (root.querySelector(`.${name}`));

  /** @param {string} name */
  const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

  /** @param {Entry} entry */
  function ask(entry) {
    const options = [entry.blank, ...entry.choices].map((words, code) => new Option(words, code ? `${code}` : ""));
    const control = entry.choices.length ? make("select", "", ...options) : make("input");
    control.name = entry.key;
    if (control instanceof HTMLInputElement) {
      control.placeholder = entry.blank;
      // A phone's pad of numbers has no minus sign.
      if (entry.least >= 0) control.inputMode = "decimal";
    }
    return make("label", `<span>${entry.title}</span><span>${entry.symbol}</span>`, control, make("span", entry.unit));
  }

  /**
   * What is typed, and what is wrong with it.
   * @param {Entry[]} entries
   */
  function read(entries) {
    /** @type {Record<string, number>} */
    const typed = {};
    const problems = [];
    for (const { key, title, unit, least, most, whole } of entries) {
      const words = field(key).value.trim().replace("−", "-");
      const number = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(words) ? Number(words) : NaN;
      const isSound = number >= least && number <= most && (!whole || Number.isInteger(number));
      field(key).setAttribute("aria-invalid", `${words !== "" && !isSound}`);
      if (isSound) typed[key] = number;
      else if (words) problems.push(`${title}: type a ${whole ? "whole " : ""}number from ${least} to ${`${most} ${unit}`.trim()}.`);
    }
    return { typed, problems };
  }

  /** @param {number} value */
  const figures = (value) => (Math.abs(value) >= 99.95 ? value.toFixed(0) : value.toPrecision(3));

  /**
   * One that is just over 1 never shows as 1.000.
   * @param {number | string} used
   */
  function inWords(used) {
    if (typeof used === "string") return used;
    return Number.isFinite(used) ? (used > 1 ? Math.max(used, 1.001) : used).toFixed(3) : "no capacity";
  }

  /**
   * A check that is not covered outranks any number.
   * @param {number | string} used
   */
  const rank = (used) => (typeof used === "string" ? Infinity : Math.min(used, Number.MAX_VALUE));

  /**
   * @param {string} name
   * @param {{ cells: string[], value: number | string, isBad?: boolean }[]} rows
   */
  function list(name, rows) {
    part(name).hidden = rows.length === 0;
    part(name).querySelector("tbody")?.replaceChildren(...rows.map(({ cells, value, isBad }) => {
      const row = make("tr", cells.map((cell) => `<td>${cell}</td>`).join(""));
      row.dataset["value"] = `${value}`;
      row.classList.toggle("bad", isBad ?? false);
      return row;
    }));
  }

  /**
   * @param {string} verdict
   * @param {string} message
   */
  function announce(verdict, message) {
    part("outcome").dataset["verdict"] = verdict;
    part("verdict").textContent = verdict;
    part("message").innerHTML = message;
  }

  /** @param {(Check & { used: number | string })[]} made */
  function judge(made) {
    const binding = made.filter((check) => !check.advice);
    const most = Math.max(...binding.map((check) => rank(check.used)));
    const worst = binding.find((check) => rank(check.used) === most);
    if (!worst) return announce("NOT CHECKED", "Type design actions to check them.");
    const named = worst.clause ? `${worst.name}, Clause ${worst.clause}` : worst.name;
    if (typeof worst.used === "string") return announce("NOT COVERED", `This page cannot make the check of ${named}${worst.gap && `: ${worst.gap}`}.`);
    const exceeded = made.filter((check) => check.advice && rank(check.used) > 1);
    const advice = exceeded.map((check) => ` <b>Advice is exceeded: ${check.name}, at ${inWords(check.used)}.</b>`);
    announce(most <= 1 ? "PASS" : "FAIL", `<b>${inWords(worst.used)}</b> Governs: ${named}.${advice.join("")}`);
  }

  /** @param {Rules} rules */
  function update(rules) {
    const { typed, problems } = read(rules.groups.flatMap((group) => group.entries));
    /** @type {(number | null)[]} */
    const data = JSON.parse(field("grade").value);
    const results = rules.work(data.map((number) => number ?? NaN), typed);
    const problem = problems[0] ?? rules.conflicts.find((_, place) => results.conflicts[place]?.[0]);
    /**
     * @template Item
     * @param {Item[]} items
     * @param {Result[]} found
     */
    const calledFor = (items, found) => items.flatMap((item, place) => {
      const [applies, isCovered, value = NaN, isUnconfirmed] = found[place] ?? [];
      const used = isCovered && !Number.isNaN(value) ? value : "not covered";
      return applies && !problem ? [{ ...item, used, mark: isUnconfirmed ? " †" : "" }] : [];
    });
    const made = calledFor(rules.checks, results.checks);
    list("checks", made.map(({ name, clause, advice, used, mark }) => (
      { cells: [`${name}${advice ? " (advice)" : ""}${mark}`, inWords(used), clause], value: used, isBad: rank(used) > 1 }
    )));
    list("capacities", calledFor(rules.capacities, results.capacities).map(({ title, symbol, unit, clause, used, mark }) => (
      { cells: [title + mark, symbol, typeof used === "string" ? used : figures(used), unit, clause], value: used }
    )));
    const notes = rules.notes.filter((_, place) => !problem && results.notes[place]?.[0]);
    part("cautions").replaceChildren(...notes.filter((note) => !note.standing).map((note) => make("li", note.words)));
    part("standing").replaceChildren(...notes.filter((note) => note.standing).map((note) => make("li", `† ${note.words}`)));
    if (problem) announce("NO RESULT", problem);
    else judge(made);
    // On a phone the warnings are a long way down.
    const warnings = document.querySelectorAll("#calculator :is(.warning, .cautions li)").length;
    if (warnings && !problem) part("message").append(" ", make("b", warnings > 1 ? "See the warnings." : "See the warning."));
  }

  for (const { title, open, entries } of rules.groups) {
    form.append(Object.assign(make("details", `<summary>${title}</summary>`, ...entries.map(ask)), { open }));
  }
  form.addEventListener("input", () => update(rules));
  form.addEventListener("reset", () => setTimeout(update, 0, rules));
  form.addEventListener("submit", (event) => event.preventDefault());
  update(rules);
  root.hidden = false;
})();
