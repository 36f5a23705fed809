// The field, the slider and the buttons that choose t, and the count below them.
import { readDilation } from "./expression.js";
import { approximate, bits, compare, ratio, show } from "./rational.js";
import { Refusal } from "./real.js";

// A longer count takes seconds to compute and to lay out.
const MAX_DIGITS = 100000;
// A count of more characters gets smaller type, and its length is stated.
const LONG_COUNT = 40;

export const byId = (id) => document.getElementById(id);

function report(count, remark) {
  byId("count").textContent = count;
  byId("count").classList.toggle("long", count.length > LONG_COUNT);
  byId("remark").textContent = remark;
}

function remarkOn(data, t, count) {
  const isCount = t.n > 0n || (t.n === 0n && data.polytope && !data.interior);
  const digits = count.length > LONG_COUNT && /^-?(\d+)$/.exec(count);
  return [
    digits ? `${digits[1].length} digits.` : "",
    isCount ? "" : "The value of the quasi-polynomial, not a count.",
  ].join(" ");
}

/** Calls each view with t, the count there, and whether t is exact or only has the same count. */
export function connectControls(data, counts, views) {
  const [slider, field, controls] = ["slider", "t", "controls"].map(byId);
  const range = `${show(counts.from)} ≤ t ≤ ${show(counts.to)}`;
  const buttons = [
    [byId("previous"), -1],
    [byId("next"), 1],
  ];
  let current;
  const update = (t, exact = true, text = show(t)) => {
    current = t;
    field.value = text;
    slider.setAttribute("aria-valuetext", text);
    const count = counts.at(t)?.toString();
    const held = `This page holds ${data.complete ? "the" : "a sample of the"} values for ${range}`;
    if (count) report(count, remarkOn(data, t, count));
    else report("?", `${held}; “ehrhart count” gives any other.`);
    byId("end").textContent = "";
    for (const [button, direction] of buttons) {
      // Unlike "disabled", this keeps the focus, and lets a click be answered.
      button.setAttribute("aria-disabled", compare(counts.neighbour(t, direction), t) === 0);
    }
    for (const view of views) view(t, count, exact);
  };
  const jump = (t, exact, text) => {
    slider.value = Math.max(0, Math.min(1, approximate(counts.share(t)))) * slider.max;
    update(t, exact, text);
  };
  const move = (t, direction) => {
    const ended = compare(t, current) === 0;
    if (!ended) jump(t);
    if (ended || compare(counts.neighbour(t, direction), t) === 0) {
      const side = direction > 0 ? "ends" : "starts";
      byId("end").textContent = `The range ${range} ${side} here; “--range” draws another.`;
    }
  };

  slider.addEventListener("input", () =>
    update(counts.snap(ratio(BigInt(slider.value), BigInt(slider.max)))),
  );
  // The thumb follows the pointer, and settles on the breakpoint when it is let go.
  slider.addEventListener("pointerup", () => jump(current));
  // The browser's own step is so small that it would snap back.
  slider.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(counts.nudge(current, direction), direction);
  });
  for (const [button, direction] of buttons) {
    button.addEventListener("click", () => move(counts.neighbour(current, direction), direction));
  }
  field.addEventListener("change", () => {
    try {
      const { t, exact } = readDilation(field.value, counts.rates);
      if (counts.levels && data.dimension * bits(counts.split(t).q) * Math.log10(2) > MAX_DIGITS) {
        throw new Refusal(`The count has about ${MAX_DIGITS} digits or more; try “ehrhart count”.`);
      }
      jump(t, exact, field.value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      report("?", error.message);
      byId("end").textContent = "";
    }
  });
  // A count is never cut off, so with a long one the controls must scroll away with the page.
  new ResizeObserver(() => {
    const tall = controls.offsetHeight > innerHeight / 3;
    controls.classList.toggle("tall", tall);
    if (tall && document.activeElement === field) field.scrollIntoView({ block: "nearest" });
  }).observe(controls);
  jump(counts.stops[Math.floor(0.7 * counts.stops.length)].from);
}
