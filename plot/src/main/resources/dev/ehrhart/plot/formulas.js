// The typeset formulas and the table of pieces.
import { contains, readInterval } from "./counts.js";
import { absolute, compare, magnitude, parse } from "./rational.js";

export function typeset(element, tex, displayMode = false) {
  katex.render(tex, element, { displayMode });
}

// KaTeX takes seconds for thousands of digits. The count stands in full at the top of the page.
const MAX_TYPESET = 200;

function integerTex(x) {
  const text = `${x}`;
  return text.length > MAX_TYPESET ? `${text.slice(0, 12)}\\ldots${text.slice(-12)}` : text;
}

function numberTex({ n, d }) {
  if (d === 1n) return integerTex(n);
  return `${n < 0n ? "-" : ""}\\frac{${integerTex(magnitude(n))}}{${integerTex(d)}}`;
}

function polynomialTex(coefficients) {
  const terms = coefficients.map(parse).flatMap((c, j) => {
    if (c.n === 0n) return [];
    const size = numberTex(absolute(c));
    const power = j === 0 ? "" : j === 1 ? "r" : `r^{${j}}`;
    return [`${c.n < 0n ? "-" : "+"}${size === "1" && j > 0 ? "" : size}${power}`];
  });
  return terms.join("").replace(/^\+/, "") || "0";
}

function intervalTex({ from, to, includesFrom, includesTo }) {
  if (compare(from, to) === 0) return `r=${numberTex(from)}`;
  const sign = (closed) => (closed ? "\\le " : "<");
  return `${numberTex(from)}${sign(includesFrom)}r${sign(includesTo)}${numberTex(to)}`;
}

function addRow(table, tag, cells) {
  const row = table.insertRow();
  for (const tex of cells) typeset(row.appendChild(document.createElement(tag)), tex);
  return row;
}

export const functionTex = (data) => (data.interior ? "L(P^\\circ,t)" : "L(P,t)");

/** Writes the formulas, and returns the function that updates them for a t. */
export function showFormulas(data, counts) {
  const n = data.dimension;
  const name = functionTex(data);
  const general = document.getElementById("general");
  if (n < 0) {
    typeset(general, `${name}=0`, true);
    return () => {};
  }
  const [sum, levels, quotient] = data.interior
    ? [`\\sum_{j=1}^{${n + 1}}`, "\\#\\bar D", "\\lceil t/d\\rceil"]
    : [`\\sum_{j=0}^{${n}}`, "\\#D", "\\lfloor t/d\\rfloor"];
  typeset(
    general,
    `${name}=\\sum_{k=0}^{${n}}c_k(r)\\,t^k=${sum}${levels}(r+jd)\\binom{q+${n}-j}{${n}},\\qquad q=${quotient},\\quad r=t-qd`,
    true,
  );
  const rest = document.getElementById("rest");
  if (!data.pieces) {
    rest.textContent = "The pieces are too many for this page.";
    return () => {};
  }
  if (data.pieceCount > data.pieces.length) {
    rest.textContent = `The first ${data.pieces.length} of ${data.pieceCount} pieces. “ehrhart FILE -o OUT” lists them all.`;
  }
  const table = document.getElementById("pieces");
  addRow(table, "th", ["", ...Array.from({ length: n + 1 }, (_, k) => `c_{${k}}(r)`)]);
  const rows = data.pieces.map(([span, coefficients]) => {
    const interval = readInterval(span);
    return {
      interval,
      row: addRow(table, "td", [intervalTex(interval), ...coefficients.map(polynomialTex)]),
    };
  });
  return (t, count, exact) => {
    const { q, r } = counts.split(t);
    const terms = counts
      .terms(t)
      .map(({ weight, top }) => `${integerTex(weight)}\\cdot\\binom{${integerTex(top)}}{${n}}`);
    const value = terms.length > 0 ? `${terms.join("+")}=${integerTex(count)}` : "0";
    const quotient = `q=${integerTex(q)}`;
    const place = exact
      ? `t=${numberTex(t)},\\quad ${quotient},\\quad r=${numberTex(r)}`
      : quotient;
    typeset(document.getElementById("evaluated"), `${place}:\\qquad ${name}=${value}`, true);
    for (const { interval, row } of rows) row.classList.toggle("current", contains(interval, r));
  };
}
