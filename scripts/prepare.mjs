// npm runs `prepare`, and not `prepack`, when an app installs this repository from git. But npm
// and pnpm also run it at each install in a checkout, where the bundle would only cost time.
import { realpathSync } from "node:fs";
import { root } from "./workspace.mjs";

// The project that npm is installing into. pnpm doesn't set it.
const project = process.env.npm_config_local_prefix;

if (project && realpathSync(project) !== root) await import("./bundle.mjs");
