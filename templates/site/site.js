// @ts-check
// The search box of the index and the tools of a table. Every page reads well without them.
"use strict";

(() => {
  const MOST_RESULTS = 60;

  /** How well typed text fits a name, best first. */
  const Fit = { SAME: 0, SIZES: 1, ROUNDED: 2, BEGUN: 3, WITHIN: 4, NONE: 5 };

  /**
   * A designation without its spacing, case and separators.
   * @typedef {{ squashed: string, words: string[], sizes: string[] }} Name
   */

  /**
   * @param {string} text
   * @param {string} [more] A family's code and further sizes, which the text may lack.
   * @returns {Name}
   */
  function parse(text, more = "") {
    const tidy = text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "")
      .replace(/[×*]/g, "x").replace(/(\d),(\d)/g, "$1.$2");
    const spaced = `${tidy} ${more.toLowerCase()}`.replace(/(?<=\d\s*)(mm|kg\/m|kg)|[ø⌀]|x(?=\s*\d)|(?<=\d\s*)x/g, " ");
    return {
      squashed: tidy.replace(/\s/g, ""),
      words: spaced.match(/\p{L}+/gu) ?? [],
      sizes: spaced.match(/\d+(\.\d+)?/g) ?? [],
    };
  }

  /**
   * @param {string} typed
   * @param {string} own
   * @param {boolean} isLast Whether more digits may be on their way.
   */
  function fitOfSize(typed, own, isLast) {
    const [wanted, size] = [Number(typed), Number(own)];
    if (wanted === size) return Fit.SIZES;
    if (!typed.includes(".") && [Math.floor(size), Math.round(size)].includes(wanted)) return Fit.ROUNDED;
    return isLast && own.startsWith(typed) ? Fit.BEGUN : Fit.NONE;
  }

  /**
   * The typed sizes in order from the first. Others may be passed over, as in 100x5 for 100x100x5.
   * @param {string[]} typed
   * @param {string[]} own
   * @param {boolean} [maySkip]
   * @returns {number}
   */
  function fitOfSizes([first, ...rest], [ownFirst, ...ownRest], maySkip = false) {
    if (first === undefined) return Fit.SIZES;
    if (ownFirst === undefined) return Fit.NONE;
    const here = fitOfSize(first, ownFirst, rest.length === 0);
    const taken = here === Fit.NONE ? here : Math.max(here, fitOfSizes(rest, ownRest, true));
    return maySkip ? Math.min(taken, fitOfSizes([first, ...rest], ownRest, true)) : taken;
  }

  /**
   * @param {Name} typed
   * @param {Name} own
   */
  function fitOf(typed, own) {
    if (typed.squashed === own.squashed) return Fit.SAME;
    const within = own.squashed.includes(typed.squashed) ? Fit.WITHIN : Fit.NONE;
    const hasWords = typed.words.every((word) => own.words.some((ownWord) => ownWord.startsWith(word)));
    if (!hasWords || typed.words.length + typed.sizes.length === 0) return within;
    const [a = "", b = "", ...wall] = typed.sizes;
    const turned = wall.length > 0 ? fitOfSizes([b, a, ...wall], own.sizes) : Fit.NONE;
    return Math.min(within, turned, fitOfSizes(typed.sizes, own.sizes));
  }

  /**
   * The items that fit, best first. A fit in mid-name counts only if there is no better.
   * @template {{ name: Name }} Item
   * @param {string} text
   * @param {Item[]} items
   * @returns {Item[]}
   */
  function matching(text, items) {
    const typed = parse(text);
    const fits = items.map((item) => ({ item, fit: fitOf(typed, item.name) }));
    const worst = fits.some(({ fit }) => fit < Fit.WITHIN) ? Fit.BEGUN : Fit.WITHIN;
    return fits.filter(({ fit }) => fit <= worst).sort((a, b) => a.fit - b.fit).map(({ item }) => item);
  }

  /**
   * @param {HTMLFormElement} form
   * @param {string} selector
   * @param {string} text
   */
  function say(form, selector, text) {
    form.querySelector(selector)?.replaceChildren(text);
  }

  /**
   * @param {HTMLFormElement} form
   * @param {string} name
   */
  function inputOf(form, name) {
    const found = form.elements.namedItem(name);
    // A template may leave any tool out.
    return found instanceof HTMLInputElement ? found : document.createElement("input");
  }

  /** @param {HTMLFormElement} form */
  function setUpSearch(form) {
    const box = inputOf(form, "q");
    const sections = [...document.querySelectorAll("[data-family]")].flatMap((list) =>
      [...list.querySelectorAll("a")].map((link) => {
        const more = `${list.getAttribute("data-family")} ${link.dataset["sizes"] ?? ""}`;
        return { link, name: parse(link.textContent ?? "", more) };
      }));
    const search = () => {
      const isBlank = box.value.trim() === "";
      const found = isBlank ? [] : matching(box.value, sections);
      form.querySelector("ul")?.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ link }) => {
        const item = document.createElement("li");
        item.append(link.cloneNode(true));
        return item;
      }));
      const count = found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${found.length}` : `${found.length}`;
      const words = found.length === 0 ? "No section matches." : `${count} found. Enter opens the first.`;
      say(form, "[role=status]", isBlank ? "" : words);
    };
    form.addEventListener("input", search);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      form.querySelector("a")?.click();
    });
    box.value = new URLSearchParams(location.search).get("q") ?? box.value;
    search();
    box.focus();
  }

  /**
   * @typedef {object} Row
   * @property {HTMLTableRowElement} element
   * @property {string} label
   * @property {Name} name
   * @property {number} mass Unrounded, or NaN for a fastener.
   * @property {boolean} startsGroup
   */

  /**
   * @param {HTMLTableRowElement} element
   * @returns {Row}
   */
  function readRow(element) {
    const label = [...element.querySelectorAll("th")].map((key) => key.firstChild?.textContent).join(" ");
    const mass = Number(element.dataset["mass"]);
    return { element, label, name: parse(label), mass, startsGroup: element.classList.contains("first") };
  }

  /**
   * A comma parts thousands in 1,200, and is a decimal point in 12,5.
   * @param {string} text
   */
  function readNumber(text) {
    const bare = text.replace(/\s/g, "");
    const plain = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare) ? bare.replaceAll(",", "") : bare.replace(",", ".");
    return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
  }

  /**
   * Marks the rows whose printed value is enough, and the lightest of them.
   * @param {Row[]} rows
   * @param {number} column
   * @param {number} required
   * @returns {string} What was found.
   */
  function judge(rows, column, required) {
    const passing = rows.flatMap((row) => {
      const cell = row.element.querySelectorAll("td")[column];
      const value = Number(cell?.firstChild?.textContent);
      cell?.classList.add("chosen");
      return value >= required ? [{ ...row, value }] : [];
    });
    passing.forEach(({ element }) => element.classList.add("pass"));
    const [lightest] = passing.filter(({ mass }) => mass > 0).sort((a, b) => a.mass - b.mass || b.value - a.value);
    lightest?.element.classList.add("lightest");
    const count = `✓ ${passing.length} of ${rows.length} pass in this column.`;
    if (passing.length === 0) return "None passes in this column.";
    return lightest ? `${count} ★ Lightest: ${lightest.label}` : count;
  }

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLTableElement} table
   * @param {HTMLTableSectionElement} body
   */
  function setUpTools(form, table, body) {
    const [filter, required, sort] = [inputOf(form, "filter"), inputOf(form, "required"), inputOf(form, "sort")];
    const column = form.querySelector("select") ?? document.createElement("select");
    const rows = [...body.rows].map(readRow);
    let isSorted = false;

    const arrange = () => {
      if (sort.checked === isSorted) return;
      isSorted = sort.checked;
      for (const { element, startsGroup } of isSorted ? [...rows].sort((a, b) => a.mass - b.mass) : rows) {
        element.classList.toggle("first", startsGroup && !isSorted);
        body.append(element);
      }
    };

    const update = () => {
      arrange();
      const shown = new Set(filter.value.trim() === "" ? rows : matching(filter.value, rows));
      rows.forEach((row) => (row.element.hidden = !shown.has(row)));
      body.querySelectorAll(".pass, .chosen").forEach((old) => old.classList.remove("pass", "lightest", "chosen"));
      const [option, least] = [column.selectedOptions[0], readNumber(required.value)];
      let status = shown.size < rows.length ? `${shown.size} of ${rows.length} rows shown.` : "";
      if (option && least >= 0) status = judge([...shown], Number(option.value), least);
      else if (required.value.trim() !== "") status = "Type the required value as a positive number.";
      table.classList.toggle("judged", least >= 0);
      say(form, ".unit", option?.dataset["unit"] ?? "");
      say(form, "[role=status]", status);

      // The settings follow the reader to another grade, whose columns may be fewer: so by name.
      const settings = { filter: filter.value, column: option?.text ?? "", required: required.value, sort: isSorted ? "mass" : "" };
      for (const link of document.querySelectorAll(".grades a")) {
        if (link instanceof HTMLAnchorElement) link.hash = new URLSearchParams(settings).toString();
      }
    };

    const given = new URLSearchParams(location.hash.slice(1));
    if (given.has("filter")) {
      const option = [...column.options].find(({ text }) => text === given.get("column"));
      if (option) option.selected = true;
      filter.value = given.get("filter") ?? "";
      required.value = option ? (given.get("required") ?? "") : "";
      sort.checked = given.get("sort") === "mass";
    }
    form.addEventListener("input", update);
    form.addEventListener("submit", (event) => event.preventDefault());
    // Going back restores the form's values without an input event.
    window.addEventListener("pageshow", () => setTimeout(update));
    update();
  }

  document.querySelectorAll("[data-scripted]").forEach((tool) => tool.removeAttribute("hidden"));
  const [search, tools] = [document.getElementById("search"), document.getElementById("tools")];
  const table = document.querySelector(".scroller table");
  if (search instanceof HTMLFormElement) setUpSearch(search);
  if (tools instanceof HTMLFormElement && table instanceof HTMLTableElement && table.tBodies[0]) {
    setUpTools(tools, table, table.tBodies[0]);
  }
})();
