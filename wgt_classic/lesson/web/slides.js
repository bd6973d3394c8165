// Turns the slides, and reveals their answers.
"use strict";
const SWIPE = 50; // pixels
const slides = [...document.querySelectorAll("section")];
const main = document.querySelector("main");
const chapters = document.getElementById("chapter");
let now = 0;

function show(index) {
  steppers.get(slides[now])?.stop();
  slides[now].classList.remove("now");
  now = Math.max(0, Math.min(slides.length - 1, index));
  slides[now].classList.add("now");
  lightWhatIsShown(slides[now]);
  chapters.selectedIndex = slides[now].dataset.chapter;
  fit();
  main.scrollTop = 0;
  try {
    history.replaceState(null, "", "#" + slides[now].id);
  } catch {
    // A sandboxed frame has no address to change.
  }
}

function isAsking() {
  return slides[now].querySelector(".reveal") && !slides[now].classList.contains("revealed");
}

function reveal() {
  slides[now].classList.add("revealed");
  lightWhatIsShown(slides[now]);
  fit();
  const answer = slides[now].querySelector(".blocks .answer");
  answer.focus({ preventScroll: true }); // its button is gone
  answer.scrollIntoView({ block: "nearest" });
}

function forward() {
  if (isAsking()) reveal();
  else show(now + 1);
}

function back() {
  show(now - 1);
}

function showChapter(chapter) {
  const index = slides.findIndex((slide) => slide.dataset.chapter === String(chapter));
  if (index >= 0) show(index);
}

// #17 is slide 17. A link to a step that has no slide opens the nearest slide of its scene.
function followLink() {
  const wanted = location.hash.slice(1);
  if (/^\d+$/.test(wanted)) return show(wanted - 1);
  const sceneOf = (id) => id.replace(/-\d+$/, "");
  const stepOf = (id) => Number(id.slice(sceneOf(id).length + 1));
  const distance = (slide) => Math.abs(stepOf(slide.id) - stepOf(wanted));
  const scene = slides.filter((slide) => sceneOf(slide.id) === sceneOf(wanted));
  show(slides.indexOf(scene.sort((one, other) => distance(one) - distance(other))[0]));
}

const KEYS = {
  ArrowRight: forward,
  ArrowLeft: back,
  PageDown: forward, // as a presenter's clicker sends
  PageUp: back,
  ArrowDown: () => scrollOr(1, () => showChapter(chapters.selectedIndex + 1)),
  ArrowUp: () => scrollOr(-1, () => showChapter(chapters.selectedIndex - 1)),
  Home: () => show(0),
  End: () => show(slides.length),
  " ": () => steppers.get(slides[now])?.toggle(),
  ".": () => steppers.get(slides[now])?.step(1),
  ",": () => steppers.get(slides[now])?.step(-1),
};

// A long slide is scrolled to its end first.
function scrollOr(direction, action) {
  const before = main.scrollTop;
  main.scrollTop += (direction * main.clientHeight) / 3;
  if (main.scrollTop === before) action();
}

// A control that was reached by Tab keeps its own keys, though a clicker still turns the slide.
// One that was clicked keeps none.
let isTabbing = false;
addEventListener("pointerdown", () => (isTabbing = false));

function belongsToControl(event) {
  if (!isTabbing) return false;
  if (event.key === " ") return event.target.matches("button, summary, select");
  return event.target.matches("input, select") && !event.key.startsWith("Page");
}

addEventListener("keydown", (event) => {
  if (event.key === "Tab") isTabbing = true;
  if (event.altKey || event.ctrlKey || event.metaKey || belongsToControl(event)) return;
  const isDigit = /^[1-9]$/.test(event.key);
  const action = isDigit ? () => showChapter(event.key - 1) : KEYS[event.key];
  if (action) {
    event.preventDefault();
    if (!isTabbing) event.target.blur();
    action();
  }
});

// A second finger, a zoomed page, a slider or something that pans makes it no swipe.
function pans(target) {
  const box = target.closest(".tables, .screen");
  return box !== null && box.scrollWidth > box.clientWidth + 1;
}

let touched = null;
main.addEventListener("touchstart", ({ touches, target }) => {
  const isZoomed = window.visualViewport?.scale > 1.05;
  const isSwipe = touches.length === 1 && !isZoomed && !target.matches("input") && !pans(target);
  touched = isSwipe ? { x: touches[0].clientX, y: touches[0].clientY } : null;
}, { passive: true });
main.addEventListener("touchend", (event) => {
  if (!touched) return;
  const across = event.changedTouches[0].clientX - touched.x;
  const down = event.changedTouches[0].clientY - touched.y;
  touched = null;
  if (Math.abs(across) <= Math.max(SWIPE, 2 * Math.abs(down))) return;
  if (across < 0) forward();
  else back();
});

addEventListener("resize", fit);
main.addEventListener("click", fit);
addEventListener("hashchange", followLink);
document.getElementById("back").onclick = back;
document.getElementById("next").onclick = forward;
chapters.onchange = () => showChapter(chapters.selectedIndex);
for (const button of document.querySelectorAll(".reveal")) button.onclick = reveal;
document.documentElement.classList.add("running");
followLink();
