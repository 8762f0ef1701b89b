// The page: what is chosen, and which view shows it. The choice is kept in the address.
import { RemoteTexture, WebGLRenderer, request } from './vendor.js';
import { MeshView } from './mesh.js';
import { PlaneView } from './plane.js';
import { SolidView } from './solid.js';
import { snippets } from './snippets.js';
import { element, segments } from './widgets.js';

const VIEWS = { plane: PlaneView, solid: SolidView, mesh: MeshView };
const server = new URL('.', location.href).href;
const canvas = element('canvas');
let catalog, token, renderer, view, choice, frame;
let language = 'url';

/** What a view may ask of the page. */
const page = {
  canvas,
  redraw() {
    document.body.ariaBusy = 'true';
    frame ??= requestAnimationFrame(draw);
  },
  fail(error) {
    if (error.name === 'AbortError') return;
    const message = error.status === 409 ? 'this model has changed; reload the page' : error.message;
    element('error').textContent = message[0].toUpperCase() + message.slice(1);
    element('error').hidden = false;
    document.body.ariaBusy = 'false';
  },
  recover() {
    element('error').hidden = true;
  },
};

function draw() {
  frame = undefined;
  if (!view) return;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  const ratio = Math.min(devicePixelRatio, 2);
  if (canvas.width !== Math.floor(width * ratio) || canvas.height !== Math.floor(height * ratio)) {
    renderer.setDrawingBufferSize(width, height, ratio);
  }
  renderer.setViewport(0, 0, width, height);
  view.draw(renderer, width, height);
  document.body.ariaBusy = String(view.busy && element('error').hidden);
  const text = snippets(view.shown(), choice, server, catalog.grpc_port)[language];
  if (element('snippet').textContent !== text) element('snippet').textContent = text;
}

function validSeed(text) {
  return /^\d{1,20}$/.test(text ?? '') && BigInt(text) < 2n ** 64n;
}

/** Show what the address asks for, or the nearest that there is. */
function show() {
  const asked = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const served = catalog.textures.filter((each) => !each.refusal);
  const info = served.find((each) => each.name === asked.texture) ?? served[0];
  if (!info) throw new Error('the server has no texture that it can draw; fit another');
  const maps = info.maps.filter((each) => each.channels <= 4).map((each) => each.name);
  const possible = Object.keys(VIEWS).filter((name) => name !== 'solid' || info.solid);
  choice = {
    texture: new RemoteTexture(server, info, token),
    view: possible.includes(asked.view) ? asked.view : 'plane',
    map: [asked.map, 'color'].find((name) => maps.includes(name)) ?? maps[0],
    seed: validSeed(asked.seed) ? String(BigInt(asked.seed)) : '0',
  };

  document.title = `${info.name} \u00b7 Texloom`;
  element('about').textContent = `${info.name}: ${facts(info)}`;
  element('seed').value = choice.seed;
  element('seed').setCustomValidity('');
  element('map').replaceChildren(...maps.map((name) => new Option(name, name, false, name === choice.map)));
  element('map-field').hidden = maps.length < 2 || choice.view === 'mesh';
  const solid = element('views').querySelector('[value=solid]');
  solid.disabled = !info.solid;
  solid.title = info.solid ? '' : 'This texture is 2D. Choose a solid, or fit one with --solid.';
  pressView(choice.view);
  pressTexture(info.name);
  for (const each of document.querySelectorAll('[data-view]')) each.hidden = each.dataset.view !== choice.view;

  page.recover();
  view?.dispose();
  view = new VIEWS[choice.view](page, choice);
  page.redraw();
}

function choose(changes) {
  const { texture, ...rest } = choice;
  const address = new URLSearchParams({ texture: texture.info.name, ...rest, ...changes });
  history.replaceState(null, '', `#${address}`);
  show();
}

function facts(info) {
  const size = info.model_bytes / 1000;
  const weight = size < 1000 ? `${size.toFixed(0)} KB` : `${(size / 1000).toFixed(1)} MB`;
  return `${info.solid ? 'solid' : '2D'} ${info.method}, ${weight}`;
}

function card(name, text, info) {
  const made = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const button = made('button', { value: name, title: `${name}: ${text}`, disabled: !info });
  const picture = made('img', { alt: '', src: 'viewer/icon.svg' });
  button.append(picture, made('b', { textContent: name }), made('small', { textContent: text }));
  if (!info) return button;
  // Fetched, since an img cannot send a token; and only once it is in view.
  const watcher = new IntersectionObserver(async (entries) => {
    if (!entries.some((each) => each.isIntersecting)) return;
    watcher.disconnect();
    const url = new RemoteTexture(server, info).url('tiles/0/0/0.png', { size: 128, dtype: 'uint8' });
    const file = await request(url, { token }).then((answer) => answer.blob()).catch(() => null);
    if (file) picture.src = URL.createObjectURL(file);
  });
  watcher.observe(button);
  return button;
}

/** The catalogue, once the server has been given a token if it wants one. The tab keeps that. */
async function signIn() {
  for (token = sessionStorage.getItem('token'); ; token = element('token').value.trim()) {
    try {
      const answer = await request(`${server}v1/textures`, { token });
      if (token) sessionStorage.setItem('token', token);
      return await answer.json();
    } catch (error) {
      if (error.status !== 401) throw error;
      element('sign-in-reason').textContent = token ? 'That is not this server\u2019s token.' : 'This server needs a token.';
      element('sign-in').showModal();
      await new Promise((done) => (element('sign-in').onclose = done));
    }
  }
}

async function copy() {
  const selection = getSelection();
  try {
    await navigator.clipboard.writeText(element('snippet').textContent);
  } catch {
    // A page that another machine serves over plain HTTP has no clipboard API.
    selection.selectAllChildren(element('snippet'));
    if (!document.execCommand('copy')) return;
  }
  element('copy').textContent = 'Copied';
  setTimeout(() => (element('copy').textContent = 'Copy'), 1200);
}

const pressView = segments('views', (name) => choose({ view: name }));
const pressTexture = segments('catalog', (name) => choose({ texture: name }));
const pressLanguage = segments('languages', (name) => {
  pressLanguage((language = name));
  page.redraw();
});

async function start() {
  catalog = await signIn();
  const unserved = ([name]) => !catalog.textures.some((each) => each.name === name);
  element('catalog').append(
    ...catalog.textures.map((info) => card(info.name, info.refusal ?? facts(info), info.refusal ? null : info)),
    ...Object.entries(catalog.problems).filter(unserved).map(([name, reason]) => card(name, reason)),
  );
  try {
    renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
  } catch {
    throw new Error('this browser has no WebGL 2; turn on its hardware acceleration, or try another');
  }

  element('seed').onchange = ({ target }) => {
    if (validSeed(target.value.trim())) return choose({ seed: target.value.trim() });
    target.setCustomValidity('Give a whole number from 0 to 2^64 - 1.');
    target.reportValidity();
  };
  element('shuffle').onclick = () => choose({ seed: Math.floor(Math.random() * 1e6) });
  element('map').onchange = ({ target }) => choose({ map: target.value });
  element('copy').onclick = copy;
  addEventListener('hashchange', show);
  new ResizeObserver(page.redraw).observe(canvas);
  pressLanguage(language);
  show();
}

start().catch(page.fail);
