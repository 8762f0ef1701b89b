// Texloom for three.js: textures on a server, and a ground plane that streams around a camera.
import {
  Box3, DataTexture, Frustum, Group, LinearFilter, LinearMipmapLinearFilter, LinearSRGBColorSpace,
  Matrix4, Mesh, MeshStandardMaterial, NoColorSpace, PlaneGeometry, SRGBColorSpace, Vector3,
} from 'three';

const COLOR_SPACES = { srgb: SRGBColorSpace, linear: LinearSRGBColorSpace, data: NoColorSpace };
const BORDER = 4; // Texels of the neighbours around each tile, so that filtering finds no seam.
const LAST_LEVEL = 40;
const RETRY_MS = 2000;

/** Fetches, and throws the server's own message if it refuses. */
export async function request(url, { token, ...options } = {}) {
  const headers = { ...options.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  let response;
  try {
    response = await fetch(url, { ...options, headers });
  } catch (error) {
    if (error.name === 'AbortError') throw error;
    throw new Error(`cannot reach ${new URL(url).origin}; start it, with --cors for other sites`);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  const message = answer?.error?.message ?? `the server answered ${response.status}`;
  throw Object.assign(new Error(message), { status: response.status });
}

/** A texture by name, pinned to the model that the server has now. */
export async function openTexture(server, name, { token } = {}) {
  const response = await request(new RemoteTexture(server, { name }).root, { token });
  return new RemoteTexture(server, await response.json(), token);
}

/** A three.js texture of RGBA bytes, filtered smoothly. */
export function dataTexture(bytes, width, height, colorSpace) {
  const texture = new DataTexture(bytes, width, height);
  return Object.assign(texture, {
    colorSpace: COLOR_SPACES[colorSpace],
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    anisotropy: 8,
    needsUpdate: true,
  });
}

export class RemoteTexture {
  /** `info` is an entry of the server's /v1/textures. */
  constructor(server, info, token) {
    const base = new URL(String(server).replace(/\/*$/, '/'), globalThis.location?.href);
    this.info = info;
    this.token = token;
    this.root = `${base}v1/textures/${encodeURIComponent(info.name)}`;
  }

  /** The URL of a route, as in url('tiles/0/3/-2.png', { seed: 7 }). */
  url(route, parameters = {}) {
    const given = Object.entries({ ...parameters, hash: this.info.hash });
    const query = new URLSearchParams(given.filter(([, value]) => value != null));
    return `${this.root}/${route}?${String(query).replaceAll('%2C', ',')}`;
  }

  /** A tile or a slice as a texture, with v up as three.js has it: load('tiles/0/3/-2'). */
  async load(route, parameters, signal) {
    const form = { dtype: 'uint8', rgba: 1, bottom_up: 1 };
    const url = this.url(`${route}.raw`, { ...parameters, ...form });
    const response = await request(url, { signal, token: this.token });
    const [width, height] = response.headers.get('Texloom-Size').split('x').map(Number);
    const bytes = new Uint8Array(await response.arrayBuffer());
    return dataTexture(bytes, width, height, response.headers.get('Texloom-Color-Space'));
  }

  /** The 8-bit values at points. Positions and any normals are flat arrays of numbers. */
  async points(positions, normals, parameters, signal) {
    const body = new Blob([positions, normals ?? []].map((each) => new Float64Array(each)));
    const url = this.url('points.raw', { ...parameters, dtype: 'uint8', normals: !!normals });
    const headers = { 'Content-Type': 'application/octet-stream' };
    const response = await request(url, { method: 'POST', headers, body, signal, token: this.token });
    return new Uint8Array(await response.arrayBuffer());
  }
}

function standardMaterial({ color, normal, orm }, info) {
  const has = (name) => info.maps.some((map) => map.name === name);
  return new MeshStandardMaterial({
    map: color ?? null,
    normalMap: normal ?? null,
    aoMap: orm ?? null,
    roughnessMap: orm ?? null,
    metalnessMap: orm ?? null,
    roughness: has('roughness') ? 1 : 0.8,
    metalness: orm ? 1 : 0,
    alphaTest: info.maps.some((map) => map.alpha) ? 0.5 : 0,
  });
}

/**
 * An endless ground on its own x-z plane, sharp near the camera and coarse far off. Texel (x, y)
 * covers x to x + 1 and z = y to y + 1, over `texelsPerUnit`.
 * Events: `change` when a tile has arrived, and `error`, whose `error` says why one has not.
 */
export class TileStream extends Group {
  #tiles = new Map(); // The least lately used come first.
  #quads = new Map();
  #loading = new Map();
  #restUntil = 0;

  constructor(texture, options = {}) {
    super();
    this.texture = texture;
    this.options = {
      seed: 0,
      texelsPerUnit: 256,
      tileSize: 256,
      maps: ['color', 'normal', 'orm'].filter((name) => texture.info.offered.includes(name)),
      material: standardMaterial,
      blur: 1.4, // The most pixels that a texel may span before its tile is split.
      overlap: 1, // Texels by which tiles overlap, so that no crack shows between two levels.
      spareTiles: 128,
      requests: 4,
      ...options,
    };
    /** How many tiles in view were not there yet at the last update. */
    this.missing = 0;
  }

  /** Call before each frame, with the height of the picture in pixels. */
  update(camera, height) {
    const { blur, texelsPerUnit, spareTiles } = this.options;
    camera.updateMatrixWorld();
    this.updateWorldMatrix(true, false);
    const view = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld);
    const eye = new Vector3().setFromMatrixPosition(view.clone().invert());
    const projection = camera.projectionMatrix.clone().multiply(view);
    const frustum = new Frustum().setFromProjectionMatrix(projection);
    // A frustum's planes alone let through huge tiles that lie well outside it.
    const reach = new Box3(new Vector3(-1, -1, -1), new Vector3(1, 1, 1)).applyMatrix4(projection.invert());
    const pixel = 2 / (camera.projectionMatrix.elements[5] * height);

    const leaves = [];
    const visit = (place) => {
      const box = this.#box(place);
      if (!reach.intersectsBox(box) || !frustum.intersectsBox(box)) return;
      const distance = box.distanceToPoint(eye);
      const scale = camera.isPerspectiveCamera ? distance : 1 / view.getMaxScaleOnAxis();
      const [level, column, row] = place;
      if (level === 0 || 2 ** level / texelsPerUnit <= blur * pixel * scale) {
        leaves.push({ place, distance });
      } else {
        for (let i = 0; i < 4; i++) visit([level - 1, 2 * column + (i & 1), 2 * row + (i >> 1)]);
      }
    };
    for (let i = 0; i < 4; i++) visit([LAST_LEVEL, -(i & 1), -(i >> 1)]);

    const places = leaves.sort((a, b) => a.distance - b.distance).map((leaf) => leaf.place);
    this.missing = places.filter((place) => !this.#tiles.has(String(place))).length;
    this.#draw(places);
    // Coarser tiles come last: they stand in for the next ones while the camera moves.
    this.#fetch([...places, ...places.map((place) => ancestor(place, 2))]);
    for (const [key, tile] of this.#tiles) {
      if (this.#tiles.size <= 2 * places.length + spareTiles) break;
      this.#release(key, tile);
    }
  }

  dispose() {
    this.#fetch([]);
    this.#draw([]);
    for (const [key, tile] of this.#tiles) this.#release(key, tile);
  }

  #box([level, column, row]) {
    const side = (this.options.tileSize * 2 ** level) / this.options.texelsPerUnit;
    const corner = (step) => new Vector3((column + step) * side, 0, (row + step) * side);
    return new Box3(corner(0), corner(1));
  }

  /** Each place shows its own tile, or else its part of the nearest coarser one. */
  #draw(places) {
    const stale = this.#quads;
    this.#quads = new Map();
    for (const place of places) {
      for (let up = 0; place[0] + up <= LAST_LEVEL; up++) {
        const source = String(ancestor(place, up));
        const tile = this.#tiles.get(source);
        if (!tile) continue;
        this.#tiles.delete(source);
        this.#tiles.set(source, tile);
        const key = `${place} ${up}`;
        this.#quads.set(key, stale.get(key) ?? this.#quad(place, up, tile.material));
        stale.delete(key);
        break;
      }
    }
    for (const quad of stale.values()) quad.removeFromParent().geometry.dispose();
  }

  #quad(place, up, material) {
    const box = this.#box(place);
    const { tileSize, overlap } = this.options;
    const grown = 1 + (2 * overlap) / tileSize;
    const side = (box.max.x - box.min.x) * grown;
    const geometry = new PlaneGeometry(side, side).rotateX(-Math.PI / 2);
    const [, column, row] = ancestor(place, up);
    const [left, top] = [place[1] - column * 2 ** up, place[2] - row * 2 ** up];
    const inside = (t) => (BORDER + (t * tileSize) / 2 ** up) / (tileSize + 2 * BORDER);
    const { uv } = geometry.attributes;
    for (let i = 0; i < uv.count; i++) {
      const [across, down] = [uv.getX(i) - 0.5, 0.5 - uv.getY(i)].map((each) => 0.5 + each * grown);
      uv.setXY(i, inside(left + across), 1 - inside(top + down));
    }
    const quad = new Mesh(geometry, material);
    quad.receiveShadow = this.receiveShadow;
    box.getCenter(quad.position);
    this.add(quad);
    return quad;
  }

  #fetch(places) {
    const wanted = new Map(places.map((place) => [String(place), place]));
    for (const [key, controller] of this.#loading) {
      if (!wanted.has(key)) controller.abort();
    }
    for (const [key, place] of wanted) {
      if (this.#loading.size >= this.options.requests || performance.now() < this.#restUntil) break;
      const absent = !this.#tiles.has(key) && !this.#loading.has(key);
      if (absent && place[0] <= LAST_LEVEL) this.#load(key, place);
    }
  }

  async #load(key, place) {
    const { maps, material, seed, tileSize: size } = this.options;
    const controller = new AbortController();
    const load = async (map) => {
      const parameters = { seed, size, map, border: BORDER };
      return [map, await this.texture.load(`tiles/${place.join('/')}`, parameters, controller.signal)];
    };
    this.#loading.set(key, controller);
    try {
      const textures = Object.fromEntries(await Promise.all(maps.map(load)));
      this.#tiles.set(key, { textures, material: material(textures, this.texture.info) });
    } catch (error) {
      if (error.name !== 'AbortError') {
        this.#restUntil = performance.now() + RETRY_MS;
        setTimeout(() => this.dispatchEvent({ type: 'change' }), RETRY_MS + 50);
        this.dispatchEvent({ type: 'error', error });
      }
    }
    this.#loading.delete(key);
    this.dispatchEvent({ type: 'change' });
  }

  #release(key, { textures, material }) {
    this.#tiles.delete(key);
    for (const each of [material, ...Object.values(textures)]) each.dispose();
  }
}

function ancestor([level, column, row], up) {
  return [level + up, Math.floor(column / 2 ** up), Math.floor(row / 2 ** up)];
}
