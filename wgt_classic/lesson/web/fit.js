// On a projector, a slide that is too full gets smaller type. The style sets the smallest.
"use strict";

function fit() {
  const main = document.querySelector("main");
  for (const size of [1, 0.95, 0.9, 0.85, 0.8, 0.75]) {
    document.documentElement.style.setProperty("--fit", size);
    if (main.scrollHeight <= main.clientHeight) return;
  }
}
