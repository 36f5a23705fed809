// The lattice points of tP, found exactly, in the coordinates of the lattice parallel to P.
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
} from "./rational.js";

// The points that are drawn and the rows that are searched at each move of the slider.
const MAX_POINTS = 6000;
const MAX_ROWS = 40000n;

export function readSolid({ directions, spacing, vertices, facets }) {
  return {
    directions: directions.map((direction) => direction.map(parse)),
    spacing: parse(spacing),
    vertices: vertices.map((vertex) => vertex.map(parse)),
    facets: facets.map(([normal, bound]) => ({ normal: normal.map(BigInt), bound: parse(bound) })),
  };
}

export const dot = (x, y) => x.map((entry, i) => multiply(entry, y[i])).reduce(add);

/** Returns the vertices of each polygon to draw, by their indices. */
export function faces({ vertices, facets, directions }) {
  const all = vertices.map((_, i) => i);
  if (directions.length < 3) return [all];
  return facets.map(({ normal, bound }) => {
    const form = normal.map((entry) => ratio(entry));
    return all.filter((i) => compare(dot(form, vertices[i]), bound) === 0);
  });
}

export const meetsLattice = ({ spacing }, t) => spacing === null || divide(t, spacing).d === 1n;

/** Lists the integer points of a box, which is given as [low, high] for each coordinate. */
export function boxPoints(box) {
  return box.reduce(
    (points, [low, high]) => {
      const values = Array.from({ length: Number(high - low + 1n) }, (_, i) => low + BigInt(i));
      return points.flatMap((point) => values.map((value) => [...point, value]));
    },
    [[]],
  );
}

/** Returns each point with whether it is on the boundary, or null if they are too many. */
export function latticePoints(solid, t) {
  const box = solid.directions.map((_, i) => {
    const values = solid.vertices.map((vertex) => multiply(vertex[i], t));
    return [ceiling(least(values)), floor(greatest(values))];
  });
  if (!meetsLattice(solid, t) || box.some(([low, high]) => low > high)) return [];
  const outer = box.slice(0, -1);
  if (outer.reduce((size, [low, high]) => size * (high - low + 1n), 1n) > MAX_ROWS) return null;
  // In integers, tP is given by form·x ≤ limit.
  const sides = solid.facets.map(({ normal, bound }) => {
    const { n, d } = multiply(bound, absolute(t));
    return { form: normal.map((entry) => entry * (t.n < 0n ? -d : d)), limit: n };
  });
  const slack = ({ form, limit }, point) => point.reduce((rest, x, i) => rest - form[i] * x, limit);
  const points = [];
  for (const row of boxPoints(outer)) {
    let [low, high] = box.at(-1);
    for (const side of sides) {
      const [room, step] = [slack(side, row), side.form.at(-1)];
      if (step > 0n && high * step > room) high = floor({ n: room, d: step });
      else if (step < 0n && low * step > room) low = ceiling({ n: -room, d: -step });
      else if (step === 0n && room < 0n) high = low - 1n;
    }
    for (let last = low; last <= high; last++) {
      const point = [...row, last];
      points.push({ point, boundary: sides.some((side) => slack(side, point) === 0n) });
      if (points.length > MAX_POINTS) return null;
    }
  }
  return points;
}
