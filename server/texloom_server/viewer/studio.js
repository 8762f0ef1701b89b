// What the solid and the mesh share: lights, a shadow on the floor, and a camera that orbits.
import {
  DirectionalLight, HemisphereLight, Mesh, MeshBasicMaterial, OrbitControls, PerspectiveCamera,
  PlaneGeometry, Scene, dataTexture,
} from './vendor.js';

const camera = new PerspectiveCamera(28, 1, 0.5, 60);
camera.position.set(3.9, 2.9, 6.2);

function shadow(floor, side = 64) {
  const bytes = new Uint8Array(4 * side * side).map((_, i) => {
    const [x, y] = [(i >> 2) % side, Math.floor(i / 4 / side)].map((each) => (2 * each + 1) / side - 1);
    return i % 4 === 3 ? 190 * Math.max(1 - x * x - y * y, 0) ** 3 : 0;
  });
  const material = new MeshBasicMaterial({ map: dataTexture(bytes, side, side, 'data'), transparent: true, depthWrite: false });
  return new Mesh(new PlaneGeometry(4.6, 4.6).rotateX(-Math.PI / 2).translate(0, floor - 0.01, 0), material);
}

export function discard(object) {
  object.traverse(({ geometry, material }) => {
    const pictures = Object.values(material ?? {}).filter((each) => each?.isTexture);
    for (const each of [geometry, material, ...pictures]) each?.dispose();
  });
  object.removeFromParent();
}

export class Studio {
  ended = new AbortController();
  scene = new Scene();

  constructor(page, floor) {
    this.page = page;
    this.controls = new OrbitControls(camera, page.canvas);
    Object.assign(this.controls, { enablePan: false, minDistance: 3, maxDistance: 16 });
    this.controls.target.y = -0.2;
    this.controls.update();
    this.controls.addEventListener('change', page.redraw);
    const [key, rim] = [new DirectionalLight(0xfffaf2, 2.4), new DirectionalLight(0xe2ecff, 1)];
    key.position.set(-2, 4, 4);
    rim.position.set(5, 1, -1.5);
    this.scene.add(key, rim, new HemisphereLight(0xffffff, 0x51483f, 1), shadow(floor));
  }

  draw(renderer, width, height) {
    camera.aspect = width / height;
    camera.zoom = Math.min(camera.aspect, 1);
    camera.updateProjectionMatrix();
    renderer.render(this.scene, camera);
  }

  dispose() {
    this.ended.abort();
    this.controls.dispose();
    discard(this.scene);
  }
}
