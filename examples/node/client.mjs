// A gRPC client made from the proto alone. It saves one tile as a PNG, streams a row of raw tiles,
// and asks for points on a surface.
//
//     npm install && node client.mjs [HOST:PORT] [TEXTURE] [OUT.png]
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import protoLoader from '@grpc/proto-loader';

const [address = '127.0.0.1:50051', name = 'rust', output = 'tile.png'] = process.argv.slice(2);
const proto = fileURLToPath(new URL('../../proto/texloom/v1/texloom.proto', import.meta.url));
// Seeds and coordinates have 64 bits, which a JavaScript number has not: they travel as strings.
const definition = protoLoader.loadSync(proto, { longs: String, enums: String, defaults: true });
const { TextureService } = grpc.loadPackageDefinition(definition).texloom.v1;
const client = new TextureService(address, grpc.credentials.createInsecure());
const soon = () => ({ deadline: Date.now() + 30_000 });

try {
  const { texture } = await promisify(client.describeTexture.bind(client))({ texture: name }, soon());
  console.log(`${texture.name}: ${texture.dimensions}D ${texture.method}`);
  // With the hash, every answer comes from this very model, or is refused.
  const source = { texture: name, modelHash: texture.modelHash, seed: '7', sampleType: 'SAMPLE_TYPE_UINT8' };

  const tile = { x: '-1099511627776', y: '0', width: 1280, height: 1024 };
  const parts = await client.streamFile({ source, tile, encoding: { format: 'FORMAT_PNG' } }, soon()).toArray();
  await writeFile(output, Buffer.concat(parts.map((part) => part.data)));
  console.log(`wrote ${output}`);

  const tiles = [0, 1, 2].map((column) => ({ x: 256 * column, y: 0, width: 256, height: 256 }));
  for await (const { index, pixels } of client.streamTiles({ source, tiles }, soon())) {
    console.log(`tile ${index}: ${pixels.width} x ${pixels.height}, starting ${[...pixels.data.subarray(0, 3)]}`);
  }

  const surface = { coordinates: [10.5, 20, 30, 40, 50, 60.25], normals: [0, 1, 0, 1, 1, 0] };
  for await (const { pixels } of client.streamPoints({ source, ...surface }, soon())) {
    console.log(`points: ${[...pixels.data]}`);
  }
} catch (error) {
  console.error(error.details ?? error.message);
  process.exitCode = 1;
} finally {
  client.close();
}
