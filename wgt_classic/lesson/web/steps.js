// Moves the algorithm on its slide. Python has worked every step: this reorders, adds and compares.
"use strict";
const FILM_SECONDS = 20; // a long film runs faster, to take about this long
const SLOWEST = 1500; // milliseconds a step
const FASTEST = 60;
const REACH = 25; // how far a tap may be from its line, in the picture's own units

// Each slide that moves, with the functions that step it, and start or stop it.
const steppers = new Map();

function setUpStepper(bar, show) {
  const last = bar.dataset.frames - 1;
  const run = bar.querySelector(".run");
  let frame = 0;
  let timer = null;

  function goTo(wanted) {
    frame = Math.max(0, Math.min(last, wanted));
    bar.querySelector("output").textContent = `${frame}/${last}`;
    show(frame);
    if (bar.closest(".now")) fit();
  }

  function setRunning(isWanted) {
    clearTimeout(timer);
    timer = null;
    const isRunning = isWanted && frame < last;
    run.textContent = isRunning ? run.dataset.pause : run.dataset.run;
    if (!isRunning) return;
    const wait = Math.max(FASTEST, Math.min(SLOWEST, (1000 * FILM_SECONDS) / last));
    timer = setTimeout(() => {
      goTo(frame + 1);
      setRunning(true);
    }, wait);
  }

  function step(by) {
    setRunning(false);
    goTo(frame + by);
  }

  function toggle() {
    if (timer !== null) return setRunning(false);
    goTo(frame === last ? 0 : frame + 1);
    setRunning(true);
  }

  bar.querySelector(".step-back").onclick = () => step(-1);
  bar.querySelector(".step-on").onclick = () => step(1);
  run.onclick = toggle;
  steppers.set(bar.closest("section"), { step, toggle, stop: () => setRunning(false) });
  goTo(0);
}

// Lines are thin, so a tap goes to the nearest one. Each is a list of corners.
function nearestLine(event, svg, lines) {
  const toPicture = svg.getScreenCTM().inverse();
  const tap = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);

  function distanceTo(from, to) {
    const [across, down] = [to.x - from.x, to.y - from.y];
    const along = (tap.x - from.x) * across + (tap.y - from.y) * down;
    const share = Math.max(0, Math.min(1, along / (across ** 2 + down ** 2 || 1)));
    return Math.hypot(from.x + share * across - tap.x, from.y + share * down - tap.y);
  }

  const away = (line) => Math.min(...line.slice(1).map((to, index) => distanceTo(line[index], to)));
  const distances = lines.map(away);
  const least = Math.min(...distances);
  return least <= REACH ? distances.indexOf(least) : null;
}

function cornersOf(group) {
  const pairs = group.querySelector("polyline").getAttribute("points").split(" ");
  return pairs.map((pair) => pair.split(",").map(Number)).map(([x, y]) => ({ x, y }));
}

// Arcs, and their trips on the map.

function light(slide, arcs) {
  for (const arc of slide.querySelectorAll("[data-arc]")) {
    arc.classList.toggle("lit", arcs.includes(arc));
  }
  const inks = new Map(arcs.map((arc) => [arc.dataset.arc, arc.dataset.ink]));
  const routes = [];
  for (const trip of slide.querySelectorAll("[data-lights]")) {
    const ink = inks.get(trip.dataset.lights);
    trip.setAttribute("display", ink ? "inline" : "none");
    trip.setAttribute("class", ink ?? "");
    if (ink) routes.push(trip.dataset.route);
  }
  slide.querySelector(".route").textContent = routes.length === 1 ? routes[0] : "";
}

function lightWhatIsShown(slide) {
  if (!slide.querySelector(".route")) return;
  const isShown = (arc) => arc.closest("figure").getClientRects().length > 0;
  light(slide, [...slide.querySelectorAll("[data-lit]")].filter(isShown));
}

function setUpArcs(svg) {
  svg.onclick = (event) => {
    const arcs = [...svg.querySelectorAll("[data-arc]")];
    const tapped = nearestLine(event, svg, arcs.map(cornersOf));
    if (tapped === null) return;
    steppers.get(svg.closest("section"))?.stop();
    light(svg.closest("section"), [arcs[tapped]]);
  };
}

// A film whose every frame is written out.

function setUpFilm(slide) {
  setUpStepper(slide.querySelector(".stepper"), (frame) => {
    for (const each of slide.querySelectorAll("[data-frame]")) {
      each.hidden = each.dataset.frame !== String(frame);
    }
    lightWhatIsShown(slide);
  });
}

// Opt2's swaps.

function setUpSwaps(panel) {
  const slide = panel.closest("section");
  const svg = slide.querySelector("svg");
  const { tour, swaps, lengths, distances, words } = JSON.parse(panel.dataset.figures);
  const places = cornersOf(svg.querySelector("[data-places]"));
  const hint = panel.querySelector(".tried").textContent;
  let done = 0;
  let tapped = [];

  const at = (position) => tour[position % tour.length];
  const legAt = (position) => [at(position), at(position + 1)];
  const rejoined = ([[a, b], [c, d]]) => [[a, c], [b, d]];
  const filled = (text, fields) => text.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
  const nameOf = (leg) => leg.map((point) => point + 1).join("-");
  const named = ([one, other]) => filled(words.both, { one: nameOf(one), other: nameOf(other) });

  function draw(kind, paths) {
    svg.querySelectorAll(`.${kind} polyline`).forEach((line, index) => {
      const corners = (paths[index] ?? []).map((point) => `${places[point].x},${places[point].y}`);
      line.setAttribute("points", corners.join(" "));
    });
  }

  // The same reversal makes a swap, and undoes it.
  function reverse([position, reach]) {
    for (let [one, other] = [position + 1, position + reach]; one < other; one++, other--) {
      [tour[one % tour.length], tour[other % tour.length]] = [at(other), at(one)];
    }
  }

  function lastSwap() {
    if (!done) return { out: [], into: [], told: filled(words.drawn, { length: lengths[0] }) };
    const [position, reach] = swaps[done - 1];
    const into = [legAt(position), legAt(position + reach)];
    const out = rejoined(into);
    const legs = { number: done, count: swaps.length, out: named(out), into: named(into) };
    const change = { before: lengths[done - 1], length: lengths[done] };
    return { out, into, told: filled(words.swapped, { ...legs, ...change }) };
  }

  function show(frame) {
    while (done < frame) reverse(swaps[done++]);
    while (done > frame) reverse(swaps[--done]);
    const { out, into, told } = lastSwap();
    draw("tour", [[...tour, tour[0]]]);
    draw("out", out);
    draw("into", into);
    panel.querySelector(".told").textContent = done < swaps.length ? told : `${told} ${words.done}`;
    tryLegs([]);
  }

  function outcomeOf(out) {
    if (out.length < 2) return out.length ? words.one : hint;
    if (new Set(out.flat()).size < 4) return words.touching;
    const into = rejoined(out);
    const [leaving, entering] = [out, into].map((legs) => legs.map(([a, b]) => distances[a][b]));
    const gain = leaving[0] + leaving[1] - entering[0] - entering[1];
    const terms = (legs) => legs.map(money).join(" + ");
    const sums = { gain: money(Math.abs(gain)), leaving: terms(leaving), entering: terms(entering) };
    const legs = { out: named(out), into: named(into) };
    return filled(gain > NOISE ? words.gains : words.loses, { ...legs, ...sums });
  }

  function tryLegs(positions) {
    tapped = positions;
    draw("tapped", tapped.map(legAt));
    panel.querySelector(".tried").textContent = outcomeOf(tapped.map(legAt));
  }

  svg.onclick = (event) => {
    const legs = tour.map((_, position) => legAt(position).map((point) => places[point]));
    const position = distances && nearestLine(event, svg, legs);
    if (position === null) return;
    steppers.get(slide).stop();
    if (tapped.includes(position)) tryLegs(tapped.filter((each) => each !== position));
    else tryLegs(tapped.length === 1 ? [...tapped, position] : [position]);
  };
  setUpStepper(slide.querySelector(".stepper"), show);
}

document.querySelectorAll(".arcs svg").forEach(setUpArcs);
document.querySelectorAll(".film").forEach(setUpFilm);
document.querySelectorAll(".swaps").forEach(setUpSwaps);
