// Times Manifold's difference of two meshes. Arguments: the folder that it is installed in, the runs, two mesh files.
// A file is little-endian: the number of floats, the floats, then the indices.
// Prints a line for each run: the volume, then milliseconds on the clock and of the processor, in all and for the operation.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [installed, runs, ...files] = process.argv.slice(2);
const { default: load } = await import(pathToFileURL(join(installed, "node_modules/manifold-3d/manifold.js")));
const wasm = await load();
wasm.setup();

function read(file) {
  const bytes = new Uint8Array(readFileSync(file)).buffer;
  const floats = new Uint32Array(bytes, 0, 1)[0];
  return { numProp: 3, vertProperties: new Float32Array(bytes, 4, floats), triVerts: new Uint32Array(bytes, 4 + 4 * floats) };
}

function now() {
  const { user, system } = process.cpuUsage();
  return [performance.now(), (user + system) / 1000];
}

const arrays = files.map(read);
for (let run = 0; run < Number(runs); run++) {
  const start = now();
  const [first, second] = arrays.map((mesh) => new wasm.Manifold(new wasm.Mesh(mesh)));
  const made = now();
  const result = first.subtract(second);
  result.getMesh();
  const end = now();
  console.log(result.volume(), end[0] - start[0], end[1] - start[1], end[0] - made[0], end[1] - made[1]);
  [first, second, result].forEach((manifold) => manifold.delete());
}
