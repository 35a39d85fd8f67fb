// npm run tarballs [-- <folder>]: packs every built package, by default into ./tarballs.
// It uses pnpm, as a release does; npm would first walk each package's linked dependencies.
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { root } from "./workspace.mjs";

// npm runs scripts from the root, but the user means the folder that they typed the command in.
const given = process.argv[2];
const destination = given ? resolve(process.env.INIT_CWD ?? ".", given) : resolve(root, "tarballs");

mkdirSync(destination, { recursive: true });
const packed = execSync('npx -y pnpm@10.34.10 --filter "./packages/*" pack --json', {
  cwd: root,
  // Not an argument, which the shell would split or expand.
  env: { ...process.env, npm_config_pack_destination: destination },
  encoding: "utf8",
});
for (const { filename } of JSON.parse(packed)) console.log(resolve(destination, filename));
