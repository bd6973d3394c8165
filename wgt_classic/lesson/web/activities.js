// The sliders and the student's cut. Python has priced every outcome: this picks, adds and compares.
"use strict";
const INKS = ["cyan", "yellow", "magenta", "green", "red", "blue"];
const NOISE = 1e-9;

function setUpSliders(panel) {
  const slide = panel.closest("section");
  const sliders = [...panel.querySelectorAll("input")];

  // Each moves alone, so the others go back to the lesson's own figures.
  function move(moved) {
    sliders.forEach((slider, number) => {
      if (slider !== moved) slider.value = slider.defaultValue;
      const { value } = panel.querySelector(`[data-stop="${number}-${slider.value}"]`).dataset;
      slider.setAttribute("aria-valuetext", value);
      slider.parentElement.querySelector("b").textContent = value;
    });
    const stop = `${sliders.indexOf(moved)}-${moved.value}`;
    for (const each of slide.querySelectorAll("[data-stop]")) each.hidden = each.dataset.stop !== stop;
  }

  for (const slider of sliders) slider.oninput = () => move(slider);
  sliders[0].value = sliders[0].defaultValue; // a browser may restore an old one
  move(sliders[0]);
}

function money(cost) {
  if (!Number.isFinite(cost)) return "∞";
  const text = String(Number(cost.toFixed(2)));
  return document.documentElement.lang === "pt" ? text.replace(".", ",") : text;
}

function fleetOf(rows) {
  const vehicles = rows.map((row) => row.dataset.vehicle).sort();
  const count = (vehicle) => vehicles.filter((each) => each === vehicle).length;
  return [...new Set(vehicles)].map((vehicle) => `${count(vehicle)} × ${vehicle}`).join(" + ");
}

function setUpCutting(panel) {
  const slide = panel.closest("section");
  const gaps = [...panel.querySelectorAll(".gap")];
  const isCut = (gap) => gap.getAttribute("aria-pressed") === "true";

  function update() {
    const cuts = gaps.flatMap((gap, index) => (isCut(gap) ? [index + 1] : []));
    const trips = [...cuts, gaps.length + 1].map((end, index) => `${cuts[index - 1] ?? 0}-${end}`);
    for (const each of slide.querySelectorAll("[data-trip]")) {
      const index = trips.indexOf(each.dataset.trip);
      each.setAttribute("class", INKS[index % INKS.length] ?? "");
      if (each instanceof SVGElement) each.setAttribute("display", index < 0 ? "none" : "inline");
      else each.hidden = index < 0;
    }
    const rows = [...panel.querySelectorAll("tr[data-trip]:not([hidden])")];
    const isHeavy = rows.some((row) => !row.dataset.vehicle);
    const sumOf = (name) => rows.reduce((sum, row) => sum + Number(row.dataset[name]), 0);
    const total = isHeavy ? Infinity : sumOf("printed");
    const isBest = sumOf("cost") <= panel.dataset.least * (1 + NOISE);
    const verdict = isHeavy ? "heavy" : isBest ? "best" : "dearer";
    panel.querySelector(".total").textContent = money(total);
    panel.querySelector(".fleet").textContent = isHeavy ? "" : `(${fleetOf(rows)})`;
    for (const each of panel.querySelectorAll("[data-verdict]")) {
      each.hidden = each.dataset.verdict !== verdict;
    }
  }

  for (const gap of gaps) {
    gap.onclick = () => {
      gap.setAttribute("aria-pressed", !isCut(gap));
      update();
    };
  }
  panel.querySelector(".best").onclick = () => {
    for (const gap of gaps) gap.setAttribute("aria-pressed", gap.dataset.best === "1");
    update();
  };
  update();
}

document.querySelectorAll(".sliders").forEach(setUpSliders);
document.querySelectorAll(".cutting").forEach(setUpCutting);
