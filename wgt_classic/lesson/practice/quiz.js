// Marks a student's answers by looking them up, as lesson/practice/marking.py does.
"use strict";
const TRIES = 2;
const DOUBLE_TAP = 600; // milliseconds
const NUMBER = /^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?$/;
const SHORT_WORDS = ["O", "E"];
const words = document.querySelector(".quiz").dataset;
const problems = [...document.querySelectorAll("article")];
const choice = document.getElementById("student");

function numberIn(text) {
  const bare = text.replace(/^([+-]?) *(?:R?\$)? */i, "$1").replace(/\.$/, "").trim();
  return NUMBER.test(bare) ? String(Number(bare.replace(",", "."))) : null;
}

function letterIn(text) {
  const all = text.toUpperCase().match(/[A-Z\u00c0-\u00de]+/g) ?? [];
  const letters = new Set(all.filter((word) => /^[A-Z]$/.test(word) && !SHORT_WORDS.includes(word)));
  return letters.size === 1 ? [...letters][0] : null;
}

function startsIn(text) {
  const parts = [...text.matchAll(/([0-9])(?: ?- ?([0-9]))?/g)];
  const leadsOn = (part, index) => !part[2] || [0, 1].includes(parts[index + 1][1] - part[2]);
  const areTrips = parts.length > 1 && parts.slice(0, -1).every(leadsOn);
  return areTrips && !/- ?[0-9] ?-/.test(text) ? parts.map((part) => part[1]) : text.match(/[0-9]/g);
}

function spelling(marking, typed) {
  const text = typed.trim().replace(/\s+/g, " ").replace(/[\u2010-\u2015\u2212]/g, "-");
  if (marking.form === "number") return numberIn(text);
  if (marking.form === "letter") return letterIn(text);
  const digits = marking.form === "starts" ? startsIn(text) : text.match(/[0-9]/g);
  if (digits && marking.form !== "tour") {
    return [...new Set(digits)].filter((digit) => !marking.ignored.includes(digit)).sort().join("");
  }
  return digits && digits.join("");
}

const markingOf = (form) => JSON.parse(form.dataset.marking);

// "" for a right answer, a hint for a wrong one, and null if it cannot be read as an answer.
function hintFor(form, typed) {
  const marking = markingOf(form);
  const spelt = spelling(marking, typed);
  if (spelt === null) return null;
  return new Map(Object.entries(marking.hints)).get(spelt) ?? marking.otherwise;
}

// Each answer has a key of its own, and is read again before it changes, so tabs do not undo each
// other. With storage off or full, the answers last until the page is closed.
const unsaved = new Map();

function stored(name) {
  try {
    return unsaved.get(name) ?? JSON.parse(localStorage.getItem(`wgt-quiz ${words.list} ${name}`));
  } catch {
    return null;
  }
}

function store(name, value) {
  try {
    localStorage.setItem(`wgt-quiz ${words.list} ${name}`, JSON.stringify(value));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
}

const blank = () => ({ tries: [], typed: "" });
const answerTo = (form) => stored(form.id) ?? blank();
const formsOf = (problem) => [...problem.querySelectorAll("form")];
const lastOf = (tries) => tries[tries.length - 1];

function isDone(form, tries) {
  return tries.length >= TRIES || (tries.length > 0 && hintFor(form, lastOf(tries)) === "");
}

function showAnswer(form) {
  const { tries, typed } = answerTo(form);
  const hint = tries.length ? hintFor(form, lastOf(tries)) : null;
  const done = isDone(form, tries);
  const wrong = `${words.wrong} ${hint} ${done ? "" : words.again}`;
  const mark = form.querySelector(".mark");
  mark.textContent = hint === null ? "" : hint === "" ? words.right : wrong;
  mark.className = `live mark bold ${hint === "" ? "green" : "red"}`;
  form.elements.answer.value = typed;
  form.elements.answer.readOnly = done;
  form.querySelector("button").disabled = done;
  Object.assign(form.querySelector("details"), { hidden: !done, open: hint !== "" });
}

function showScore(problem) {
  const isRight = (form) => hintFor(form, answerTo(form).tries[0] ?? "") === "";
  problem.querySelector(".score").textContent = formsOf(problem).filter(isRight).length;
}

function showAll(problem) {
  formsOf(problem).forEach(showAnswer);
  showScore(problem);
}

// A slip of the hand is no try. Nor is the same answer again, as a double tap gives.
function check(form) {
  const typed = form.elements.answer.value;
  if (hintFor(form, typed) === null) {
    form.querySelector(".mark").textContent = words.unread;
    return;
  }
  const { tries } = answerTo(form);
  const spelt = (text) => spelling(markingOf(form), text);
  const isNew = !tries.some((tried) => spelt(tried) === spelt(typed));
  if (isNew && !isDone(form, tries)) store(form.id, { tries: [...tries, typed], typed });
  showAnswer(form);
  showScore(form.closest("article"));
}

// Marking does not wait for a form to be submitted, since a sandboxed frame may forbid that.
function setUpQuestion(form) {
  form.oninput = () => {
    const { tries } = answerTo(form);
    if (!isDone(form, tries)) store(form.id, { tries, typed: form.elements.answer.value });
  };
  form.querySelector("button").onclick = () => check(form);
  form.elements.answer.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    check(form);
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    check(form); // some phone keyboards submit with no Enter
  };
}

function setUpErasing(problem) {
  const question = problem.querySelector(".erasing");
  problem.querySelector(".again").onclick = () => {
    // The second tap of a double tap must not answer the question.
    const buttons = [...question.querySelectorAll("button")];
    for (const button of buttons) button.disabled = true;
    setTimeout(() => buttons.forEach((button) => (button.disabled = false)), DOUBLE_TAP);
    question.hidden = false;
    question.scrollIntoView({ block: "nearest" });
  };
  question.querySelector(".keep").onclick = () => (question.hidden = true);
  question.querySelector(".erase").onclick = () => {
    question.hidden = true;
    for (const form of formsOf(problem)) store(form.id, blank());
    showAll(problem);
  };
}

function choose(student) {
  const problem = problems[student - 1];
  choice.value = problem ? student : "";
  for (const each of problems) each.hidden = each !== problem;
  if (!problem) return;
  showAll(problem);
  store("student", student);
  try {
    history.replaceState(null, "", `#${problem.id}`);
  } catch {
    // A sandboxed frame has no address to change.
  }
}

const linked = () => Number(location.hash.match(/\d+$/)?.[0]);
for (const problem of problems) {
  formsOf(problem).forEach(setUpQuestion);
  setUpErasing(problem);
}
choice.onchange = () => {
  choose(Number(choice.value));
  scrollTo(0, 0);
};
addEventListener("hashchange", () => choose(linked()));
addEventListener("storage", () => problems.filter((each) => !each.hidden).forEach(showAll));
document.documentElement.classList.add("running");
choose(linked() || stored("student"));
