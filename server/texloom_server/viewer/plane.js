// The endless plane on the left, and one tile repeated on the right.
import {
  Mesh, MeshBasicMaterial, OrthographicCamera, PlaneGeometry, RepeatWrapping, Scene, TileStream,
} from './vendor.js';
import { element } from './widgets.js';

const REPEAT = 256;
const [NEAREST, FARTHEST] = [1 / 16, 256];
const HOME = { x: 0, y: 0, zoom: 2 };
/** The texel in the middle of each half, and the texels in a pixel. It outlasts a change of seed. */
const place = { ...HOME };

const flat = (map) => new MeshBasicMaterial({ map, transparent: true });

export class PlaneView {
  #ended = new AbortController();
  #camera = new OrthographicCamera();
  #scene = new Scene();
  #repeated = new Mesh(new PlaneGeometry(2, 2), flat(null));
  #extent = [1, 1];

  constructor(page, { texture, seed, map }) {
    this.page = page;
    const material = (textures) => flat(textures[map]);
    this.stream = new TileStream(texture, { seed, maps: [map], material, texelsPerUnit: 1, overlap: 0 });
    this.stream.addEventListener('change', () => this.#ended.signal.aborted || page.redraw());
    this.stream.addEventListener('error', ({ error }) => page.fail(error));
    this.#scene.add(this.stream);
    this.#camera.rotation.x = -Math.PI / 2;

    // The rival is made to wrap, if the texture can do so at about that size.
    const { step, minimum, maximum, axis_steps: steps, default: own } = texture.info.periods;
    const sides = (steps ?? [step, step]).slice(0, 2)
      .map((each) => each * Math.max(Math.round(REPEAT / each), Math.ceil(minimum / each), 2));
    const wraps = sides.every((side) => side <= Math.min(maximum, 1024));
    this.sides = wraps ? sides : [REPEAT, REPEAT];
    const period = wraps ? [...sides, ...(texture.info.solid ? [sides[0]] : [])] : null;
    texture.load('tiles/0/0/0', { seed, map, size: this.sides, period }, this.#ended.signal).then((tile) => {
      tile.wrapS = tile.wrapT = RepeatWrapping;
      this.#repeated.material = flat(tile);
      page.redraw();
    }, page.fail);
    element('reach').textContent = own ? `this method repeats every ${own.join(' \u00d7 ')}` : 'endless, and stored nowhere';
    element('repeat').textContent = `${this.sides.join(' \u00d7 ')}, repeated`;
    this.#listen();
  }

  get busy() {
    return this.stream.missing > 0 || !this.#repeated.material.map;
  }

  draw(renderer, width, height) {
    const half = Math.floor(width / 2);
    const [across, down] = (this.#extent = [half * place.zoom, height * place.zoom]);
    const [left, top] = this.#corner();
    Object.assign(this.#camera, { left: 0, right: across, top: 0, bottom: -down, near: 0, far: 2 });
    this.#camera.position.set(left, 1, top);
    this.#camera.updateProjectionMatrix();
    this.stream.update(this.#camera, height);
    if (!this.busy) this.page.recover();

    renderer.setScissorTest(true);
    const drawHalf = (x, wide, scene, camera) => {
      renderer.setViewport(x, 0, wide, height);
      renderer.setScissor(x, 0, wide, height);
      renderer.render(scene, camera);
    };
    drawHalf(0, half, this.#scene, this.#camera);
    const tile = this.#repeated.material.map;
    const [w, h] = this.sides;
    tile?.repeat.set(((width - half) * place.zoom) / w, down / h);
    tile?.offset.set((left % w) / w, -((top + down) % h) / h);
    this.#repeated.visible = Boolean(tile);
    drawHalf(half, width - half, this.#repeated, new OrthographicCamera(-1, 1, 1, -1, -1, 1));
    renderer.setScissorTest(false);

    const [x, y] = [place.x, place.y].map((each) => (Math.round(each) + 0).toLocaleString('en'));
    element('place').textContent = `x ${x} \u00a0 y ${y} \u00a0 ${Number((100 / place.zoom).toPrecision(3))}%`;
  }

  shown() {
    const level = Math.max(Math.floor(Math.log2(place.zoom * this.stream.options.blur)), 0);
    const origin = this.#corner().map((each) => Math.floor(each / 2 ** level));
    return { kind: 'tile', level, origin, size: this.#extent.map((each) => Math.ceil(each / 2 ** level)) };
  }

  dispose() {
    this.#ended.abort();
    this.stream.dispose();
    const { geometry, material } = this.#repeated;
    for (const each of [geometry, material, material.map]) each?.dispose();
  }

  /** On a whole pixel, so that at 100% each shows one texel. */
  #corner() {
    const snapped = (texel) => Math.round(texel / place.zoom) * place.zoom;
    return [snapped(place.x - this.#extent[0] / 2), snapped(place.y - this.#extent[1] / 2)];
  }

  /** Move by some pixels, and zoom about a point of the canvas. */
  #move(dx, dy, factor = 1, about = null) {
    const { clientWidth: width, clientHeight: height } = this.page.canvas;
    const zoom = Math.min(Math.max(place.zoom * factor, NEAREST), FARTHEST);
    const [x, y] = about ? [(about.x % (width / 2)) - width / 4, about.y - height / 2] : [0, 0];
    place.x += x * (place.zoom - zoom) - dx * zoom;
    place.y += y * (place.zoom - zoom) - dy * zoom;
    place.zoom = zoom;
    this.page.redraw();
  }

  #listen() {
    const { canvas } = this.page;
    const on = (target, type, act) => target.addEventListener(type, act, { signal: this.#ended.signal, passive: false });
    const at = (event) => ({ x: event.offsetX, y: event.offsetY });
    const fingers = new Map();
    on(canvas, 'pointerdown', (event) => {
      canvas.setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, at(event));
    });
    on(canvas, 'lostpointercapture', (event) => fingers.delete(event.pointerId));
    on(canvas, 'pointermove', (event) => {
      const [before, now] = [fingers.get(event.pointerId), at(event)];
      if (!before) return;
      const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      const apart = (point) => Math.hypot(point.x - other.x, point.y - other.y) || 1;
      fingers.set(event.pointerId, now);
      const [dx, dy] = [now.x - before.x, now.y - before.y].map((each) => each / fingers.size);
      this.#move(dx, dy, other ? apart(before) / apart(now) : 1, now);
    });
    on(canvas, 'wheel', (event) => {
      event.preventDefault();
      this.#move(0, 0, 2 ** (event.deltaY / (event.deltaMode ? 12 : 400)), at(event));
    });
    const keys = {
      ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80],
      '+': [0, 0, 0.5], '=': [0, 0, 0.5], '-': [0, 0, 2],
    };
    on(canvas, 'keydown', (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.#move(...keys[event.key]);
    });
    const go = (where) => {
      Object.assign(place, where);
      this.page.redraw();
    };
    const far = () => Math.round((Math.random() - 0.5) * 2e10);
    on(element('zoom-in'), 'click', () => this.#move(...keys['+']));
    on(element('zoom-out'), 'click', () => this.#move(...keys['-']));
    on(element('jump'), 'click', () => go({ x: far(), y: far() }));
    on(element('home'), 'click', () => go(HOME));
  }
}
