// Exact rationals: { n, d } of BigInts, in lowest terms with d > 0.

export function magnitude(x) {
  return x < 0n ? -x : x;
}

export function ratio(n, d = 1n) {
  let [a, b] = [magnitude(n), magnitude(d)];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = d < 0n ? -a : a;
  return { n: n / divisor, d: d / divisor };
}

/** Reads a number of the page's data, such as 7 or -5/2, or returns null for no text. */
export function parse(text) {
  return text ? ratio(...text.split("/").map(BigInt)) : null;
}

export const bits = (x) => (x === 0n ? 0 : magnitude(x).toString(2).length);
export const show = (x) => (x.d === 1n ? `${x.n}` : `${x.n}/${x.d}`);
export const negate = (x) => ({ n: -x.n, d: x.d });
export const absolute = (x) => ({ n: magnitude(x.n), d: x.d });
export const add = (x, y) => ratio(x.n * y.d + y.n * x.d, x.d * y.d);
export const subtract = (x, y) => add(x, negate(y));
export const multiply = (x, y) => ratio(x.n * y.n, x.d * y.d);
export const divide = (x, y) => ratio(x.n * y.d, x.d * y.n);
export const compare = (x, y) => Math.sign(Number(x.n * y.d - y.n * x.d));
export const floor = (x) => x.n / x.d - (x.n % x.d < 0n ? 1n : 0n);
export const ceiling = (x) => -floor(negate(x));
export const least = (xs) => xs.reduce((x, y) => (compare(x, y) <= 0 ? x : y));
export const greatest = (xs) => negate(least(xs.map(negate)));

/** Only for drawing. Either part alone may be beyond the range of a number. */
export function approximate(x) {
  return Number((x.n << 64n) / x.d) / 2 ** 64;
}
