// Verdicts on mutants, and the scores and the list of survivors that follow from them.
import { relative } from "node:path";
import { packageOf } from "./mutant.mjs";
import { intervalOf } from "./sample.mjs";
import { THRESHOLDS } from "./targets.mjs";

export const FOLDER = "mutation/reports";
export const DURATIONS = `${FOLDER}/durations.json`;
export const SURVIVORS = `${FOLDER}/survivors.txt`;

export const isKilled = ({ status }) => status === "Killed" || status === "Timeout";

function textAt(source, { start, end }) {
  const lines = source.split("\n").slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  return lines.join("\n").slice(start.column - 1);
}

/** Stryker's result in our form. `sources` has the text that each file had when the run began. */
export function toVerdict({ fileName, location, replacement, status, statusReason }, sources) {
  const file = relative(".", fileName);
  const { start, end } = location;
  return {
    file,
    line: start.line,
    range: `${start.line}:${start.column - 1}-${end.line}:${end.column - 1}`,
    original: textAt(sources.get(file), location),
    replacement,
    status,
    killer: statusReason?.split("\n")[0],
  };
}

export function listSurvivors(verdicts) {
  const brief = (code) => code.replace(/\s+/g, " ").replace(/^(.{90}).+/, "$1…");
  return verdicts
    .filter((verdict) => !isKilled(verdict))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(({ file, range, original, replacement, status }) => {
      const note = status === "Survived" ? "" : ` [${status}]`;
      return `${file}:${range.split("-")[0]} ${brief(original)} → ${brief(replacement)}${note}\n`;
    })
    .join("");
}

/** Every mutant that wasn't killed counts against its package, covered or not. */
export function scores(verdicts, all) {
  return [...new Set(verdicts.map(packageOf))].sort().map((name) => {
    const own = verdicts.filter((verdict) => packageOf(verdict) === name);
    const killed = own.filter(isKilled).length;
    const timedOut = own.filter(({ status }) => status === "Timeout").length;
    const score = Math.floor((10_000 * killed) / own.length) / 100;
    const mutants = all.filter((mutant) => packageOf(mutant) === name).length;
    const needs = THRESHOLDS[name] ?? 90;
    const row = { name, mutants, tried: own.length, killed, timedOut, score, needs };
    if (own.length === mutants) return row;
    const ends = intervalOf(killed, own.length).map((end) => end.toFixed(1));
    return { ...row, "95% interval": ends.join(" to ") };
  });
}
