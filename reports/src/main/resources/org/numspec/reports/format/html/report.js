// Builds the scenario lists from the page's JSON (see HtmlData.java). Users' text only ever becomes text nodes.
// The address after "#" holds the whole state, so every view can be linked to.
"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const { texts, targets, scenarios } = data;
const PAGE = 50;
const NONE = "(none)";

const LEVELS = ["outcome", "values", "warnings", "messages"];
// The last harm is none at all.
const SECTIONS = [...data.harms.slice(0, -1), "Spec drift", "Conforming", "Not compared"];
const HARMLESS = data.harms.length - 1;

const $ = (selector, root = document) => root.querySelector(selector);
const number = (n) => n.toLocaleString("en");
const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

function el(tag, attributes, ...children) {
  const node = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

const sign = (character) => character && el("span", { class: "sign" }, character);

// ---- Reading the data

function statementsOf(scenario, run) {
  const flat = scenario.runs[run];
  return Array.from({ length: flat.length / 2 }, (_, i) => ({
    sql: texts[flat[2 * i]],
    parts: data.answers[flat[2 * i + 1]].map((text) => texts[text]),
  }));
}

function diffOf(index) {
  const [cause, levels, harm, ...flat] = data.diffs[index] ?? [-1, LEVELS.length, HARMLESS];
  const marks = Array.from({ length: flat.length / 2 }, (_, i) => ({ statement: flat[2 * i], part: flat[2 * i + 1] }));
  return { cause: texts[cause] ?? "", levels, harm, marks };
}

function failuresOf(result) {
  const failures = new Map();
  for (const [list, who] of [[result.failures, "target"], [result.referenceFailures, "reference"]]) {
    for (const [statement, part, line, step, expected, actual] of list ?? []) {
      const key = `${statement}:${line}`;
      if (!failures.has(key)) {
        failures.set(key, { statement, part, line, step: texts[step], expected: texts[expected], actual: texts[actual], who: [] });
      }
      failures.get(key).who.push(who);
    }
  }
  return [...failures.values()];
}

const isRed = (result) => !["expected", "accepted", undefined].includes(result.standing);

function matchesText(row, words) {
  const s = row.scenario;
  s.haystack ??= [s.id, s.name, texts[s.topic], `${texts[s.file]}:${s.line}`, texts[s.tags], texts[s.rule],
    ...s.runs.flatMap((_, run) => statementsOf(s, run).flatMap((each) => [each.sql, ...each.parts]))].join("\n").toLowerCase();
  return words.every((word) => s.haystack.includes(word) || row.cause.toLowerCase().includes(word));
}

function matchesVerdict(row, wanted) {
  if (wanted.startsWith("below-")) {
    return row.result.verdict !== "skipped" && row.levels <= LEVELS.indexOf(wanted.slice("below-".length));
  }
  return wanted === "all" || (wanted === "unexpected" ? isRed(row.result) : [row.result.verdict, row.result.standing].includes(wanted));
}

// ---- Marking the part that differs

/** The text as nodes, with the words that `other` lacks marked, and in a lone changed word only its changed characters. */
function marked(text, other) {
  const split = (s) => s.match(/[\p{L}\p{N}_.]+|[^]/gu) ?? [];
  const [ours, theirs] = [split(text), split(other)];
  let [start, end] = sharedEnds(ours, theirs);
  const [middle, otherMiddle] = [ours.slice(start, ours.length - end), theirs.slice(start, theirs.length - end)];
  const [before, after] = [ours.slice(0, start).join(""), ours.slice(ours.length - end).join("")];
  if (middle.length === 1 && otherMiddle.length === 1 && Math.min(middle[0].length, otherMiddle[0].length) > 4 && /^\d/.test(middle[0])) {
    const characters = [...middle[0]];
    [start] = sharedEnds(characters, [...otherMiddle[0]]);
    return [before + characters.slice(0, start).join(""), start < characters.length && el("mark", {}, characters.slice(start).join("")), after];
  }
  const kept = commonWords(middle, otherMiddle);
  const runs = [];
  middle.forEach((word, i) => {
    const changed = !kept.has(i) || (word === " " && !kept.has(i - 1) && !kept.has(i + 1));
    if (runs.at(-1)?.changed === changed) runs.at(-1).text += word;
    else runs.push({ changed, text: word });
  });
  return [before, ...runs.map((run) => (run.changed ? el("mark", {}, run.text) : run.text)), after];
}

function sharedEnds(a, b) {
  const most = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [start, end];
}

/** The indexes in `a` of a longest common subsequence; none if that would take too long. */
function commonWords(a, b) {
  const kept = new Set();
  if (a.length * b.length > 250000) return kept;
  const longest = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      longest[i][j] = a[i] === b[j] ? longest[i + 1][j + 1] + 1 : Math.max(longest[i + 1][j], longest[i][j + 1]);
    }
  }
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j]) (kept.add(i++), j++);
    else if (longest[i + 1][j] >= longest[i][j + 1]) i++;
    else j++;
  }
  return kept;
}

// ---- One scenario

/** The one or two runs that a row sets side by side. */
function sidesOf(row) {
  const side = (label, run, scenario = row.scenario) => ({ label, statements: statementsOf(scenario, run) });
  if (!row.result) return row.targets.map((t, i) => side(targets[t].name, row.sources[i].results[t].run, row.sources[i]));
  const target = targets[row.targets[0]];
  const own = side(target.name, row.result.run);
  return row.result.reference === undefined ? [own] : [side(target.standard, row.result.reference), own];
}

const partOf = (side, statement, part) => side.statements[statement]?.parts[part] ?? (part === 0 ? "not run" : NONE);
const sqlOf = (sides, statement) => sides.map((side) => side.statements[statement]?.sql).find((sql) => sql !== undefined) ?? "";

function answersTable(sides, statement, marks, failures) {
  const labels = [...(failures.length ? ["expected"] : []), ...sides.map((side) => side.label)];
  const rows = data.parts.map((name, part) => {
    const values = sides.map((side) => partOf(side, statement, part));
    const expected = failures.filter((failure) => failure.part === part).map((failure) => failure.expected).join("\n");
    const unequal = marks.some((mark) => mark.part === part);
    if (!expected && values.every((value) => value === NONE)) return null;
    const cells = values.map((value, i) => (unequal ? marked(value, values[1 - i]) : expected ? marked(value, expected) : value));
    return el("tr", { class: unequal || expected ? "unequal" : "" },
      el("th", { scope: "row" }, sign(unequal ? "≠" : expected && "✗"), name),
      [...(failures.length ? [expected] : []), ...cells].map((cell, i) => el("td", { "data-label": labels[i] }, cell)));
  });
  return el("table", { class: "answers" },
    el("thead", {}, el("tr", {}, el("td", {}), labels.map((label) => el("th", { scope: "col" }, label)))), el("tbody", {}, rows));
}

function failedStep(failure, sides, withAnswer) {
  const on = failure.who.map((who) => (who === "target" ? sides.at(-1) : sides[0]).label).join(" and ");
  return el("p", { class: "step" }, `✗ Line ${failure.line} fails on ${on}: `, el("code", {}, failure.step),
    withAnswer && ` Expected ${failure.expected}, got ${failure.actual}.`);
}

function statementBlock(sides, statement, marks, failures) {
  const wrong = marks.length + failures.length > 0;
  const block = el("details", { class: wrong ? "statement wrong" : "statement" },
    el("summary", { class: "sql" }, el("code", {}, sqlOf(sides, statement)),
      el("span", { class: "muted" }, marks.length ? [sign("≠"), "differs"] : wrong ? [sign("✗"), "fails"] : partOf(sides.at(-1), statement, 0))),
    answersTable(sides, statement, marks, failures), failures.map((failure) => failedStep(failure, sides, false)));
  block.open = wrong;
  return block;
}

function rerunBlock(row) {
  const chosen = row.targets.map((t) => targets[t].arguments);
  const ids = [...new Set(row.sources ?? [row.scenario])].map((scenario) => scenario.quotedId ?? scenario.id);
  const command = el("code", {}, chosen.includes("") ? data.rerunInBuild + ids[0]
    : `numspec run ${chosen.join(" ")}${data.rerunOptions} --id ${ids.join(" --id ")}`);
  const copy = el("button", { type: "button", "aria-live": "polite" }, "Copy");
  copy.onclick = async () => {
    try {
      await navigator.clipboard.writeText(command.textContent);
      copy.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(command);
      copy.textContent = "Selected";
    }
  };
  return el("div", { class: "rerun" }, command, copy);
}

function detail(row) {
  const { scenario, result } = row;
  const sides = sidesOf(row);
  const failures = result ? failuresOf(result) : [];
  const length = Math.max(...sides.map((side) => side.statements.length));
  const at = (list, statement) => list.filter((each) => each.statement === statement);
  const link = new URLSearchParams({ view: "scenarios", verdict: "all", id: scenario.id });
  return el("div", { class: "detail" },
    [...new Set(row.sources ?? [scenario])].map((each) => el("code", { class: "place" }, `${texts[each.file]}:${each.line}  ${texts[each.tags]}`)),
    texts[scenario.rule] && el("p", {}, el("b", {}, "Rule: "), texts[scenario.rule]),
    result?.advice !== undefined && el("p", {}, texts[result.advice]),
    result?.reason !== undefined && el("p", {}, texts[result.reason]),
    Array.from({ length }, (_, i) => statementBlock(sides, i, at(row.marks, i), at(failures, i))),
    texts[result?.brokenBy] && el("div", { class: "statement wrong" },
      el("p", { class: "sql" }, el("code", {}, texts[result.brokenBy]), el("span", { class: "step" }, "broke the target"))),
    failures.filter((failure) => failure.statement < 0 || failure.statement >= length).map((failure) => failedStep(failure, sides, true)),
    result?.pinned !== undefined && el("pre", { class: "sql" }, `The baseline has: ${texts[result.pinned]}`),
    rerunBlock(row),
    el("p", { class: "others" }, el("a", { href: `#${link}` }, "On every target:"),
      scenario.results.map((each, t) => badge(each.verdict, `${targets[t].name}: ${each.verdict}`))));
}

// ---- Lists

const badge = (kind, text) => el("span", { class: `badge ${kind}` }, text);

function badges(rows, withTargets) {
  const all = new Map();
  for (const { result, targets: [t] } of rows.filter((row) => row.result)) {
    if (withTargets) all.set(`0${t}`, ["plain", targets[t].name]);
    all.set(`1${result.verdict}`, [result.verdict, result.verdict]);
    if (result.like) all.set(`3${result.like}`, ["plain", `as ${result.like} does`]);
    if (result.standing === "stale") all.set("2stale", ["bad", "stale @drift"]);
    else if (data.withBaseline && ["accepted", "new", "changed", "healed"].includes(result.standing)) {
      all.set(`2${result.standing}`, [isRed(result) ? "bad" : "ok", result.standing]);
    }
  }
  return el("span", { class: "badges" }, [...all.keys()].sort().map((key) => badge(...all.get(key))));
}

/** The gravest difference on one line. */
function sample(row) {
  const sides = sidesOf(row);
  const lead = row.marks[0];
  if (row.result?.brokenBy !== undefined) return el("code", { class: "sample" }, texts[row.result.brokenBy]);
  const failure = row.result && failuresOf(row.result)[0];
  if (!lead && !failure) return null;
  const statement = (lead ?? failure).statement;
  const [from, to] = lead ? sides.map((side) => partOf(side, statement, lead.part)) : [failure.expected, failure.actual];
  const cut = (text, limit) => (text.length > limit ? `${text.slice(0, limit)}…` : text);
  const sql = sqlOf(sides, statement);
  // A step that reads a table says little without the statement that filled it.
  const telling = statement > 0 && sql.startsWith("SELECT * FROM `") ? `${cut(sqlOf(sides, statement - 1), 60)}; …` : cut(sql, 60);
  return el("code", { class: "sample" }, telling, el("b", {}, `${cut(from, 70)} → ${cut(to, 70)}`));
}

/** A disclosure whose content is built when it is first opened, which keeps large reports quick. */
function lazy(kind, summary, open, fill) {
  const details = el("details", { class: kind }, el("summary", {}, summary));
  const fillOnce = () => details.childElementCount === 1 && fill(details);
  details.firstChild.addEventListener("click", fillOnce);
  details.addEventListener("toggle", fillOnce);
  if (open) {
    fillOnce();
    details.open = true;
  }
  return details;
}

function paged(parent, items, size, render, from = 0) {
  const nodes = items.slice(from, from + size).flatMap((item, i) => render(item, from + i));
  parent.append(...nodes);
  const left = items.length - from - size;
  if (left > 0) {
    const more = el("button", { type: "button", class: "more" }, `Show ${Math.min(size, left)} more of ${number(left)}`);
    more.onclick = () => {
      more.remove();
      $("summary", paged(parent, items, size, render, from + size).find((node) => node.matches("details"))).focus();
    };
    parent.append(more);
  }
  return nodes;
}

function sectionOf({ result, harm, alone }) {
  if (harm < HARMLESS) return harm;
  return HARMLESS + (alone ? 2 : result.verdict === "spec-drift" ? 0 : 1);
}

/** Causes are ranked as on the console: by their gravest harm, and then by count. */
function showGroups(view, rows, withTargets) {
  const groups = new Map();
  for (const row of rows) {
    const title = row.cause || texts[row.scenario.topic];
    const key = `${Boolean(row.cause)} ${title}`;
    if (!groups.has(key)) groups.set(key, { section: SECTIONS.length, title, rows: [] });
    const group = groups.get(key);
    group.section = Math.min(group.section, sectionOf(row));
    group.rows.push(row);
  }
  const sorted = [...groups.values()].sort((a, b) => a.section - b.section || b.rows.length - a.rows.length);
  sorted.forEach((group) => group.rows.sort((a, b) => (a.result?.complexity ?? 0) - (b.result?.complexity ?? 0)));
  const single = rows.every((row) => row.scenario === rows[0].scenario);
  const renderRow = (row) => lazy("row", [el("span", { class: "title" }, row.scenario.name, sample(row)), badges([row], withTargets)],
    single, (details) => details.append(detail(row)));
  const list = $(".groups", view);
  list.replaceChildren(rows.length ? "" : el("p", { class: "empty" }, "Nothing matches."));
  paged(list, sorted, 4 * PAGE, (group, i) => [
    ...(group.section === sorted[i - 1]?.section ? [] : [el("h3", {}, SECTIONS[group.section])]),
    lazy("group", [el("span", { class: "size" }, number(group.rows.length)),
      el("span", { class: "title" }, el("span", {}, group.title), sample(group.rows[0])), badges(group.rows, withTargets)],
    single || sorted.length === 1, (details) => paged(details, group.rows, PAGE, renderRow))]);
  return sorted.length;
}

function narrowed(rows, form) {
  const words = form.q.value.toLowerCase().split(/\s+/).filter(Boolean);
  const topic = form.topic.value;
  const inTopic = (name) => !topic || (topic.endsWith("/") ? name.startsWith(topic) : name === topic);
  return rows.filter((row) => inTopic(texts[row.scenario.topic]) && (!words.length || matchesText(row, words)));
}

/** What a link may narrow the list to, beyond the filters of the form. */
const LINK_FILTERS = {
  id: ({ scenario }, id) => scenario.id === id,
  cause: (row, cause) => row.cause === cause,
  claim: ({ scenario }, claim) => texts[scenario.tags].split(" ").includes(`@claim:${claim}`),
  rule: ({ scenario }, rule) => (texts[scenario.rule] || scenario.name) === rule,
};

let allRows;

function showScenarios(view, form, state) {
  allRows ??= scenarios.flatMap((scenario) => scenario.results.map((result, t) => ({ scenario, result, targets: [t], ...diffOf(result.diff) })));
  const [target, verdict] = [form.elements.target.value, form.verdict.value];
  const links = Object.keys(LINK_FILTERS).filter((name) => state.has(name));
  const rows = narrowed(allRows.filter((row) => links.every((name) => LINK_FILTERS[name](row, state.get(name)))
    && (!target || targets[row.targets[0]].name === target) && matchesVerdict(row, verdict)), form);
  const groups = showGroups(view, rows, !target && targets.length > 1);
  $(".found", view).replaceChildren(`${count(rows.length, "result")} in ${count(groups, "group")}. `,
    links.length ? el("a", { href: "#view=scenarios" }, "Show the other scenarios too") : "");
}

function showChanges(view, form) {
  if (targets.length < 2) return;
  const [a, b] = [form.a.selectedIndex, form.b.selectedIndex];
  const { compared, changed, unmatched } = data.changes[a * targets.length + b];
  const rows = narrowed(changed.map(([from, to, diff]) =>
    ({ scenario: scenarios[from], sources: [scenarios[from], scenarios[to]], targets: [a, b], ...diffOf(diff) })), form);
  const apart = narrowed(unmatched.map((index) => {
    const scenario = scenarios[index];
    const t = ["skipped", "error"].includes(scenario.results[a].verdict) ? b : a;
    return { scenario, sources: [scenario], targets: [t], alone: true, ...diffOf(), cause: `Ran only on ${targets[t].name}` };
  }), form);
  showGroups(view, [...rows, ...apart], false);
  $(".found", view).textContent = a === b ? "Choose two different targets."
    : `From ${targets[a].name} to ${targets[b].name}: other answers in ${number(changed.length)} of ${count(compared, "scenario")}. `
      + `Showing ${number(rows.length)}, with ${count(new Set(rows.map((row) => row.cause)).size, "cause")}.`;
}

// ---- Views and state

const anyRed = scenarios.some((scenario) => scenario.results.some(isRed));
const servers = targets.filter((target) => !target.reference);
const [first, second = first] = servers.length > 1 ? servers : targets;
const DEFAULTS = { verdict: anyRed ? "unexpected" : "all", a: first?.name, b: second?.name };
const VIEWS = { matrix: null, claims: null, scenarios: showScenarios, drift: null, bugs: null, compare: showChanges };

function render(moveFocus) {
  const state = new URLSearchParams(location.hash.slice(1));
  const name = Object.hasOwn(VIEWS, state.get("view")) ? state.get("view") : "matrix";
  for (const other of Object.keys(VIEWS)) {
    $(`#${other}`).hidden = other !== name;
    $(`nav [data-view=${other}]`).ariaCurrent = other === name ? "page" : null;
  }
  const view = $(`#${name}`);
  const form = $("form", view);
  for (const field of form?.querySelectorAll("select, input") ?? []) {
    const value = state.get(field.name) ?? DEFAULTS[field.name] ?? "";
    if (field.value !== value) field.value = value;
    if (field.selectedIndex === -1) field.selectedIndex = 0;
  }
  VIEWS[name]?.(view, form, state);
  if (moveFocus) $("h2", view).focus({ preventScroll: true });
}

function applyFilters(form) {
  const state = new URLSearchParams([["view", form.closest("section").id], ...[...new FormData(form)].filter(([, value]) => value)]);
  history.replaceState(null, "", `#${state}`);
  render(false);
}

const areaOf = (topic) => topic.slice(0, topic.indexOf("/") + 1);
const topics = [...new Set(scenarios.map((scenario) => texts[scenario.topic]).flatMap((topic) => [areaOf(topic), topic]))].filter(Boolean).sort();
const options = (names) => names.map((name) => el("option", { value: name }, name));
for (const form of document.forms) {
  form.topic.append(...options(topics));
  form.querySelectorAll("[name=target], [name=a], [name=b]").forEach((select) => select.append(...options(targets.map((target) => target.name))));
  form.onsubmit = (event) => event.preventDefault();
  form.querySelectorAll("select").forEach((select) => (select.onchange = () => applyFilters(form)));
  form.q.oninput = () => applyFilters(form);
}
$("[name=swap]").onclick = ({ target: { form } }) => {
  [form.a.value, form.b.value] = [form.b.value, form.a.value];
  applyFilters(form);
};
const areas = [...document.querySelectorAll(".matrix tbody:has(.total)")];
const isFolded = (area) => area.classList.contains("folded");
function fold(chosen, folded) {
  for (const area of chosen) {
    area.classList.toggle("folded", folded);
    $(".fold", area).ariaExpanded = String(!folded);
  }
  $(".fold-all").textContent = areas.some(isFolded) ? "show all" : "fold all";
}
areas.forEach((area) => ($(".fold", area).onclick = () => fold([area], !isFolded(area))));
$(".fold-all").onclick = () => fold(areas, !areas.some(isFolded));
$(".fold-all").hidden = areas.length === 0;
fold(areas, areas.length > 1 && "folded" in $(".matrix").dataset);

const showLevel = () => ($(".matrix").dataset.level = $("[name=level]:checked").value);
$(".levels").onchange = showLevel;
addEventListener("pageshow", showLevel);
addEventListener("hashchange", () => render(true));
// The browser keeps the scroll position across a change of "#"; a new view should start at its top.
addEventListener("click", (event) => event.target.closest("a[href^='#']") && setTimeout(() => scrollTo(0, 0)));
render(false);
