// Marks a student's answers by looking them up, as lesson/practice/marking.py does.
"use strict";
const TRIES = 2;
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

// "" for a right answer, a hint for a wrong one, and null if it cannot be read as an answer.
function hintFor(form, typed) {
  const marking = JSON.parse(form.dataset.marking);
  const spelt = spelling(marking, typed);
  if (spelt === null) return null;
  return new Map(Object.entries(marking.hints)).get(spelt) ?? marking.otherwise;
}

// With storage off, the answers last until the page is closed.
function stored(key) {
  try {
    return JSON.parse(localStorage.getItem(`wgt-quiz ${key}`));
  } catch {
    return null;
  }
}

function store(key, value) {
  try {
    localStorage.setItem(`wgt-quiz ${key}`, JSON.stringify(value));
  } catch {
    // The page still marks.
  }
}

function setUp(problem) {
  const forms = [...problem.querySelectorAll("form")];
  const key = `seed ${problem.dataset.seed}`;
  const blank = () => forms.map(() => ({ tries: [], typed: "" }));
  let answers = stored(key) ?? blank();

  function show(form, { tries, typed }) {
    const hint = tries.length ? hintFor(form, tries.at(-1)) : null;
    const isDone = hint === "" || tries.length >= TRIES;
    const wrong = `${words.wrong} ${hint} ${isDone ? "" : words.again}`;
    const mark = form.querySelector(".mark");
    mark.textContent = hint === null ? "" : hint === "" ? words.right : wrong;
    mark.className = `live mark bold ${hint === "" ? "green" : "red"}`;
    form.elements.answer.value = typed;
    form.elements.answer.readOnly = isDone;
    form.querySelector("button").disabled = isDone;
    Object.assign(form.querySelector("details"), { hidden: !isDone, open: hint !== "" });
  }

  function showScore() {
    const isRight = ({ tries }, index) => tries.length && hintFor(forms[index], tries[0]) === "";
    problem.querySelector(".score").textContent = answers.filter(isRight).length;
  }

  function showAll() {
    forms.forEach((form, index) => show(form, answers[index]));
    showScore();
  }

  forms.forEach((form, index) => {
    form.oninput = () => {
      answers[index].typed = form.elements.answer.value;
      store(key, answers);
    };
    form.onsubmit = (event) => {
      event.preventDefault();
      const answer = answers[index];
      answer.typed = form.elements.answer.value;
      if (hintFor(form, answer.typed) === null) {
        form.querySelector(".mark").textContent = words.unread; // a slip of the hand is no try
        return;
      }
      answer.tries.push(answer.typed);
      store(key, answers);
      show(form, answer);
      showScore();
    };
  });
  problem.querySelector(".again").onclick = () => {
    answers = blank();
    store(key, answers);
    showAll();
  };
  showAll();
}

const studentKey = `student of ${problems[0].dataset.seed}`;
const ready = new Set();

function choose(student) {
  const problem = problems[student - 1];
  choice.value = problem ? student : "";
  for (const each of problems) each.hidden = each !== problem;
  if (!problem) return;
  if (!ready.has(problem)) setUp(problem);
  ready.add(problem);
  store(studentKey, student);
  try {
    history.replaceState(null, "", `#${problem.id}`);
  } catch {
    // A sandboxed frame has no address to change.
  }
}

const linked = () => Number(location.hash.match(/\d+$/)?.[0]);
choice.onchange = () => choose(Number(choice.value));
addEventListener("hashchange", () => choose(linked()));
document.documentElement.classList.add("running");
choose(linked() || stored(studentKey));
