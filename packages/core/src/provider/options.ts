import { call } from "../engine/call-context";
import { extraOf, originalOfCell, settingsOf } from "../engine/cell";
import { restartInterval } from "../engine/clean";
import type { Cell } from "../engine/model";
import { heedStaleTime } from "../engine/stale-time";
import type { State } from "../engine/state";
import type { Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import { checkProviderOptions, isGroupConfiguration } from "./check-options";
import { isSealed } from "./sealed";
import { checkOptions } from "./version-2";

/** The state before the first read. Keys beyond the four of `State` are kept. */
export type InitialState<Data> = Partial<State<Data>> & Dictionary;

/** The options that every provider and selector takes. */
export interface ProviderOptions<Data = unknown, Query = Dictionary> {
  /**
   * Names the provider in errors and the devtools. Only a provider with an id is rendered on a
   * server, saved or shared. `config` can't change it.
   */
  id?: string;
  /**
   * Names by which `providers.getByTag` and a write's `cleans` find the provider. `config` can't
   * change them.
   */
  tags?: string | readonly string[];
  /** With `false`, every `read()` fetches. Default: `true`. */
  cache?: boolean;
  /**
   * Ms after a fetch until the next `read()` or new subscriber fetches again. To keep data on
   * screen fresh, use `staleTime`. Default: never.
   */
  cacheTime?: number | null;
  /**
   * Data older than this many ms, or a failed read, is fetched again in the background when its
   * first subscriber arrives, the app becomes visible or the network returns. Default: never.
   */
  staleTime?: number | null;
  /** Cleans the cache every so many ms. */
  cleanCacheInterval?: number | null;
  /** After a clean, further cleans within this many ms become one, at the end of that time. */
  cleanCacheThrottle?: number | null;
  /** The most ms that a selector goes on restarting while its sources change. Default: 5000. */
  readAgainMaxTime?: number;
  /**
   * The state before the first read, such as `{ data: [] }`, or a function of the query that gives
   * it.
   */
  initialState?: InitialState<Data> | Bivariant<Query, InitialState<Data>>;
  /**
   * A Standard Schema, such as one of Zod's, or a function, that checks and converts fetched data.
   */
  parse?: Parser<Data, never>;
  /** Ms after which an unused child is released. Set it on the root. Default: five minutes. */
  gcTime?: number;
  /** The most unused children to keep. Set it on the root. Default: 10,000. */
  maxEntries?: number;
  /** Whether parts of a new result that equal the old one keep their identity. */
  share?: boolean;
}

/** A function type that, like a method, doesn't make its owner invariant in `Arg`. */
type Bivariant<Arg, Result> = { call(arg: Arg): Result }["call"];

export const DEFAULTS = {
  cache: true,
  cacheTime: null,
  cleanCacheInterval: null,
  cleanCacheThrottle: 0,
  readAgainMaxTime: 5000,
};

/** An option that is `undefined` means its default. Data Provider's own classes take it as given. */
export function restoreDefaults(options: Dictionary): void {
  for (const [key, value] of Object.entries(DEFAULTS)) {
    if (options[key] === undefined) options[key] = value;
  }
}

/** The cell's options as an object of its own, which the app may change. */
export function ownOptions(cell: Cell): Dictionary {
  // A child drops its id when it takes to sharing its siblings' options.
  if (!cell.extra?.settings?.ownsOptions && cell.parent && cell.options.id === undefined) {
    cell.options = { ...cell.options, id: cell.id };
  }
  settingsOf(cell).ownsOptions = true;
  return cell.options;
}

/** Merges options, applies the timers that they ask for, and tells the subclass. */
export function configure(cell: Cell, options?: object): void {
  const before = cell.options;
  if (options && !cell.parent && !originalOfCell(cell) && process.env.NODE_ENV !== "production") {
    checkOptions(options);
  }
  if (options) cell.options = { ...(cell.state ? ownOptions(cell) : before), ...options };
  if (options && isSealed(cell.provider)) restoreDefaults(cell.options);
  if (options && process.env.NODE_ENV !== "production" && !originalOfCell(cell.root)) {
    // A group configures each child too, and its root has been warned of already.
    if (!cell.parent || (cell.state && !call.construction && !isGroupConfiguration(options))) {
      checkProviderOptions(cell, options);
    }
  }
  const { cleanCacheInterval, cleanCacheThrottle, staleTime } = cell.options;
  if (staleTime != null) heedStaleTime(cell.scope);
  if ((cleanCacheInterval || undefined) !== cell.extra?.interval?.ms) restartInterval(cell);
  // The open window ends, though a clean that it deferred still happens.
  if (cleanCacheThrottle !== before.cleanCacheThrottle) extraOf(cell).windows = undefined;
  cell.provider.configMethod(cell.options);
}
