// Turns the slides, and reveals their answers.
"use strict";
const SECONDS_A_SLIDE = 3;
const SWIPE = 50; // pixels
const slides = [...document.querySelectorAll("section")];
const main = document.querySelector("main");
const chapters = document.getElementById("chapter");
const play = document.getElementById("play");
let now = 0;
let timer = null;

function show(index) {
  slides[now].classList.remove("now");
  now = Math.max(0, Math.min(slides.length - 1, index));
  slides[now].classList.add("now");
  chapters.selectedIndex = slides[now].dataset.chapter;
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
  const answer = slides[now].querySelector(".blocks .answer");
  answer.focus({ preventScroll: true }); // its button is gone
  answer.scrollIntoView({ block: "nearest" });
}

function forward() {
  if (isAsking()) reveal();
  else show(now + 1);
}

function showChapter(chapter) {
  const index = slides.findIndex((slide) => slide.dataset.chapter === String(chapter));
  if (index >= 0) show(index);
}

function setPlaying(playing) {
  clearTimeout(timer);
  timer = null;
  playing &&= now < slides.length - 1;
  play.textContent = playing ? play.dataset.pause : play.dataset.play;
  if (playing) {
    timer = setTimeout(() => {
      forward();
      setPlaying(true);
    }, 1000 * SECONDS_A_SLIDE);
  }
}

// Whatever the student does stops the playing.
function byHand(action) {
  return () => {
    setPlaying(false);
    action();
  };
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

const back = byHand(() => show(now - 1));
const next = byHand(forward);
const togglePlaying = () => setPlaying(timer === null);
const KEYS = {
  ArrowRight: next,
  ArrowLeft: back,
  PageDown: next, // as a presenter's clicker sends
  PageUp: back,
  ArrowDown: byHand(() => scrollOr(1, () => showChapter(chapters.selectedIndex + 1))),
  ArrowUp: byHand(() => scrollOr(-1, () => showChapter(chapters.selectedIndex - 1))),
  Home: byHand(() => show(0)),
  End: byHand(() => show(slides.length)),
  " ": togglePlaying,
};

// A long slide is scrolled to its end first.
function scrollOr(direction, action) {
  const before = main.scrollTop;
  main.scrollTop += (direction * main.clientHeight) / 3;
  if (main.scrollTop === before) action();
}

// A focused control keeps its own keys, but a clicker still turns the slide.
function belongsToControl(event) {
  if (event.key === " ") return event.target.matches("button, summary, select");
  return event.target.matches("input, select") && !event.key.startsWith("Page");
}

addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || belongsToControl(event)) return;
  const isDigit = /^[1-9]$/.test(event.key);
  const action = isDigit ? byHand(() => showChapter(event.key - 1)) : KEYS[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
});

// A second finger, a zoomed page or a slider makes it no swipe.
let touched = null;
main.addEventListener("touchstart", (event) => {
  const isZoomed = window.visualViewport?.scale > 1.05;
  const isSwipe = event.touches.length === 1 && !isZoomed && !event.target.matches("input");
  touched = isSwipe ? { x: event.touches[0].clientX, y: event.touches[0].clientY } : null;
}, { passive: true });
main.addEventListener("touchend", (event) => {
  if (!touched) return;
  const across = event.changedTouches[0].clientX - touched.x;
  const down = event.changedTouches[0].clientY - touched.y;
  touched = null;
  if (Math.abs(across) > Math.max(SWIPE, 2 * Math.abs(down))) {
    setPlaying(false);
    show(now - Math.sign(across));
  }
});

addEventListener("hashchange", byHand(followLink));
document.getElementById("back").onclick = back;
document.getElementById("next").onclick = next;
play.onclick = togglePlaying;
chapters.onchange = byHand(() => showChapter(chapters.selectedIndex));
for (const button of document.querySelectorAll(".reveal")) button.onclick = byHand(reveal);
document.documentElement.classList.add("running");
followLink();
