// Bundle the parts of three.js that the viewer imports, and client/web, into the Python package.
// With --check, change nothing, and fail if the bundle is out of date.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('../', import.meta.url);
const viewer = new URL('server/texloom_server/viewer/', root);
const read = (url) => readFileSync(url, 'utf8');

const names = new Set(
  readdirSync(viewer)
    .filter((name) => name.endsWith('.js') && name !== 'vendor.js')
    .flatMap((name) => [...read(new URL(name, viewer)).matchAll(/import \{([^}]*)\} from '.\/vendor.js'/g)])
    .flatMap((match) => match[1].match(/\w+/g)),
);
const sources = ['three', 'three/addons/controls/OrbitControls.js', './client/web/texloom.js'];
const everything = sources.map((each) => `export * from '${each}';`).join('\n');
const { version } = JSON.parse(read(new URL('node_modules/three/package.json', root)));
const resolveDir = fileURLToPath(root);
const { outputFiles } = await build({
  stdin: { contents: `export { ${[...names].sort()} } from 'everything';`, resolveDir },
  plugins: [{
    name: 'everything',
    setup(plugin) {
      plugin.onResolve({ filter: /^everything$/ }, ({ path }) => ({ path, namespace: 'own' }));
      plugin.onLoad({ filter: /./, namespace: 'own' }, () => ({ contents: everything, resolveDir }));
    },
  }],
  banner: { js: `// Made by \`make viewer\`. Includes three.js ${version}: see three-license.txt.` },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

const files = {
  'vendor.js': outputFiles[0].text,
  'three-license.txt': read(new URL('node_modules/three/LICENSE', root)),
};
for (const [name, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(new URL(name, viewer), text);
  } else if (read(new URL(name, viewer)) !== text) {
    console.error(`the viewer's ${name} is out of date; run: make viewer`);
    process.exitCode = 1;
  }
}
