import { join } from "node:path";

export default {
  // The router keeps a visited page for five minutes. Headwater keeps the data on it up to date.
  experimental: { staleTimes: { dynamic: 300 } },
  agentRules: false,
  // The workspace's packages are linked from outside this folder.
  turbopack: { root: join(import.meta.dirname, "../..") },
  // The repository's own type check covers this example.
  typescript: { ignoreBuildErrors: true },
};
