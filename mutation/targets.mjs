// What is mutated, and which tests may kill the mutants.
import { globSync } from "tinyglobby";

/** The lowest passing score of each package that is mutated by default. */
export const THRESHOLDS = {
  core: 95,
  http: 90,
  axios: 90,
  memory: 90,
  "browser-storage": 90,
  react: 90,
  persist: 90,
  live: 90,
  state: 90,
  resource: 90,
};

const NOT_OURS = ["**/node_modules/**", "**/dist/**"];
const NOT_SHIPPED = ["**/*.test.*", "**/*.test-d.*", "**/test-support/**", "**/fixtures/**"];
const SLOW_AND_RANDOM = [
  "**/{simulation,differential}/**",
  "**/*{fuzz,soak}*",
  "**/*{fuzz,soak}*/**",
];

/** A package's name stands for its folder, and a folder for all that is in it. */
function find(pattern, ignore) {
  const path = pattern.startsWith("packages/") ? pattern : `packages/${pattern}`;
  return globSync(path, { ignore: [...NOT_OURS, ...ignore] }).sort();
}

/** Each source file that the patterns name, with the `range` of lines if one follows a colon. */
export function findSources(patterns) {
  return patterns.flatMap((pattern) => {
    const [path, lines] = pattern.split(":");
    const files = find(path, NOT_SHIPPED).filter((file) => /\/src\/.*\.tsx?$/.test(file));
    if (!files.length) throw new Error(`No source file matches ${pattern}`);
    const range = lines && (lines.includes("-") ? lines : `${lines}-${lines}`);
    return files.map((file) => ({ file, range }));
  });
}

export function findTests(patterns) {
  const files = patterns.flatMap((pattern) => find(pattern, SLOW_AND_RANDOM));
  return [...new Set(files)].filter((file) => /\.test\.tsx?$/.test(file));
}
