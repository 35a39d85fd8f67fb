// Each verdict is added to a log as it comes. So a run that is stopped loses nothing, and runs can
// work side by side. A verdict holds for as long as its source file is unchanged.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { keyOf } from "./mutant.mjs";
import { FOLDER } from "./results.mjs";

const LOG = `${FOLDER}/verdicts.jsonl`;

const hashOf = (source) => createHash("sha1").update(source).digest("hex").slice(0, 12);

/** `sources` has the text that each file had when the run began. */
export function logVerdict(verdict, sources) {
  const entry = { ...verdict, source: hashOf(sources.get(verdict.file)), at: Date.now() };
  appendFileSync(LOG, `${JSON.stringify(entry)}\n`);
}

/** Every verdict so far, oldest first, on any version of the sources. */
export function readLog() {
  if (!existsSync(LOG)) return [];
  // The last line is empty, or another run is still writing it.
  const lines = readFileSync(LOG, "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/** The latest verdict on each mutant of `sources`, by the mutant's key. */
export function currentVerdicts(log, sources) {
  const hashes = new Map([...sources].map(([file, source]) => [file, hashOf(source)]));
  const current = log.filter(({ file, source }) => hashes.get(file) === source);
  return new Map(current.map((verdict) => [keyOf(verdict), verdict]));
}
