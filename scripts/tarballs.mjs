// npm run tarballs [-- <folder>]: packs every built package, by default into ./tarballs.
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { readPackages, root } from "./workspace.mjs";

// npm runs scripts from the root, but the user means the folder that they typed the command in.
const given = process.argv[2];
const destination = given ? resolve(process.env.INIT_CWD ?? ".", given) : resolve(root, "tarballs");
const folders = readPackages().map(({ name }) => `./packages/${name}`);

mkdirSync(destination, { recursive: true });
const packed = execSync(`npm pack --json ${folders.join(" ")}`, {
  cwd: root,
  env: { ...process.env, npm_config_pack_destination: destination },
  encoding: "utf8",
});
for (const { filename } of JSON.parse(packed)) console.log(resolve(destination, filename));
