import { join } from "node:path";

export default {
  agentRules: false,
  // The workspace's packages are linked from outside this folder.
  turbopack: { root: join(import.meta.dirname, "../..") },
  // The repository's own type check covers this example.
  typescript: { ignoreBuildErrors: true },
};
