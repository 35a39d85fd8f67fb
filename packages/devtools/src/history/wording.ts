import { familyLabel } from "../model/label";
import type { Cause, Incident, Load, Reason, Step } from "./timeline";

/** `1,204 entries`. */
export const count = (n: number, one: string, many = `${one}s`): string =>
  `${n.toLocaleString("en")} ${n === 1 ? one : many}`;

export function duration(ms: number): string {
  if (ms < 1) return "<1 ms";
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function age(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  if (seconds < 60) return `${seconds} s`;
  return seconds < 3600 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}

export const clockTime = (at: number): string => new Date(at).toTimeString().slice(0, 8);

const KINDS: Record<Cause["kind"], string> = {
  write: "Write",
  clean: "Clean",
  set: "Set data",
  read: "Read",
  reset: "Reset",
  devtools: "Devtools",
};

export const kindText = ({ kind }: Cause): string => KINDS[kind];

/** An incident's name, or else the families at which it began. */
export function titleOf({ cause, steps }: Incident): string {
  if (cause.kind === "reset") return "the whole scope";
  const names = [...new Set([...steps].flatMap((step) => (step.parent ? [] : step.family)))];
  const listed = names.slice(0, 3).map(familyLabel).join(", ") + (names.length > 3 ? ", …" : "");
  if (cause.kind === "devtools") return `${cause.name} ${listed}`;
  return cause.name ?? (listed || "unnamed");
}

const REASONS: Record<Reason, string> = {
  cleaned: "cleaned",
  parent: "cleaned with its parent",
  source: "follows its source",
  set: "given new data",
  edited: "edited optimistically",
  rolledBack: "rolled back",
  reset: "reset",
  first: "first read",
  retry: "read again after a failure",
  uncached: "read, and its cache is off",
  // With no clean on record, the two can't be told apart.
  expired: "expired, or cleaned while not recording",
  stale: "read after an earlier clean",
};

export function reasonText({ reason, cause }: Step): string {
  return reason === "cleaned" && cause.kind === "write" ? "cleaned by the write" : REASONS[reason];
}

export function loadText({ outcome, ms = 0, error }: Load, derived: boolean): string {
  if (outcome === "loaded") return `${derived ? "computed" : "loaded"} in ${duration(ms)}`;
  return outcome === "failed" ? `failed: ${error}` : outcome;
}
