import { failureStands } from "../engine/freshness";
import type { Cell } from "../engine/model";
import type { EpochMs } from "../engine/time";
import type { Input } from "./evaluate";
import type { Clean, Part } from "./joint-cleans";
import { isLocal } from "./local";

/** Whether a source is out of date, and has neither failed nor begun to load. */
export const isDue = (source: Cell): boolean => source.status === "stale" && !failureStands(source);

/** What a `derive` needs to know of all the sources behind it, beside their data. */
export class Summary {
  loading = false;
  /** The first failure of a source that has data. */
  error: unknown = null;
  /** A read would fetch something, if only because that has failed. */
  isStale = false;
  /** Some source is due. */
  isDue = false;
  /** A function has used `get.state`. */
  usesState = false;
  /** When the first `cacheTime` ends. */
  expiresAtMs: EpochMs | undefined;
  /** The recent cleans that some source's data comes before, and those that some comes after. */
  behind: Set<Clean> | undefined;
  ahead: Set<Clean> | undefined;

  constructor(inputs: readonly Input[], parts: WeakMap<Cell, Part[]> | undefined) {
    for (const { source, isOptional } of inputs) {
      const inner = summaryOf(source);
      this.usesState ||= isOptional || !!inner?.usesState;
      if (isOptional || (!inner && isLocal(source))) continue;
      const { loaded, loading, error } = source.state;
      this.loading ||= loading;
      if (loaded) this.error ??= error ?? null;
      if (inner) this.#addDerived(inner);
      else this.#addSource(source, parts?.get(source));
    }
  }

  #addDerived(inner: Summary): void {
    this.isStale ||= inner.isStale;
    this.isDue ||= inner.isDue;
    this.#expireAt(inner.expiresAtMs);
    inner.behind?.forEach((clean) => (this.behind ??= new Set()).add(clean));
    inner.ahead?.forEach((clean) => (this.ahead ??= new Set()).add(clean));
  }

  #addSource(source: Cell, parts: Part[] | undefined): void {
    const { status } = source;
    // An older run that ends turns `loading` off, though the run that counts is still in flight.
    this.loading ||= status === "loading";
    this.isStale ||= status !== "fresh" || !source.options.cache;
    this.isDue ||= isDue(source);
    this.#expireAt(source.expiresAtMs);
    if (!parts) return;
    for (const { clean, earlier } of parts) {
      if (earlier) (this.ahead ??= new Set()).add(clean);
      else if (isDue(source) || status === "loading") (this.behind ??= new Set()).add(clean);
    }
  }

  #expireAt(dateMs: EpochMs | undefined): void {
    if (dateMs) this.expiresAtMs = Math.min(dateMs, this.expiresAtMs ?? dateMs);
  }
}

/** The summary of a `derive`'s sources, as of its last update. Other cells have none. */
export const summaryOf = (cell: Cell): Summary | undefined =>
  (cell.derivation?.view as { summary: Summary } | undefined)?.summary;

/** The usual summary: every source is fresh, and will stay so. Nothing may change it. */
export const QUIET: Summary = /* @__PURE__ */ new Summary([], undefined);

function isQuiet({ source, isOptional }: Input): boolean {
  const { loading, error } = source.state;
  if (isOptional || loading || error !== null) return false;
  const inner = summaryOf(source);
  if (inner) return inner === QUIET;
  return source.status === "fresh" && !!source.options.cache && !source.expiresAtMs;
}

/** The summary of some inputs, when there has been no recent clean. */
export function summarize(inputs: readonly Input[]): Summary {
  for (const input of inputs) if (!isQuiet(input)) return new Summary(inputs, undefined);
  return QUIET;
}
