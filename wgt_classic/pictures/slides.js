"use strict";
const SECONDS_A_SLIDE = 3;
const slides = [...document.querySelectorAll("section")];
const tabs = [...document.querySelectorAll("nav a")];
const play = document.getElementById("play");
let now = 0;
let timer = null;

function show(index) {
  slides[now].classList.remove("now");
  now = Math.max(0, Math.min(slides.length - 1, index));
  slides[now].classList.add("now");
  tabs.forEach((tab, chapter) => {
    if (chapter === chapterNow()) tab.setAttribute("aria-current", "step");
    else tab.removeAttribute("aria-current");
  });
  try {
    history.replaceState(null, "", "#" + slides[now].id);
  } catch {
    // A sandboxed frame has no address to change.
  }
}

function chapterNow() {
  return Number(slides[now].dataset.chapter);
}

function firstOf(chapter) {
  const index = slides.findIndex((slide) => slide.dataset.chapter === String(chapter));
  return index < 0 ? now : index;
}

function setPlaying(playing) {
  clearTimeout(timer);
  timer = null;
  playing &&= now < slides.length - 1;
  play.textContent = playing ? play.dataset.pause : play.dataset.play;
  if (playing) {
    timer = setTimeout(() => {
      show(now + 1);
      setPlaying(true);
    }, 1000 * SECONDS_A_SLIDE);
  }
}

function go(index) {
  setPlaying(false);
  show(index);
}

// A link to a step that has no slide opens the first slide of its scene.
function followLink() {
  const wanted = location.hash.slice(1);
  const sceneOf = (id) => id.replace(/-\d+$/, "");
  const exact = slides.findIndex((slide) => slide.id === wanted);
  go(exact >= 0 ? exact : slides.findIndex((slide) => sceneOf(slide.id) === sceneOf(wanted)));
}

const KEYS = {
  ArrowRight: () => go(now + 1),
  ArrowLeft: () => go(now - 1),
  PageDown: () => go(now + 1), // as a presenter's clicker sends
  PageUp: () => go(now - 1),
  ArrowDown: () => go(firstOf(chapterNow() + 1)),
  ArrowUp: () => go(firstOf(chapterNow() - 1)),
  Home: () => go(0),
  End: () => go(slides.length),
  " ": () => setPlaying(timer === null),
};

addEventListener("keydown", (event) => {
  const action = /^[1-9]$/.test(event.key) ? () => go(firstOf(event.key - 1)) : KEYS[event.key];
  if (action && !(event.altKey || event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    action();
  }
});
addEventListener("keyup", (event) => event.key === " " && event.preventDefault());
addEventListener("hashchange", followLink);
document.getElementById("back").onclick = KEYS.ArrowLeft;
document.getElementById("next").onclick = KEYS.ArrowRight;
play.onclick = KEYS[" "];
document.documentElement.classList.add("live");
followLink();
