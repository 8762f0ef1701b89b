// A lit mesh. The server is sent points of its surface, and their values become its pictures.
import {
  Mesh, MeshStandardMaterial, ObjectSpaceNormalMap, PlaneGeometry, RepeatWrapping, dataTexture,
} from './vendor.js';
import { SHAPES } from './shapes.js';
import { Studio, discard } from './studio.js';
import { element, segments } from './widgets.js';

const TEXELS_PER_UNIT = 220;
const [ACROSS, ALONG, BANDS] = [256, 128, 8];
let shapeName = 'vase';

/** A grid of vertices whose UVs are the shape's own u and v. */
function surface({ at }) {
  const geometry = new PlaneGeometry(1, 1, ACROSS, ALONG);
  const { position, normal, uv } = geometry.attributes;
  for (let i = 0; i < uv.count; i++) {
    const [u, v, step] = [uv.getX(i), Math.min(Math.max(uv.getY(i), 2e-4), 1 - 2e-4), 1e-4];
    position.setXYZ(i, ...at(u, v));
    normal.setXYZ(i, ...at(u + step, v).sub(at(u - step, v)).cross(at(u, v + step).sub(at(u, v - step))).normalize());
  }
  return geometry;
}

/** A vertex attribute at the centres of some rows of a picture's texels. */
function atTexels({ array }, [width, height], first, rows, scale) {
  const values = new Float64Array(3 * width * rows);
  for (let row = 0, out = 0; row < rows; row++) {
    const y = (1 - (first + row + 0.5) / height) * ALONG;
    for (let column = 0; column < width; column++) {
      const x = ((column + 0.5) / width) * ACROSS;
      const top = 3 * (Math.floor(y) * (ACROSS + 1) + Math.floor(x));
      const [s, t] = [x % 1, y % 1];
      for (let i = top; i < top + 3; i++) {
        const j = i + 3 * (ACROSS + 1);
        const mixed = (array[i] * (1 - s) + array[i + 3] * s) * (1 - t) + (array[j] * (1 - s) + array[j + 3] * s) * t;
        values[out++] = scale * mixed;
      }
    }
  }
  return values;
}

export class MeshView extends Studio {
  busy = true;
  #mesh;
  #dressing;

  constructor(page, choice) {
    super(page, -1.3);
    this.choice = choice;
    const press = segments('shapes', (name) => {
      press((shapeName = name));
      this.#dress();
    });
    press(shapeName);
    element('wearing').textContent = choice.texture.info.solid ? 'carved from the solid' : 'projected from three sides';
    this.#dress();
  }

  shown() {
    const { position, normal } = this.#mesh.geometry.attributes;
    const some = (attribute, scale, digits) => [0.3, 0.6].map((share) => {
      const first = 3 * Math.floor(share * attribute.count);
      return [...attribute.array.slice(first, first + 3)].map((each) => Number((scale * each).toFixed(digits)));
    });
    const normals = this.choice.texture.info.solid ? null : some(normal, 1, 2);
    return { kind: 'points', positions: some(position, TEXELS_PER_UNIT, 1), normals, scale: TEXELS_PER_UNIT };
  }

  dispose() {
    this.#dressing.abort();
    super.dispose();
  }

  async #dress() {
    this.#dressing?.abort();
    const { signal } = (this.#dressing = new AbortController());
    const { texture, seed, map } = this.choice;
    const { info } = texture;
    const shape = SHAPES[shapeName];
    const [width, height] = shape.size;

    const main = info.maps.find((each) => each.name === 'color') ?? info.maps.find((each) => each.name === map);
    const extras = ['normal', 'orm'].filter((name) => info.offered.includes(name) && name !== main.name);
    const maps = [main, ...extras.map((name) => ({ name, channels: 3, color_space: 'data' }))];
    const pictures = Object.fromEntries(maps.map(({ name, color_space: space }) => {
      const picture = dataTexture(new Uint8Array(4 * width * height).fill(150), width, height, space);
      picture.wrapS = RepeatWrapping;
      return [name, picture];
    }));
    const orm = extras.includes('orm') ? pictures.orm : null;
    const material = new MeshStandardMaterial({
      map: pictures[main.name],
      normalMap: extras.includes('normal') ? pictures.normal : null,
      normalMapType: ObjectSpaceNormalMap,
      aoMap: orm,
      roughnessMap: orm,
      metalnessMap: orm,
      metalness: orm ? 0.6 : 0, // With no surroundings to mirror, a whole metal would be black.
      roughness: info.maps.some((each) => each.name === 'roughness') ? 1 : info.solid ? 0.38 : 0.75,
      alphaTest: main.alpha ? 0.5 : 0,
    });
    if (this.#mesh) discard(this.#mesh);
    this.scene.add((this.#mesh = new Mesh(surface(shape), material)));
    this.busy = true;
    this.page.redraw();

    const { position, normal } = this.#mesh.geometry.attributes;
    const [rows, stride] = [height / BANDS, maps.reduce((sum, each) => sum + each.channels, 0)];
    try {
      for (let first = height - rows; first >= 0; first -= rows) {
        const positions = atTexels(position, shape.size, first, rows, TEXELS_PER_UNIT);
        const normals = info.solid ? null : atTexels(normal, shape.size, first, rows, 1);
        const values = await texture.points(positions, normals, { seed, map: maps.map((each) => each.name) }, signal);
        let start = 0;
        for (const { name, channels, alpha } of maps) {
          const { data } = pictures[name].image;
          const step = channels - Boolean(alpha) > 2 ? 1 : 0; // Grey fills all three.
          for (let i = start, out = 4 * width * first; i < values.length; i += stride, out += 4) {
            for (let c = 0; c < 3; c++) data[out + c] = values[i + c * step];
            data[out + 3] = alpha ? values[i + channels - 1] : 255;
          }
          pictures[name].needsUpdate = true;
          start += channels;
        }
        this.busy = first > 0;
        this.page.redraw();
      }
    } catch (error) {
      this.page.fail(error);
    }
  }
}
