// L(t), exactly: from the levels at any t, or else from the steps of the staircase.
import {
  absolute,
  add,
  ceiling,
  compare,
  divide,
  floor,
  greatest,
  least,
  multiply,
  parse,
  ratio,
  subtract,
} from "./rational.js";

export function readInterval([from, to, includesFrom, includesTo]) {
  return { from: parse(from), to: parse(to), includesFrom, includesTo };
}

export function contains({ from, to, includesFrom, includesTo }, x) {
  return compare(x, from) >= (includesFrom ? 0 : 1) && compare(to, x) >= (includesTo ? 0 : 1);
}

/** Returns how many of the sorted items start at or below x. */
function rank(items, x) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(items[middle].from, x) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The polynomial C(top, n), for any integer top. */
function binomial(top, n) {
  let value = 1n;
  for (let i = 0n; i < n; i++) value = (value * (top - i)) / (i + 1n);
  return value;
}

export class Counts {
  constructor(data) {
    this.interior = data.interior;
    this.dimension = BigInt(data.dimension);
    this.period = parse(data.period);
    // Each period starts a cell, so that a stand-in for t has the same q.
    this.rates = [...data.rates.map(parse), divide(ratio(1n), this.period)].sort(compare);
    this.levels = data.levels?.map(([span, value]) => ({
      ...readInterval(span),
      value: BigInt(value),
    }));
    this.steps = data.steps.map(([from, to, at, after]) => ({
      from: parse(from),
      to: parse(to),
      at,
      after,
    }));
    this.from = this.steps[0].from;
    this.to = this.steps.at(-1).from;
    this.everywhere = data.complete || this.levels !== undefined;
    // Where the slider snaps: the ends, and the jumps or, if those are too many, the samples.
    this.stops = this.steps.filter(
      ({ at, after }, i, all) =>
        !data.complete ||
        i === 0 ||
        i === all.length - 1 ||
        at !== after ||
        at !== all[i - 1].after,
    );
  }

  /** Returns q and r with t = qd + r, where r is in [0, d), or in (−d, 0] for the interior. */
  split(t) {
    const q = (this.interior ? ceiling : floor)(divide(t, this.period));
    return { q, r: subtract(t, multiply(ratio(q), this.period)) };
  }

  /** Returns the terms H(r + jd)·C(q + n − j, n), whose sum is L(t). */
  terms(t) {
    const { q, r } = this.split(t);
    const first = this.interior ? 1n : 0n;
    const terms = [];
    for (let j = first; j <= this.dimension + first; j++) {
      const level = add(r, multiply(ratio(j), this.period));
      const index = rank(this.levels, level);
      // A step that is open at this level may follow one that is closed there.
      const step = this.levels
        .slice(Math.max(0, index - 2), index)
        .find((near) => contains(near, level));
      if (step) terms.push({ weight: step.value, top: q + this.dimension - j });
    }
    return terms;
  }

  /** Returns L(t), or null if the page does not know it. */
  at(t) {
    if (this.levels) {
      return this.terms(t).reduce(
        (sum, { weight, top }) => sum + weight * binomial(top, this.dimension),
        0n,
      );
    }
    const step = this.steps[rank(this.steps, t) - 1];
    if (step && compare(t, step.from) === 0) return step.at;
    return step && compare(t, step.to) < 0 ? step.after : null;
  }

  /** Returns the next stop above t, or below it for a negative direction, or else t. */
  neighbour(t, direction) {
    const index = rank(this.stops, t);
    const on = index > 0 && compare(this.stops[index - 1].from, t) === 0;
    return this.stops[direction > 0 ? index : index - (on ? 2 : 1)]?.from ?? t;
  }

  /** Returns the next stop, or the next hundredth of the range if that comes first. */
  nudge(t, direction) {
    const stop = this.neighbour(t, direction);
    if (!this.everywhere || compare(stop, t) === 0) return stop;
    const share = multiply(this.share(t), ratio(100n));
    const mark = ratio(direction > 0 ? floor(share) + 1n : ceiling(share) - 1n, 100n);
    const next = add(this.from, multiply(subtract(this.to, this.from), mark));
    const nearer = (direction > 0 ? least : greatest)([stop, next]);
    return least([greatest([nearer, this.from]), this.to]);
  }

  /** Returns how far t is along the range, from 0 to 1. */
  share(t) {
    return divide(subtract(t, this.from), subtract(this.to, this.from));
  }

  /** Returns the t at a share of the range, or a stop if one is near. */
  snap(share) {
    const width = subtract(this.to, this.from);
    const t = add(this.from, multiply(width, share));
    const index = rank(this.stops, t);
    const distance = (stop) => absolute(subtract(stop.from, t));
    const [nearest] = this.stops
      .slice(index - 1, index + 1)
      .sort((a, b) => compare(distance(a), distance(b)));
    const near = compare(distance(nearest), divide(width, ratio(100n))) <= 0;
    return near || !this.everywhere ? nearest.from : t;
  }
}
