import { join } from "node:path";

// Only this repository needs these aliases, to run the example on the sources.
const sources = join(import.meta.dirname, "../../../packages");

export default {
  test: { include: ["*.spec.tsx"], cache: false, testTimeout: 30_000 },
  resolve: {
    dedupe: ["react", "react-dom"],
    alias: [
      { find: /^headwater$/, replacement: `${sources}/core/src/index.ts` },
      { find: /^@?headwater\/([\w-]+)(\/\w+)?$/, replacement: `${sources}/$1/src$2/index.ts` },
    ],
  },
};
