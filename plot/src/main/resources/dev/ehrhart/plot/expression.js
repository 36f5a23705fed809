// A typed t, in the grammar and with the limits of the command:
//   sum     = product {("+" | "-") product}
//   product = signed {("*" | "/") signed}
//   signed  = ("+" | "-") signed | atom [("^" | "**") signed]
//   atom    = number | "pi" | "e" | "sqrt" "(" sum ")" | "(" sum ")"
import {
  add,
  bits,
  ceiling,
  compare,
  divide,
  floor,
  greatest,
  least,
  multiply,
  ratio,
  subtract,
} from "./rational.js";
import { Real, Refusal, renewWork, requireSize, spend } from "./real.js";

const MAX_LENGTH = 25000;
const MAX_TERMS = 300;
// A stand-in is within this many bits of t, in units of the distance between its breakpoints.
const CLOSENESS = 16;

function bounded(value) {
  requireSize(value.size);
  return value;
}

function decimal(token) {
  const [, whole, fraction, exponent] = /^(\d*)\.?(\d*)e?(.*)$/i.exec(token);
  const shift = Number(exponent) - fraction.length;
  // A power of ten has over 3 bits for each digit. This keeps it from being formed at all.
  requireSize(3 * (Math.abs(shift) - token.length));
  const power = Real.of(ratio(10n ** BigInt(Math.abs(shift))));
  return Real.of(ratio(BigInt(whole + fraction))).multiply(shift < 0 ? power.inverse() : power);
}

function evaluate(text) {
  if (text.length > MAX_LENGTH) throw new Refusal(`This t has over ${MAX_LENGTH} characters.`);
  const plain = text.replaceAll("−", "-").replaceAll("π", "pi").replaceAll("**", "^");
  const tokens = plain.match(/(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|pi|sqrt|\S/g) ?? [];
  const constants = { pi: Real.pi(), e: Real.e() };
  let [position, terms] = [0, 0];
  const take = (token) => tokens[position] === token && ++position;
  const expect = (found) => {
    if (!found) throw new Refusal("Type one number, such as 7, 5/2, 2.5, 10^30 or 1000*sqrt(2).");
  };
  const chain = (operand, operation, sign, opposite, invert) => {
    let value = operand();
    for (;;) {
      if (take(sign)) value = bounded(value[operation](operand()));
      else if (take(opposite)) value = bounded(value[operation](operand()[invert]()));
      else return value;
    }
  };
  const sum = () => chain(product, "add", "+", "-", "negate");
  const product = () => chain(signed, "multiply", "*", "/", "inverse");
  const signed = () => {
    if (++terms > MAX_TERMS) throw new Refusal(`This t has over ${MAX_TERMS} terms.`);
    if (take("-")) return signed().negate();
    if (take("+")) return signed();
    const base = atom();
    if (!take("^")) return base;
    const { exact } = signed();
    if (exact?.d !== 1n) throw new Refusal("An exponent must be an integer; use sqrt for roots.");
    return base.pow(exact.n);
  };
  const atom = () => {
    if (/\d/.test(tokens[position] ?? "")) return bounded(decimal(tokens[position++]));
    if (take("pi") || take("e")) return constants[tokens[position - 1]];
    const root = take("sqrt");
    const start = position;
    expect(take("("));
    const inner = sum();
    expect(take(")"));
    return root ? inner.sqrt(tokens.slice(start, position).join(" ")) : inner;
  };
  const value = sum();
  expect(position === tokens.length);
  return value;
}

/** Returns the t that is a breakpoint, or else a short fraction near t and in the same cell. */
function locate(t, rates) {
  // Narrower than the finest spacing, an enclosure holds at most one multiple of each spacing.
  const needed = bits(ceiling(rates.at(-1))) + CLOSENESS;
  const [lower, upper] = t.refine((_, good) => good > needed, "This t cannot be enclosed.");
  const [below, above] = [[], []];
  for (const rate of rates) {
    spend((bits(upper.n) * bits(upper.d)) / 256);
    const breakpoint = divide(ratio(floor({ n: upper.n * rate.n, d: upper.d * rate.d })), rate);
    const side =
      compare(breakpoint, lower) < 0
        ? 1
        : t.add(Real.of(breakpoint).negate()).sign("This t cannot be told from a breakpoint.");
    if (side === 0) return { t: breakpoint, exact: true };
    const other = add(breakpoint, divide(ratio(BigInt(side)), rate));
    below.push(side > 0 ? breakpoint : other);
    above.push(side > 0 ? other : breakpoint);
  }
  const [from, to] = [greatest(below), least(above)];
  const margin = divide(subtract(to, from), ratio(1n << BigInt(CLOSENESS)));
  const near = multiply(ratio(floor({ n: upper.n * margin.d, d: upper.d * margin.n })), margin);
  return { t: least([greatest([near, add(from, margin)]), subtract(to, margin)]), exact: false };
}

/**
 * Returns a rational t with the same count, and whether it is the very number that was typed. L
 * changes only where t·rate is an integer for one of the ascending rates.
 */
export function readDilation(text, rates) {
  renewWork();
  const t = evaluate(text);
  // A long denominator would make each step of the drawing slow.
  return t.exact && t.bottom <= 256 ? { t: t.exact, exact: true } : locate(t, rates);
}
