import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import { engine } from "../engine/shared";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { checkOptionNames } from "../values/option-names";
import { createSelection, type SelectOptions, unlessSame } from "./selection";
import { keptFor, subscribeAlong, type Trail, type TrailOptions } from "./trail";

/** What a binding takes in place of a provider to read nothing. */
export type Falsy = undefined | null | false | 0 | "";

/** How a component wants a provider's data. */
export interface ReadOptions<Data = unknown, Selected = Data>
  extends SelectOptions<Data, Selected>, TrailOptions {}

/** One component's view of one provider. Its methods need no `this`. */
export interface Reader {
  /**
   * What to show: the same object until a field changes. `first` stands in for the provider's
   * state on a server and while hydrating. It starts nothing, so a render may call it.
   */
  get(options?: ReadOptions<never, unknown>, first?: State): State;
  /** Reads the provider, now and after each clean. Returns a function that unsubscribes. */
  subscribe(onChange: () => void, debounce?: number): () => void;
}

/** The state of a falsy provider: that value in every field. */
export const falsyState = (value: Falsy): State =>
  ({ data: value, loading: value, loaded: value, error: value }) as unknown as State;

/**
 * What a component shows for a provider's state. Memory and storage reload after each write, and a
 * `derive` doesn't wait for that, so their old value must not show beside its new result.
 */
export const stateToShow = (provider: Source, state: State): State =>
  (state.loading && state.loaded && engine.observer?.stateAtHand(cellOf(provider), state)) || state;

/**
 * Follows a provider for a component. Make a new reader, with the same `trail`, when the provider
 * changes; one that is never subscribed to leaves no mark. Failures are logged under `name`, and
 * `extend` adds fields to the state. It has no `status`, `placeholder` or `poll`: for those, see
 * `createStatusReader`.
 *
 * @example
 * const reader = createReader("my-binding", books, trail);
 * show(reader.get(options));
 * const stop = reader.subscribe(() => show(reader.get(options)), options.debounce);
 */
export function createReader<P extends Source>(
  name: string,
  provider: P | Falsy,
  trail: Trail,
  extend?: (provider: P | Falsy, first?: State) => object,
): Reader {
  const cell = provider ? cellOf(provider) : undefined;
  const selection = cell && createSelection(cell.scope);
  let shown: State | undefined;
  let keepPrevious: boolean | undefined;

  return {
    get(options = {}, first) {
      // Only for a component's first provider, and then only until it has something to show.
      if (!shown && trail.followed === undefined && process.env.NODE_ENV !== "production") {
        checkOptionNames("useRead", options, "select equals keepPrevious debounce");
      }
      ({ keepPrevious } = options);
      const state = cell
        ? (first ?? stateToShow(cell.provider, stateOf(cell)))
        : falsyState(provider as Falsy);
      const kept = cell && keepPrevious && !state.loaded && keptFor(cell, trail);
      const data = selection ? selection((kept ? kept.state : state).data, options) : state.data;
      return (shown = unlessSame(shown, { ...state, ...extend?.(provider, first), data }));
    },
    subscribe: (onChange, debounce) =>
      subscribeAlong(trail, name, cell, onChange, { debounce, keepPrevious }),
  };
}
