// Prints, as JSON, what Khronos's validator says of a GLB, or what ktx-parse reads from a KTX2.
import { readFileSync } from 'node:fs';
import validator from 'gltf-validator';
import { read } from 'ktx-parse';

const answers = [];
for (const path of process.argv.slice(2)) {
  const bytes = new Uint8Array(readFileSync(path));
  if (path.endsWith('.glb')) {
    answers.push((await validator.validateBytes(bytes)).issues);
  } else {
    const file = read(bytes);
    answers.push({ ...file, levels: file.levels.map((each) => Buffer.from(each.levelData).toString('hex')) });
  }
}
console.log(JSON.stringify(answers));
