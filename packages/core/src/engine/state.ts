/** What a provider shows. A new object at each change. */
export interface State<Data = unknown> {
  readonly loaded: boolean;
  readonly loading: boolean;
  /** The last read's failure, or `null`. It is whatever the origin threw: by convention, an Error. */
  readonly error: Error | null;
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

/** The one reducer behind every provider's state, in its cell and in a Redux store alike. */
export function reduce(state: State | undefined, change: Change, payload?: unknown): State {
  const current = state ?? BLANK;
  switch (change) {
    case "readStart":
      return { ...current, loading: true };
    case "readSuccess":
    case "setData":
      return { ...current, loaded: true, loading: false, error: null, data: payload };
    case "readError":
      return { ...current, loading: false, error: payload as Error };
    case "readCancel":
      return { ...current, loading: false };
    case "layer":
      return { ...current, data: payload };
    case "preview":
      return { ...current, loaded: true, error: null, data: payload };
    default:
      return { ...(change === "init" ? BLANK : current), ...BLANK, ...(payload as object) };
  }
}
