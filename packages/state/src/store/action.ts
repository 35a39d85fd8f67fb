/** What reducers are given. It may carry more properties, as in Redux. */
export interface Action<Payload = unknown> {
  type: string;
  payload?: Payload;
}

/** Returns the next state, or `undefined` for no change. */
export type Reducer<State, Taken = Action> = (state: State, action: Taken) => State | undefined;

/** Wraps a reducer, which `next` runs: on the same state and action, unless it is given others. */
export type Enhancer<State, Taken = Action> = (
  state: State,
  action: Taken,
  next: (state?: State, action?: Taken) => State,
) => State | undefined;

/** Named actions as they are declared. */
export type ActionMap<State> = Record<string, (state: State, payload: never) => State | undefined>;

type Done<State> = (state: State) => void;

/** Named actions as they are called. A payload is needed exactly if the declaration needs one. */
export type BoundActions<State, Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (
    state: never,
    ...rest: infer Rest
  ) => unknown
    ? Rest extends []
      ? (payload?: undefined, done?: Done<State>) => void
      : [] extends Rest
        ? (payload?: Rest[0], done?: Done<State>) => void
        : (payload: Rest[0], done?: Done<State>) => void
    : never;
};

/** Fits whatever type of `dispatch` a thunk declares. */
type AnyDispatch = (...args: unknown[]) => never;

/** A store's `dispatch`. It returns what the middleware returns: with none, its argument. */
export interface Dispatch<State> {
  (updater: (state: State) => State | undefined): unknown;
  /** A function that middleware takes, as redux-thunk does. */
  <Result>(thunk: (dispatch: AnyDispatch, getState: () => State, extra: never) => Result): Result;
  <Given extends Action>(action: Given): Given;
}

type Update = (state: unknown, payload: unknown) => unknown;

/** An action that brings its own update, so that the store needn't have been told of it. */
export const localAction = (name: string, payload: unknown, update: Update): Action =>
  ({ type: `@local/${name}`, payload, meta: { update } }) as Action;

export const localUpdateOf = (action: Action): Update | undefined =>
  action.type.startsWith("@local/")
    ? (action as { meta?: { update?: Update } }).meta?.update
    : undefined;
