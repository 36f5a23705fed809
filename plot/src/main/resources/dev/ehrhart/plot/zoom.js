// Zooms a graph by buttons, keys and fingers. uPlot itself knows only the mouse.

// Beyond this magnification the ticks would have too many digits.
const MAX_ZOOM = 1e6;

/** The whole is the horizontal range, and focus() returns the x to zoom in on, or null. */
export function addZoom(box, plot, whole, focus) {
  const full = whole[1] - whole[0];
  /** Scales the view about a share of its width, and moves that place to another share. */
  const change = (factor, from, to = from) => {
    const { min, max } = plot.scales.x;
    const width = Math.max(full / MAX_ZOOM, Math.min(full, (max - min) * factor));
    const wanted = min + from * (max - min) - to * width;
    const start = Math.max(whole[0], Math.min(whole[1] - width, wanted));
    plot.batch(() => plot.setScale("x", { min: start, max: start + width }));
  };
  const zoom = (factor) => {
    const { min, max } = plot.scales.x;
    const share = ((focus() ?? Infinity) - min) / (max - min);
    change(factor, share >= 0 && share <= 1 ? share : 0.5, 0.5);
  };
  const keys = {
    "+": () => zoom(1 / 2),
    "=": () => zoom(1 / 2),
    "-": () => zoom(2),
    0: () => zoom(MAX_ZOOM),
    ArrowLeft: () => change(1, 0, 1 / 4),
    ArrowRight: () => change(1, 1 / 4, 0),
  };
  box.classList.add("graph");
  box.tabIndex = -1;
  box.addEventListener("keydown", (event) => {
    // With a modifier these keys are the browser's own.
    if (event.ctrlKey || event.metaKey || event.altKey || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });
  for (const [key, textContent, className, title] of [
    ["-", "−", "out", "Zoom out"],
    ["+", "+", "in", "Zoom in"],
  ]) {
    const properties = { textContent, className, title, ariaLabel: title, onclick: keys[key] };
    box.append(Object.assign(document.createElement("button"), properties));
  }

  // Where each finger is, as a share of the width.
  const fingers = new Map();
  const place = (event) => {
    const { left, width } = plot.over.getBoundingClientRect();
    return { x: (event.clientX - left) / width, y: event.clientY / width };
  };
  const grip = () => {
    const [a, b = a] = fingers.values();
    return { middle: (a.x + b.x) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
  };
  plot.over.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "mouse") fingers.set(event.pointerId, place(event));
  });
  plot.over.addEventListener("pointermove", (event) => {
    if (!fingers.has(event.pointerId)) return;
    const before = grip();
    fingers.set(event.pointerId, place(event));
    const after = grip();
    const pinches = before.spread > 0 && after.spread > 0;
    change(pinches ? before.spread / after.spread : 1, before.middle, after.middle);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    plot.over.addEventListener(type, (event) => fingers.delete(event.pointerId));
  }
}
