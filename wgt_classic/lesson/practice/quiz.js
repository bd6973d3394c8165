// Marks a student's answers by looking them up, as lesson/practice/marking.py does.
"use strict";
const TRIES = 2;
const NUMBER = /^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?$/;
const words = document.querySelector(".quiz").dataset;
const problems = [...document.querySelectorAll("article")];
const choice = document.getElementById("student");

function spelling(marking, typed) {
  if (marking.form === "number") {
    const text = typed.replaceAll("\u2212", "-").replace(/\.$/, "").trim();
    return NUMBER.test(text) ? String(Number(text.replace(",", "."))) : null;
  }
  if (marking.form === "letter") {
    return typed.replace(/^[ .]+|[ .]+$/g, "").toUpperCase().slice(-2).trim();
  }
  const digits = typed.match(/[0-9]/g);
  if (digits && marking.form === "digits in any order") {
    return [...new Set(digits)].filter((digit) => !marking.ignored.includes(digit)).sort().join("");
  }
  return digits && digits.join("");
}

// "" for a right answer, a hint for a wrong one, and null if it cannot be read as an answer.
function hintFor(form, typed) {
  const marking = JSON.parse(form.dataset.marking);
  const spelt = spelling(marking, typed.trim());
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
