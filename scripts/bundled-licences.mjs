import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A module's package: its folder, and its name. */
const PACKAGE = /^[^\0]*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** A build plugin that puts the licence of each dependency that it has inlined into `licenses/`. */
export const bundledLicences = () => ({
  name: "bundled-licences",
  generateBundle(_options, files) {
    const inlined = new Map();
    for (const { modules = {} } of Object.values(files)) {
      for (const [id, { renderedLength }] of Object.entries(modules)) {
        const [folder, name] = PACKAGE.exec(id) ?? [];
        if (folder && renderedLength) inlined.set(name, folder);
      }
    }
    for (const [name, folder] of inlined) {
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      if (!file) this.error(`${name} is inlined, but has no licence file`);
      const fileName = `licenses/${name.replace(/[\\/]/, "-")}.txt`;
      this.emitFile({ type: "asset", fileName, source: readFileSync(join(folder, file)) });
    }
  },
});
