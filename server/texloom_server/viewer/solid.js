// A cube of a solid, cut by a plane. Every face is one slice from the server.
import {
  BufferGeometry, CylinderGeometry, DoubleSide, Float32BufferAttribute, Group, Mesh,
  MeshBasicMaterial, MeshLambertMaterial, Vector3,
} from './vendor.js';
import { Studio, discard } from './studio.js';
import { element } from './widgets.js';

const SIDE = 320; // The cube runs from texel 0 to this one.
const AXES = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];
const rounded = (vector, steps) => vector.fromArray([...vector].map((each) => Math.round(each * steps) / steps + 0));
const along = (origin, u, v, a, b) => origin.clone().addScaledVector(u, a).addScaledVector(v, b);
const square = (origin, u, v, low, high) => [[low, low], [high, low], [high, high], [low, high]]
  .map(([a, b]) => along(origin, u, v, a, b));

/** The part of a convex polygon where `room` is not negative. */
function clip(polygon, room) {
  return polygon.flatMap((point, i) => {
    const next = polygon[(i + 1) % polygon.length];
    const [here, there] = [room(point), room(next)];
    const crossing = here * there < 0 ? [point.clone().lerp(next, here / (here - there))] : [];
    return here >= 0 ? [point, ...crossing] : crossing;
  });
}

/** The sliders' plane: the slice that covers it, its outline, and how far a point lies behind it. */
function cut() {
  const [turn, tilt] = ['turn', 'tilt'].map((id) => (element(id).value * Math.PI) / 180);
  const u = rounded(new Vector3(Math.cos(turn), 0, Math.sin(turn)), 1e4);
  const v = rounded(new Vector3(Math.sin(turn) * Math.sin(tilt), Math.cos(tilt), -Math.cos(turn) * Math.sin(tilt)), 1e4);
  const inward = u.clone().cross(v);
  const reach = (Math.abs(inward.x) + Math.abs(inward.y) + Math.abs(inward.z)) * (SIDE / 2 - 1);
  const middle = new Vector3().addScalar(SIDE / 2).addScaledVector(inward, reach * (element('depth').value / 50 - 1)).round();
  let outline = square(middle, u, v, -2 * SIDE, 2 * SIDE);
  for (const axis of AXES) outline = clip(clip(outline, (p) => p.dot(axis)), (p) => SIDE - p.dot(axis));
  const [columns, rows] = [u, v].map((each) => outline.map((p) => p.clone().sub(middle).dot(each)));
  const [left, top] = [columns, rows].map((each) => Math.floor(Math.min(...each)));
  const size = [Math.max(...columns) - left, Math.max(...rows) - top].map((each) => Math.ceil(each) + 1);
  const origin = rounded(along(middle, u, v, left, top), 100);
  return { origin, u, v, size, outline, behind: (p) => p.clone().sub(middle).dot(inward) };
}

function face(polygon, { origin, u, v, size }) {
  const geometry = new BufferGeometry().setFromPoints(polygon);
  const uvs = polygon.flatMap((point) => {
    const offset = point.clone().sub(origin);
    return [(offset.dot(u) + 0.5) / size[0], 1 - (offset.dot(v) + 0.5) / size[1]];
  });
  geometry.setAttribute('uv', new Float32BufferAttribute(uvs, 2));
  geometry.setIndex(polygon.slice(2).flatMap((_, i) => [0, i + 1, i + 2]));
  geometry.computeVertexNormals();
  return geometry;
}

/** A polygon's outline, of rods. WebGL's own lines are one pixel wide at best. */
function frame(polygon, radius, color) {
  const material = new MeshBasicMaterial({ color });
  return polygon.map((point, i) => {
    const step = polygon[(i + 1) % polygon.length].clone().sub(point);
    const rod = new Mesh(new CylinderGeometry(radius, radius, step.length(), 8), material);
    rod.position.copy(point).addScaledVector(step, 0.5);
    rod.quaternion.setFromUnitVectors(AXES[1], step.normalize());
    return rod;
  });
}

export class SolidView extends Studio {
  busy = true;
  #cube = new Group();
  #cap = new Group();
  #sides;
  #stale = false;

  constructor(page, choice) {
    super(page, -1);
    this.choice = choice;
    this.slice = cut();
    // The texture's y runs down, and its z into the picture.
    this.#cube.scale.set(1, -1, -1).multiplyScalar(2 / SIDE);
    this.#cube.position.set(-1, 1, 1);
    this.scene.add(this.#cube);

    const sides = AXES.flatMap((axis) => [0, SIDE].map(async (depth) => {
      const [u, v] = AXES.filter((each) => each !== axis);
      const slice = { origin: axis.clone().multiplyScalar(depth), u, v, size: [SIDE + 1, SIDE + 1] };
      this.#cube.add(...frame(square(slice.origin, u, v, 0, SIDE), 0.4, 0x8a8f98));
      return { slice, mesh: new Mesh(undefined, await this.#material(slice)) };
    }));
    this.#sides = Promise.all(sides);
    this.#sides.catch(page.fail);
    for (const id of ['depth', 'turn', 'tilt']) {
      element(id).addEventListener('input', () => (this.busy ? (this.#stale = true) : this.#follow()), this.ended);
    }
    this.#follow();
  }

  shown() {
    const { origin, u, v, size } = this.slice;
    return { kind: 'slice', origin: origin.toArray(), basis: [u.toArray(), v.toArray()], size };
  }

  async #material({ origin, u, v, size }) {
    const { texture, seed, map } = this.choice;
    const parameters = { seed, map, size, origin: [...origin], basis: [...u, ...v] };
    const picture = await texture.load('slices/0/0/0', parameters, this.ended.signal);
    return new MeshLambertMaterial({ map: picture, side: DoubleSide });
  }

  /** One cut is asked for at a time, and the cube changes only once it has come. */
  async #follow() {
    this.busy = true;
    this.page.redraw();
    try {
      do {
        this.#stale = false;
        const slice = cut();
        const [material, sides] = await Promise.all([this.#material(slice), this.#sides]);
        for (const { slice: own, mesh } of sides) {
          mesh.geometry.dispose();
          mesh.geometry = face(clip(square(own.origin, own.u, own.v, 0, SIDE), slice.behind), own);
          this.#cube.add(mesh);
        }
        discard(this.#cap);
        this.#cap = new Mesh(face(slice.outline, slice), material);
        this.#cube.add(this.#cap.add(...frame(slice.outline, 1.6, 0xffa23e)));
        this.slice = slice;
        this.page.recover();
        this.page.redraw();
      } while (this.#stale);
    } catch (error) {
      this.page.fail(error);
    }
    this.busy = false;
  }
}
