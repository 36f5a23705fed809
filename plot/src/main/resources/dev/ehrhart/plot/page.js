// Connects the controls to everything that depends on t.
import { showSection } from "./charts.js";
import { Counts } from "./counts.js";
import { functionTex, showFormulas, typeset } from "./formulas.js";
import { readSolid } from "./lattice.js";
import {
  absolute,
  approximate,
  divide,
  greatest,
  multiply,
  parse,
  ratio,
  show,
} from "./rational.js";
import { SolidView } from "./solid.js";

const byId = (id) => document.getElementById(id);

function showSolid(data, counts) {
  const reach = multiply(greatest([counts.from, counts.to].map(absolute)), ratio(7n, 10n));
  const view = new SolidView(byId("canvas"), readSolid(data.solid), reach);
  byId("solid").hidden = false;
  byId("solid-heading").textContent = view.turns ? "tP (drag to turn it)" : "tP";
  return (t) => {
    const points = view.show(t);
    byId("key").hidden = points === null;
    byId("crowded").hidden = points !== null;
    byId("inside").textContent = points?.filter((point) => !point.boundary).length;
    byId("boundary").textContent = points?.filter((point) => point.boundary).length;
  };
}

function showCount(data, counts, t) {
  const count = counts.at(t);
  const isCount = t.n > 0n || (t.n === 0n && data.polytope && !data.interior);
  byId("count").textContent = count ?? "?";
  byId("remark").textContent =
    count === null
      ? "This page does not hold that value; “ehrhart count” gives it."
      : isCount
        ? ""
        : "The value of the quasi-polynomial, not a count.";
}

function start(data) {
  const counts = new Counts(data);
  byId("subtitle").textContent = data.subtitle;
  byId("note").textContent = data.note;
  typeset(byId("name"), `${functionTex(data)}=`);
  const views = [(t) => showCount(data, counts, t)];
  byId("formulas").hidden = !data.polytope;
  if (data.polytope) views.push(showFormulas(data, counts));
  if (data.solid) views.push(showSolid(data, counts));
  for (const section of data.sections) {
    const mark = showSection(section);
    if (section.part === "staircase" || data.ranged) {
      views.push((t) => mark(approximate(counts.share(t))));
    } else if (section.part === "coefficients") {
      const offset = data.interior ? 1 : 0;
      views.push((t) => mark(offset + approximate(divide(counts.split(t).r, counts.period))));
    }
  }

  const [slider, field] = [byId("slider"), byId("t")];
  let current;
  const update = (t) => {
    current = t;
    field.value = show(t);
    slider.setAttribute("aria-valuetext", show(t));
    for (const view of views) view(t);
  };
  const jump = (t) => {
    slider.value = Math.max(0, Math.min(1, approximate(counts.share(t)))) * slider.max;
    update(t);
  };
  slider.addEventListener("input", () =>
    update(counts.snap(ratio(BigInt(slider.value), BigInt(slider.max)))),
  );
  // The thumb settles on the breakpoint only when it is let go, or keys could not move it off.
  slider.addEventListener("pointerup", () => jump(current));
  byId("previous").addEventListener("click", () => jump(counts.neighbour(current, -1)));
  byId("next").addEventListener("click", () => jump(counts.neighbour(current, 1)));
  field.addEventListener("change", () => {
    const t = parse(field.value);
    if (t) {
      jump(t);
    } else {
      byId("count").textContent = "?";
      byId("remark").textContent = "Type a rational number, such as 7, 5/2, 2.5 or 1e30.";
    }
  });
  jump(counts.stops[Math.floor(0.7 * counts.stops.length)].from);
}

start(JSON.parse(byId("data").textContent));
