// Real numbers made of rationals, π, e and square roots, held as in the command: by enclosures
// [low, high]/2^precision that round outwards.
import { add, bits, ceiling, floor, magnitude, multiply, ratio } from "./rational.js";

// As in the command: the greatest precision, and the size of a value.
const MAX_PRECISION = 1n << 17n;
const MAX_SIZE = 1 << 16;
// In products of two bits. It is under a second, and the same on every machine.
const MAX_WORK = 2 ** 33;
let workLeft = MAX_WORK;

/** Its message tells the user why a t is not taken. */
export class Refusal extends Error {}

export function renewWork() {
  workLeft = MAX_WORK;
}

export function spend(work) {
  workLeft -= work;
  if (workLeft < 0) throw new Refusal("This t is too much work for the page; try “ehrhart count”.");
}

export function requireSize(size) {
  if (size > MAX_SIZE) throw new Refusal(`A value in t exceeds the limit of ${MAX_SIZE} bits.`);
}

/** Returns ⌊√x⌋ by Newton's method, which descends from the root of the upper half. */
function squareRoot(x) {
  if (x < 1n << 48n) return BigInt(Math.floor(Math.sqrt(Number(x))));
  const dropped = BigInt(bits(x) >> 2);
  let root = (squareRoot(x >> (2n * dropped)) + 1n) << dropped;
  while (root * root > x) root = (root + x / root) >> 1n;
  return root;
}

/** Encloses first·(1 + a₁/b₁ + a₁a₂/(b₁b₂) + …), where [a, b] = factor(k) and a/b ≤ 1/2. */
function series(first, factor, precision) {
  spend(Number(precision) ** 2 / 8);
  let [sum, count] = [0n, 0n];
  for (let term = first << precision; term > 0n; ) {
    sum += term;
    const [a, b] = factor(++count);
    term = (term * a) / b;
  }
  // Each term is rounded down by less than 2, and the tail is less than 4.
  return [sum, sum + 2n * count + 4n];
}

const holdsZero = ([low, high]) => low <= 0n && high >= 0n;

/**
 * Without π and e, a number is a quotient of algebraic integers whose conjugates are at most 2^top
 * and 2^bottom. With k distinct roots it is 0, or at least 2^−(bottom + (2^k − 1)·top) in size.
 */
export class Real {
  /** The encloser returns null if the precision is too low. */
  constructor({ exact = null, top, bottom, roots = [], algebraic = true }, encloser) {
    Object.assign(this, { exact, top, bottom, roots, algebraic, encloser, known: new Map() });
  }

  static of(x) {
    return new Real({ exact: x, top: bits(x.n), bottom: bits(x.d - 1n) }, (precision) =>
      [floor, ceiling].map((round) => round({ n: x.n << precision, d: x.d })),
    );
  }

  static pi() {
    const encloser = (precision) => series(2n, (k) => [k, 2n * k + 1n], precision);
    return new Real({ top: 2, bottom: 0, algebraic: false }, encloser);
  }

  static e() {
    const encloser = (precision) => series(1n, (k) => [1n, k + 1n], precision);
    return new Real({ top: 1, bottom: 0, algebraic: false }, encloser).add(Real.of(ratio(1n)));
  }

  get size() {
    return Math.max(this.top, this.bottom);
  }

  add(other) {
    const top = Math.max(this.top + other.bottom, this.bottom + other.top) + 1;
    return this.join(other, top, add, ([a, b], [c, d]) => [a + c, b + d]);
  }

  multiply(other) {
    return this.join(other, this.top + other.top, multiply, ([a, b], [c, d], precision) => {
      const corners = [a * c, a * d, b * c, b * d].sort((x, y) => (x < y ? -1 : 1));
      return [corners[0] >> precision, -(-corners[3] >> precision)];
    });
  }

  negate() {
    return this.multiply(Real.of(ratio(-1n)));
  }

  inverse() {
    const sign = BigInt(this.sign("A divisor cannot be told from 0."));
    if (sign === 0n) throw new Refusal("This t divides by zero.");
    if (this.exact) return Real.of({ n: sign * this.exact.d, d: magnitude(this.exact.n) });
    return this.derive({ top: this.bottom, bottom: this.top }, ([low, high], precision) => {
      const one = 1n << (2n * precision);
      return holdsZero([low, high]) ? null : [one / high - 1n, one / low + 1n];
    });
  }

  /** Roots with the same key count as one. */
  sqrt(key) {
    const sign = this.sign("The argument of sqrt cannot be told from 0.");
    if (sign < 0) throw new Refusal("The square root of a negative number is not real.");
    if (sign === 0) return Real.of(ratio(0n));
    if (this.exact) {
      const [n, d] = [this.exact.n, this.exact.d].map(squareRoot);
      if (n * n === this.exact.n && d * d === this.exact.d) return Real.of({ n, d });
    }
    // √(U/V) = √(UV)/V.
    const top = Math.ceil((this.top + this.bottom) / 2);
    return this.derive({ top, roots: [...this.roots, key] }, ([low, high], precision) => [
      low > 0n ? squareRoot(low << precision) : 0n,
      squareRoot(high << precision) + 1n,
    ]);
  }

  pow(exponent) {
    requireSize(Number(magnitude(exponent)) * Math.max(1, this.size));
    if (exponent < 0n) return this.inverse().pow(-exponent);
    if (exponent === 0n) return Real.of(ratio(1n));
    if (this.exact) return Real.of({ n: this.exact.n ** exponent, d: this.exact.d ** exponent });
    if (exponent === 1n) return this;
    const half = this.pow(exponent / 2n);
    return exponent % 2n === 0n ? half.multiply(half) : half.multiply(half).multiply(this);
  }

  sign(complaint) {
    if (this.exact) return Math.sign(Number(this.exact.n));
    const separation = this.algebraic
      ? this.bottom + (2 ** this.roots.length - 1) * this.top
      : Infinity;
    const ends = this.refine(
      ([low, high], good) => !holdsZero([low, high]) || low === high || good >= separation,
      complaint,
    ).map(({ n }) => n);
    return holdsZero(ends) ? 0 : Math.sign(Number(ends[0]));
  }

  /** Returns two unreduced fractions around this, once they and their good bits are enough. */
  refine(isEnough, complaint) {
    for (let precision = 64n; precision <= MAX_PRECISION; precision *= 2n) {
      const ends = this.enclose(precision);
      if (ends && isEnough(ends, Number(precision) - bits(ends[1] - ends[0]))) {
        return ends.map((n) => ({ n, d: 1n << precision }));
      }
    }
    throw new Refusal(complaint);
  }

  enclose(precision) {
    if (!this.known.has(precision)) {
      spend((Number(precision) + this.size) ** 2 / 256);
      this.known.set(precision, this.encloser(precision));
    }
    return this.known.get(precision);
  }

  derive(changes, operation) {
    const facts = { ...this, exact: null, ...changes };
    return new Real({ ...facts, roots: [...new Set(facts.roots)] }, (precision) => {
      const ends = this.enclose(precision);
      return ends && operation(ends, precision);
    });
  }

  join(other, top, exactly, operation) {
    const bottom = this.bottom + other.bottom;
    if (this.exact && other.exact) {
      // Euclid's algorithm reduces the result.
      spend(top * bottom);
      return Real.of(exactly(this.exact, other.exact));
    }
    const [roots, algebraic] = [[...this.roots, ...other.roots], this.algebraic && other.algebraic];
    return this.derive({ top, bottom, roots, algebraic }, (left, precision) => {
      const right = other.enclose(precision);
      return right && operation(left, right, precision);
    });
  }
}
