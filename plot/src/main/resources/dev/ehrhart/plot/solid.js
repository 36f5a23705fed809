// The drawing of tP, which turns in dimension 3.
import { boxPoints, dot, faces, latticePoints, meetsLattice } from "./lattice.js";
import {
  absolute,
  add,
  approximate,
  divide,
  floor,
  greatest,
  least,
  multiply,
  ratio,
  subtract,
} from "./rational.js";

// The grid behind a flat polytope is redrawn at each move of the slider, so its size is limited.
const MAX_BACKGROUND = 16000;

/** Returns the directions in an orthonormal frame, the longest of length 1 (Cholesky's method). */
function frameOf(directions) {
  const unit = greatest(directions.map((direction) => dot(direction, direction)));
  const frame = directions.map(() => [0, 0, 0]);
  frame.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const known = row.reduce((sum, entry, k) => sum + entry * frame[j][k], 0);
      const rest = approximate(divide(dot(directions[i], directions[j]), unit)) - known;
      row[j] = i === j ? Math.sqrt(rest) : rest / frame[j][j];
    }
  });
  return frame;
}

/** Orders the corners of a convex polygon on the screen. */
function aroundCentre(corners) {
  const [x, y] = [0, 1].map(
    (i) => corners.reduce((sum, corner) => sum + corner[i], 0) / corners.length,
  );
  const angle = (corner) => Math.atan2(corner[1] - y, corner[0] - x);
  return corners.sort((a, b) => angle(a) - angle(b));
}

export class SolidView {
  /** The reach is the least |t| at which tP fills the canvas. */
  constructor(canvas, solid, reach) {
    Object.assign(this, { canvas, solid, reach, yaw: 0.45, pitch: 0.35 });
    this.frame = frameOf(solid.directions);
    this.faces = faces(solid);
    this.turns = solid.directions.length === 3;
    const columns = solid.directions.map((_, i) => solid.vertices.map((vertex) => vertex[i]));
    this.centre = columns.map((column) => divide(add(least(column), greatest(column)), ratio(2n)));
    this.width = greatest(columns.map((column) => subtract(greatest(column), least(column))));
    const offsets = solid.vertices.map((vertex) => this.embed(vertex, this.centre, this.width));
    this.radius = Math.max(...offsets.map((offset) => Math.hypot(...offset)));
    new ResizeObserver(() => this.draw()).observe(canvas);
    if (this.turns) this.listen();
  }

  listen() {
    const { canvas } = this;
    const turn = (right, down) => {
      this.yaw += right / 100;
      this.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.pitch + down / 100));
      this.draw();
    };
    canvas.classList.add("turns");
    canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons) turn(event.movementX, event.movementY);
    });
    canvas.addEventListener("keydown", (event) => {
      const move = { ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -8], ArrowDown: [0, 8] }[
        event.key
      ];
      if (move) {
        event.preventDefault();
        turn(...move);
      }
    });
  }

  /** Subtracts and divides exactly first, so that far and huge polytopes keep their shape. */
  embed(point, centre, unit) {
    const offset = point.map((x, i) => approximate(divide(subtract(x, centre[i]), unit)));
    return [0, 1, 2].map((axis) => offset.reduce((sum, x, i) => sum + x * this.frame[i][axis], 0));
  }

  /** Draws tP, and returns its lattice points, or null if they are too many. */
  show(t) {
    const centre = this.centre.map((x) => multiply(x, t));
    const unit = multiply(this.width, greatest([absolute(t), this.reach]));
    const place = (point) =>
      this.embed(
        point.map((x) => ratio(x)),
        centre,
        unit,
      );
    const points = latticePoints(this.solid, t);
    const cells = approximate(unit);
    const extent = Math.ceil(1.6 * cells) + 1;
    const gridded =
      !this.turns &&
      meetsLattice(this.solid, t) &&
      (2 * extent + 1) ** centre.length <= MAX_BACKGROUND;
    const around = (x) => [floor(x) - BigInt(extent), floor(x) + BigInt(extent)];
    this.scene = {
      cells,
      corners: this.solid.vertices.map((vertex) =>
        this.embed(
          vertex.map((x) => multiply(x, t)),
          centre,
          unit,
        ),
      ),
      points: (points ?? []).map(({ point, boundary }) => ({ at: place(point), boundary })),
      background: gridded ? boxPoints(centre.map(around)).map(place) : [],
    };
    this.draw();
    return points;
  }

  /** Returns the position to the right, upwards, and towards the viewer. */
  rotate([x, y, z]) {
    if (!this.turns) return [x, y, 0];
    const across = x * Math.cos(this.yaw) - y * Math.sin(this.yaw);
    const away = x * Math.sin(this.yaw) + y * Math.cos(this.yaw);
    const [sin, cos] = [Math.sin(this.pitch), Math.cos(this.pitch)];
    return [across, z * cos + away * sin, z * sin - away * cos];
  }

  draw() {
    const { canvas, scene } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    const zoom = (Math.min(width, height) / 2 - 10) / this.radius;
    const project = (point) => {
      const [x, y, depth] = this.rotate(point);
      return [width / 2 + zoom * x, height / 2 - zoom * y, depth / this.radius];
    };
    const size = Math.max(1, Math.min(4.5, zoom / scene.cells / (this.turns ? 9 : 4)));
    const fill = (color, trace) => {
      pen.fillStyle = color;
      pen.beginPath();
      trace();
      pen.closePath();
      pen.fill();
    };
    const polygon = (corners) => {
      for (const [x, y] of corners) pen.lineTo(x, y);
    };
    for (const [x, y] of scene.background.map(project)) {
      fill("#c4ccd4", () => pen.arc(x, y, Math.max(0.7, size / 2.5), 0, 2 * Math.PI));
    }
    Object.assign(pen, { strokeStyle: "#4a6585", lineWidth: 1.2, lineJoin: "round" });
    for (const face of this.faces) {
      fill("#1f66c114", () => polygon(aroundCentre(face.map((i) => project(scene.corners[i])))));
      pen.stroke();
    }
    const points = scene.points.map(({ at, boundary }) => [...project(at), boundary]);
    for (const [x, y, depth, boundary] of points.sort((a, b) => a[2] - b[2])) {
      const r = size * (1 + 0.25 * depth);
      const d = 1.25 * r;
      pen.globalAlpha = this.turns ? Math.min(1, 0.8 + 0.6 * depth) : 1;
      if (boundary)
        fill("#d1242f", () =>
          polygon([
            [x - d, y],
            [x, y - d],
            [x + d, y],
            [x, y + d],
          ]),
        );
      else fill("#1f66c1", () => pen.arc(x, y, r, 0, 2 * Math.PI));
    }
  }
}
