// Surfaces as functions of u and v from 0 to 1, each with the size of a picture that suits it.
import { Vector3 } from './vendor.js';

const { PI, cos, exp, sin } = Math;
const lathe = (u, radius, height) => new Vector3(radius * sin(2 * PI * u), height, radius * cos(2 * PI * u));

function vase(u, v) {
  const [foot, lip, rim] = [0.04, 0.86, 0.89];
  const wall = (t) => 0.36 + 0.66 * exp(-(((t - 0.42) / 0.31) ** 2)) + 0.2 * exp(-(((t - 1.04) / 0.12) ** 2));
  if (v < foot) return lathe(u, (wall(0) * v) / foot, -1.3);
  if (v < lip) {
    const t = (v - foot) / (lip - foot);
    return lathe(u, wall(t), 2.5 * t - 1.3);
  }
  if (v < rim) {
    const turn = (PI * (v - lip)) / (rim - lip);
    return lathe(u, wall(1) - 0.05 + 0.05 * cos(turn), 1.2 + 0.04 * sin(turn));
  }
  const t = (v - rim) / (1 - rim);
  return lathe(u, (wall(1 - 0.2 * t) - 0.1) * (1 - t ** 8), 1.2 - 0.55 * t);
}

function knot(u, v) {
  const at = (t) => new Vector3(sin(t) + 2 * sin(2 * t), cos(t) - 2 * cos(2 * t) + 0.3, -1.15 * sin(3 * t)).multiplyScalar(0.37);
  const [t, turn] = [2 * PI * u, 2 * PI * v];
  const forward = at(t + 1e-4).sub(at(t - 1e-4)).normalize();
  const side = new Vector3(0, 0, 1).cross(forward).normalize();
  return at(t).addScaledVector(side, 0.29 * cos(turn)).addScaledVector(side.clone().cross(forward), 0.29 * sin(turn));
}

export const SHAPES = {
  vase: { at: vase, size: [1280, 640] },
  knot: { at: knot, size: [2048, 384] },
  ball: { at: (u, v) => lathe(u, 1.25 * sin(PI * v), -0.05 - 1.25 * cos(PI * v)), size: [1280, 640] },
};
