// Shows the sheets that core/worksheets/web_page.cpp puts in the page. It computes no astronomy: it reads the boxes of
// an answer as one number, and looks that number up in the exercise's rules.
"use strict";

/**
 * @typedef {{caption: string, text: string, spoken: string, given: boolean}} Line
 * @typedef {{question: string, lines: Line[], answer: string, figure?: {svg: string, description: string}}} Solved
 * @typedef {{label: string, weight: number, optional?: boolean, whole?: boolean, year?: boolean, choices?: string[],
 *            first?: number}} Field
 * @typedef {{value: number, tolerance: number, verdict: string}} Rule
 * @typedef {{title: string, solved: Solved, hint: string, fields: Field[], rules: Rule[], wraps: boolean}} Exercise
 * @typedef {{before: number, title: string, rules: string[], example: Solved | null}} Method
 * @typedef {{name: string, pupil: string, exercises: Exercise[]}} Sheet
 * @typedef {{typed: string[], beforeChrist: boolean, verdict: string, slips: string[], tries: number, help: number,
 *            asked: boolean, outcome: string}} Attempt `outcome` is set at the first right answer.
 */

/**
 * @type {{id: string, methods: Method[], sheets: Sheet[], verdicts: Record<string, string>,
 *         words: Record<string, string>}}
 */
const data = JSON.parse(String(/** @type {HTMLElement} */ (document.getElementById("data")).textContent));
const words = data.words;
const storageKey = "scaliger-" + data.id;

/** @type {{sheet: string, name: string, attempts: Record<string, Attempt>}} */
const progress = {sheet: data.sheets.length === 1 ? "0" : "", name: "", attempts: {}};

/** @returns {boolean} Whether the browser lets the page keep anything. */
function save() {
  try {
    localStorage.setItem(storageKey, JSON.stringify(progress));
    return true;
  } catch (error) {
    return false;
  }
}

/** @returns {boolean} Whether there was progress to take up. */
function load() {
  try {
    Object.assign(progress, JSON.parse(localStorage.getItem(storageKey) || "{}"));
    return true;
  } catch (error) {
    return false;
  }
}

/**
 * Makes an element. Strings among its children are always plain text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * Reads a number with a decimal point or comma, and with its thousands grouped in any way.
 * @param {string} typed
 * @param {boolean} whole Then "4.543" is 4543.
 * @returns {number} NaN if it is no number.
 */
function readNumber(typed, whole) {
  let text = typed.replace(/[\s'’]/g, "").replace(/[−–]/, "-");
  const groups = text.match(/^-?\d{1,3}([.,])\d{3}\1\d{3}(?!\d)/) || (whole && text.match(/^-?\d{1,3}([.,])\d{3}$/));
  if (groups) text = groups[0].split(groups[1]).join("") + text.slice(groups[0].length);
  const fraction = text.match(/^(\d+)\/(\d*[1-9]\d*)$/);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : NaN;
}

/**
 * @param {Exercise} exercise
 * @param {Attempt} attempt
 * @returns {number | Field} The answer as one number, or else the first box that cannot be read.
 */
function readAnswer(exercise, attempt) {
  const isNegativeTime = exercise.wraps && /^\s*[-−–]/.test(attempt.typed[0] || "");
  let total = 0;
  for (const [index, field] of exercise.fields.entries()) {
    const typed = (attempt.typed[index] || "").trim();
    let value = typed === "" && field.optional ? 0 : readNumber(typed, Boolean(field.whole));
    if (Number.isNaN(value)) return field;
    if (field.year && attempt.beforeChrist) value = 1 - Math.abs(value);
    total += field.weight * (isNegativeTime ? -Math.abs(value) : value);
  }
  return total;
}

/**
 * @param {Exercise} exercise
 * @param {number} answer
 * @returns {string} A key of `data.verdicts`.
 */
function verdictOf(exercise, answer) {
  const rule = exercise.rules.find((each) => {
    const gap = answer - each.value;
    return Math.abs(exercise.wraps ? gap - 24 * Math.round(gap / 24) : gap) <= each.tolerance;
  });
  if (!rule) return "wrong";
  return rule.verdict === "right" && exercise.wraps && (answer < 0 || answer >= 24) ? "notReduced" : rule.verdict;
}

/**
 * @param {Line} line
 * @returns {HTMLElement} The line, with words for a screen reader in place of its signs.
 */
function lineElement(line) {
  return make("p", {}, make("span", {class: "caption"}, line.caption), make("span", {"aria-hidden": "true"}, line.text),
              make("span", {class: "spoken"}, line.spoken));
}

/**
 * @param {Solved} solved
 * @returns {HTMLElement[]} The question, and its figure if it has one.
 */
function questionElements(solved) {
  const question = make("p", {}, solved.question);
  if (!solved.figure) return [question];
  const source = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(solved.figure.svg);
  return [question, make("img", {src: source, alt: solved.figure.description})];
}

/**
 * @param {Method} method
 * @returns {HTMLElement}
 */
function methodElement(method) {
  const section = make("section", {class: "method"}, make("h2", {}, method.title),
                       ...method.rules.map((rule) => make("p", {}, rule)));
  if (method.example) {
    section.append(make("div", {class: "example"}, make("p", {class: "answer"}, words.example),
                        ...questionElements(method.example), ...method.example.lines.map(lineElement),
                        make("p", {class: "answer"}, method.example.answer)));
  }
  return section;
}

/**
 * @param {Field} field
 * @param {number} index
 * @param {Attempt} attempt
 * @param {() => void} changed
 * @returns {HTMLElement[]} The field's box under its label, and the box for BC after a year.
 */
function fieldElements(field, index, attempt, changed) {
  const options = (field.choices || []).map((name, at) => make("option", {value: String(at + (field.first || 0))}, name));
  const box = field.choices ? make("select", {}, make("option", {value: ""}, words.pick), ...options)
                            : make("input", {inputmode: "decimal", autocomplete: "off"});
  box.value = attempt.typed[index] || "";
  box.addEventListener(field.choices ? "change" : "input", () => {
    attempt.typed[index] = box.value;
    changed();
  });
  const label = make("label", {}, make("span", {}, field.label), box);
  if (!field.year) return [label];
  const era = make("input", {type: "checkbox"});
  era.checked = attempt.beforeChrist;
  era.addEventListener("change", () => {
    attempt.beforeChrist = era.checked;
    changed();
  });
  return [label, make("label", {}, make("span", {}, words.beforeChrist), era)];
}

/**
 * @param {Exercise} exercise
 * @returns {HTMLElement[][]} What each request for help adds: the hint, then each computed line, then the answer.
 */
function helpSteps(exercise) {
  /** @type {HTMLElement[][]} */
  const steps = [[make("p", {}, exercise.hint)], []];
  for (const line of exercise.solved.lines) {
    steps[steps.length - 1].push(lineElement(line));
    if (!line.given) steps.push([]);
  }
  steps[steps.length - 1].push(make("p", {class: "answer"}, exercise.solved.answer));
  return steps;
}

/**
 * Counts a try, until the first right one.
 * @param {Attempt} attempt
 * @param {number} mostHelp
 */
function noteTry(attempt, mostHelp) {
  if (attempt.outcome) return;
  attempt.tries += 1;
  if (attempt.verdict !== "right") {
    if (attempt.verdict !== "wrong" && !attempt.slips.includes(attempt.verdict)) attempt.slips.push(attempt.verdict);
    return;
  }
  const parts = [attempt.tries === 1 ? words.firstTry : words.laterTry.replace("%1", String(attempt.tries))];
  if (attempt.asked) parts.push(attempt.help >= mostHelp ? words.sawAnswer : words.helped);
  attempt.outcome = parts.join(", ");
}

/**
 * @param {Exercise} exercise
 * @param {number} number
 * @param {Attempt} attempt
 * @param {() => void} changed
 * @returns {HTMLElement}
 */
function exerciseElement(exercise, number, attempt, changed) {
  const steps = helpSteps(exercise);
  const verdict = make("p", {class: "verdict", role: "status"});
  const help = make("div", {"aria-live": "polite"});
  const check = make("button", {type: "submit"}, words.check);
  const moreHelp = make("button", {type: "button"});
  let helpShown = 0;
  const show = () => {
    const isRight = attempt.verdict === "right";
    verdict.textContent = attempt.verdict ? (isRight ? "✓ " : "✗ ") + data.verdicts[attempt.verdict] : "";
    verdict.classList.toggle("right", isRight);
    for (; helpShown < Math.min(attempt.help, steps.length); helpShown += 1) help.append(...steps[helpShown]);
    moreHelp.textContent = attempt.help === 0 ? words.hint : words.line;
    moreHelp.hidden = attempt.help >= steps.length;
    changed();
  };
  const edited = () => {
    attempt.verdict = "";
    show();
  };
  const boxes = exercise.fields.flatMap((field, index) => fieldElements(field, index, attempt, edited));
  const form = make("form", {}, make("div", {class: "fields"}, ...boxes), make("div", {class: "buttons"}, check, moreHelp));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const answer = readAnswer(exercise, attempt);
    if (typeof answer !== "number") {
      verdict.textContent = answer.choices ? words.notChosen : words.notNumber.replace("%1", answer.label);
      return;
    }
    if (attempt.verdict) return;
    attempt.verdict = verdictOf(exercise, answer);
    noteTry(attempt, steps.length);
    if (attempt.verdict === "wrong") attempt.help = Math.max(attempt.help, 1);
    show();
  });
  moreHelp.addEventListener("click", () => {
    attempt.help += 1;
    attempt.asked = true;
    show();
    if (moreHelp.hidden) check.focus();
  });
  show();
  return make("section", {class: "exercise"}, make("h2", {}, `${number}. ${exercise.title}`),
              ...questionElements(exercise.solved), form, verdict, help);
}

/**
 * @param {Sheet} sheet
 * @param {Attempt[]} attempts
 * @returns {string}
 */
function summaryText(sheet, attempts) {
  const rightCount = attempts.filter((attempt) => attempt.outcome).length;
  const lines = attempts.map((attempt, index) => {
    const outcome = attempt.outcome || (attempt.tries > 0 ? words.notRight : words.notDone);
    const slips = attempt.slips.map((slip) => "\n" + words.slip.replace("%1", data.verdicts[slip])).join("");
    return `\n${attempt.outcome ? "✓" : "–"} ${index + 1}. ${sheet.exercises[index].title} · ${outcome}${slips}`;
  });
  const score = words.score.replace("%1", String(rightCount)).replace("%2", String(attempts.length));
  return [sheet.pupil ? "" : progress.name, `${document.title} · ${sheet.name}`, score, ...lines].join("\n").trim();
}

/**
 * @param {HTMLElement} report
 * @param {boolean} asksName
 * @param {() => void} changed
 * @returns {HTMLElement}
 */
function summaryElement(report, asksName, changed) {
  const name = make("input", {autocomplete: "name"});
  name.value = progress.name;
  name.addEventListener("input", () => {
    progress.name = name.value;
    changed();
  });
  const copied = make("p", {role: "status"});
  const copy = make("button", {type: "button"}, words.copy);
  copy.addEventListener("click", () => {
    /** @type {Selection} */ (getSelection()).selectAllChildren(report);
    // The newer `navigator.clipboard` is missing from a page that is opened as a file on some phones.
    copied.textContent = document.execCommand("copy") ? words.copied : "";
  });
  return make("section", {class: "summary"}, make("h2", {}, words.summary),
              asksName ? make("label", {}, make("span", {}, words.name), name) : "", report, copy, copied);
}

/** @param {HTMLElement} area */
function showSheet(area) {
  area.textContent = "";
  if (progress.sheet === "") return;
  const sheet = data.sheets[Number(progress.sheet)];
  const attempts = sheet.exercises.map((_, index) => {
    const key = `${progress.sheet}/${index}`;
    const fresh = {typed: [], beforeChrist: false, verdict: "", slips: [], tries: 0, help: 0, asked: false, outcome: ""};
    progress.attempts[key] = progress.attempts[key] || fresh;
    return progress.attempts[key];
  });
  const report = make("div", {class: "report"});
  const changed = () => {
    report.textContent = summaryText(sheet, attempts);
    save();
  };
  for (const [index, exercise] of sheet.exercises.entries()) {
    area.append(...data.methods.filter((method) => method.before === index).map(methodElement),
                exerciseElement(exercise, index + 1, attempts[index], changed));
  }
  area.append(summaryElement(report, !sheet.pupil, changed));
}

/** Fills the page. */
function start() {
  const keepsProgress = load() && save();
  const area = make("div", {});
  const chooser = make("select", {id: "sheet"}, make("option", {value: ""}, words.pick),
                       ...data.sheets.map((sheet, index) => make("option", {value: String(index)}, sheet.name)));
  chooser.value = progress.sheet;
  chooser.addEventListener("change", () => {
    progress.sheet = chooser.value;
    showSheet(area);
  });
  /** @type {HTMLElement} */ (document.getElementById("needs-script")).replaceWith(
    make("p", {class: "note"}, keepsProgress ? words.kept : words.notKept),
    data.sheets.length > 1 ? make("label", {}, make("span", {}, words.choose), chooser) : "", area);
  showSheet(area);
}

start();
