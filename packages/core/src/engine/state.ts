import type { RegisteredError } from "../values/register";

/** What a provider shows. A new object at each change. */
export interface State<Data = unknown> {
  /** Whether there is loaded data. It stays true during a reload, and after a reload has failed. */
  readonly loaded: boolean;
  /** Whether a read is under way, be it the first or a reload. */
  readonly loading: boolean;
  /** The last read's failure, or `null`. It is whatever the origin threw: by convention, an Error. */
  readonly error: RegisteredError | null;
  /** The data, with any optimistic changes. Old data stays during a reload and after a failure. */
  readonly data: Data | undefined;
}

/**
 * The ways a state changes. `layer` (an optimistic change) and `preview` (an overtaken but
 * consistent join) show data without ending a load.
 */
export type Change =
  | "init"
  | "resetState"
  | "readStart"
  | "readSuccess"
  | "readError"
  | "readCancel"
  | "setData"
  | "layer"
  | "preview";

export const BLANK: State = { loaded: false, loading: false, error: null, data: undefined };

function next(
  current: State,
  loaded: boolean,
  loading: boolean,
  error: unknown,
  data: unknown,
): State {
  const state = { loaded, loading, error: error as State["error"], data };
  // A spread costs several times a literal, so it is kept for states that have extra keys.
  // Counting them this way makes no array, which was a tenth of all that a first read allocated.
  let keys = 0;
  for (const _key in current) keys++;
  return keys > 4 ? { ...current, ...state } : state;
}

/** The one reducer behind every provider's state, in its cell and in a Redux store alike. */
export function reduce(state: State | undefined, change: Change, payload?: unknown): State {
  const current = (change !== "init" && state) || BLANK;
  const { loaded, loading, error, data } = current;
  switch (change) {
    case "readStart":
      return next(current, loaded, true, error, data);
    case "readSuccess":
    case "setData":
      return next(current, true, false, null, payload);
    case "readError":
      return next(current, loaded, false, payload, data);
    case "readCancel":
      return next(current, loaded, false, error, data);
    case "layer":
      return next(current, loaded, loading, error, payload);
    case "preview":
      return next(current, true, loading, null, payload);
    default: {
      const blank = next(current, false, false, null, undefined);
      return payload ? { ...blank, ...payload } : blank;
    }
  }
}
