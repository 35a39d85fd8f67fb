import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { checkOptionNames } from "../values/option-names";
import { type Environment, firstStateIn } from "./environment";
import { createPlaceholder } from "./placeholder";
import { type Falsy, falsyState, type ReadOptions, stateToShow } from "./reader";
import { refreshOrigins } from "./refresh";
import { createSelection, unlessSame } from "./selection";
import { startPoll } from "./start-poll";
import { type ReadStatus, statusOf } from "./status";
import { keptFor, subscribeAlong, type Trail } from "./trail";

/** A state with its status. */
export interface StatusState<Data = unknown> extends State<Data> {
  readonly status: ReadStatus;
}

/** The options of `useRead` and `usePages`, in any binding. */
export interface UseReadOptions<Data = unknown, Selected = Data> extends ReadOptions<
  Data,
  Selected
> {
  /**
   * Shows while the status is pending, and is never cached. It is a value, or a provider whose
   * present data is used and which isn't fetched.
   */
  placeholder?: Data | Source<Data | undefined> | undefined;
  /**
   * Fetches again this many ms after the last fetch, but not while the app is hidden or offline.
   * A function is given the state, with the data as it is before `select`.
   */
  poll?: number | false | ((state: StatusState<Data>) => number | false) | undefined;
}

/** The options of `useRead`, whatever the data. */
export type AnyReadOptions = UseReadOptions<unknown, unknown>;

/**
 * Adds fields to a state. `data` is what is on show, before `select`, and `holder` is the provider
 * that it came from: under `keepPrevious`, that may be an earlier one.
 */
export type ExtendState = (shown: {
  provider: Source | Falsy;
  first: State | undefined;
  data: unknown;
  holder: Source | Falsy;
}) => object;

/** One component's view of one provider, with all that `useRead` gives. Its methods need no `this`. */
export interface StatusReader {
  /**
   * What to show: the same object until a field changes. `isFirst` is true on a server and while
   * hydrating. It starts nothing, so a render may call it.
   */
  get(options?: AnyReadOptions, isFirst?: boolean): StatusState;
  /** Reads the provider, now and after each clean. Returns a function that unsubscribes. */
  subscribe(onChange: () => void, options?: AnyReadOptions): () => void;
  /** Takes up `placeholder` and `poll`. Call it after `subscribe`, and when they may have changed. */
  update(options?: AnyReadOptions): void;
  /** What the `poll` option asks for now. */
  interval(options?: AnyReadOptions): number | false;
  /** Fetches the origins behind the provider again. It never rejects. */
  refresh(): Promise<void>;
}

const OPTION_NAMES = "select equals keepPrevious debounce placeholder poll";

/**
 * As `createReader`, with `status`, `refresh`, `placeholder` and `poll`. The provider must be the
 * twin in the environment's scope already. A framework with signals wants `observeRead`, which is
 * built on this.
 */
export function createStatusReader(
  name: string,
  environment: Environment,
  provider: Source | Falsy,
  trail: Trail,
  extend?: ExtendState,
): StatusReader {
  const cell = provider ? cellOf(provider) : undefined;
  const selection = cell && createSelection(cell.scope);
  const placeholder = cell && createPlaceholder(cell.scope, () => listener?.());
  const refresh = (): Promise<void> => (provider ? refreshOrigins(provider) : Promise.resolve());
  let listener: (() => void) | undefined;
  let shown: StatusState | undefined;
  let first: State | undefined;
  let showedPlaceholder = false;
  let latest: AnyReadOptions | undefined;
  let polling: { ms: number | false; stop(): void } | undefined;

  function stateNow(given?: State): [state: State, status: ReadStatus] {
    if (!cell) return [falsyState(provider as Falsy), "idle"];
    const state = given ?? stateToShow(cell.provider, stateOf(cell));
    const phase = given ? "first" : trail.reading === provider ? "reading" : "arriving";
    return [state, statusOf(cell.provider, state, phase)];
  }

  function interval({ poll }: AnyReadOptions = {}): number | false {
    if (!cell || typeof poll !== "function") return (cell && (poll as number)) ?? false;
    const [state, status] = stateNow();
    return poll({ status, ...state });
  }

  function update(options?: AnyReadOptions): void {
    latest = listener && options;
    placeholder?.follow(latest?.placeholder);
    // A poll counts from the last fetch, so starting it again loses no time.
    const ms = latest?.poll ? interval(latest) : undefined;
    if (Object.is(ms, polling?.ms)) return;
    polling?.stop();
    polling = undefined;
    if (!cell || ms === undefined) return;
    const own = { ms, stop: () => {} };
    own.stop = startPoll(cell.provider, () => (own.ms = interval(latest)));
    polling = own;
  }

  return {
    get(options = {}, isFirst) {
      // Only for a component's first provider, and then only until it has something to show.
      if (!shown && trail.followed === undefined && process.env.NODE_ENV !== "production") {
        checkOptionNames("useRead", options, OPTION_NAMES);
      }
      const given =
        cell && isFirst ? (first ??= firstStateIn(environment, cell.provider)) : undefined;
      const [state, status] = stateNow(given);
      const kept = cell && options.keepPrevious && !state.loaded ? keptFor(cell, trail) : undefined;
      const standIn =
        status === "pending" && !kept
          ? placeholder!.dataOf(options.placeholder, given && environment)
          : undefined;
      const isPlaceholder = standIn !== undefined;
      const data = isPlaceholder ? standIn : (kept?.state ?? state).data;
      // `equals` must neither keep a placeholder in place of the data, nor keep one from showing.
      const how = isPlaceholder || showedPlaceholder ? { select: options.select } : options;
      showedPlaceholder = isPlaceholder;
      const added = extend?.({ provider, first: given, data, holder: kept?.provider ?? provider });
      const selected = selection ? selection(data, how) : data;
      // An app's own state key wins over a field that is added here.
      return (shown = unlessSame(shown, { status, ...added, ...state, data: selected }));
    },
    subscribe(onChange, options = {}) {
      const stop = subscribeAlong(trail, name, cell, (listener = onChange), options);
      // It may have changed since it was looked at, and subscribing can itself change the status.
      onChange();
      return () => {
        listener = undefined;
        update();
        stop();
      };
    },
    update,
    interval,
    refresh,
  };
}
