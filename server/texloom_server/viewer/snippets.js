// What is shown, as a URL and as code. A JSON string is a literal in both languages.
const quoted = JSON.stringify;
const tuple = (values) => `(${values.map((each) => (Array.isArray(each) ? tuple(each) : each)).join(', ')})`;

export function snippets(shown, { texture, seed, map }, server, grpcPort) {
  const { info } = texture;
  const own = info.maps.length > 1 ? map : null;
  const keywords = `seed=${seed}${own ? `, map=${quoted(own)}` : ''}`;
  const picture = { seed, map: own, dtype: info.dtype === 'float32' ? 'uint16' : null };
  const { origin, size, level, basis, positions, normals } = shown;

  const [url, call] = {
    tile: () => [
      texture.url(`tiles/${level}/0/0.png`, { origin, size: size.join('x'), ...picture }),
      `texels = tex.tile(origin=${tuple(origin)}, size=${tuple(size)}, level=${level}, ${keywords})`,
    ],
    slice: () => [
      texture.url('slices/0/0/0.png', { origin, basis, size: size.join('x'), ...picture }),
      `texels = tex.slice(origin=${tuple(origin)}, size=${tuple(size)}, basis=${tuple(basis)}, ${keywords})`,
    ],
    points: () => [
      texture.url('points.json', { positions, normals, seed, map: own }),
      `texels = tex.points(${tuple(positions)}, ${normals ? `normals=${tuple(normals)}, ` : ''}${keywords})\n`
        + `# A whole mesh: texloom_offline.bake(tex, "mesh.obj", "mesh.glb", scale=${shown.scale}, seed=${seed})`,
    ],
  }[shown.kind]();

  const address = `${new URL(server).hostname}:${grpcPort}`;
  const python = `import texloom_client\ntex = texloom_client.connect(${quoted(address)}).texture(${quoted(info.name)})\n${call}`;

  // Godot's integers are signed, and the add-on reads a seed's 64 bits.
  const settings = { server: quoted(server.replace(/\/$/, '')), texture_name: quoted(info.name), texture_seed: BigInt.asIntN(64, BigInt(seed)) };
  const set = (node) => Object.entries(settings).map(([name, value]) => `${node}.${name} = ${value}\n`).join('');
  let gdscript = `var ground := TexloomTerrain.new()  # From the add-on in client/godot.\n${set('ground')}add_child(ground)`;
  if (shown.kind !== 'tile' && info.solid) {
    gdscript = `var solid := TexloomSolid.new()  # From the add-on in client/godot.\n${set('solid')}$MeshInstance3D.add_child(solid)`;
  } else if (shown.kind !== 'tile') {
    gdscript = `# Bake the mesh with \`texloom bake\`, then import the GLB, or load it as the game runs:
var document := GLTFDocument.new()
var state := GLTFState.new()
document.append_from_file("res://mesh.glb", state)
add_child(document.generate_scene(state))`;
  }
  return { url, python, gdscript };
}
