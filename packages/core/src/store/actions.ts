import { type Change, reduce, type State } from "../engine/state";
import { define, type Dictionary } from "../values/plain";
import { type NamedAction, namedActions } from "./marks";

/** Every provider's state, by id. */
export type StoreState = Record<string, State>;

/** An action of ours. Its `type` is `<namespace>/<baseType>`, unless it has an `action`. */
export type StoreAction = {
  type: string;
  baseType: string;
  id?: string;
  initialState?: unknown;
  data?: unknown;
  error?: unknown;
  /** On a `setData` that doesn't end a load: an optimistic change, or an overtaken join. */
  interim?: "layer" | "preview";
  /** On a `setData`: the app's action behind it. `type` is then `<namespace>/<id>/<its type>`. */
  action?: NamedAction;
  /** Of `batch`. */
  actions?: StoreAction[];
  /** Of `migrateStore`: the last store's root state. */
  state?: Dictionary;
  newNamespace?: string;
};

/** Where each kind of change has its payload. */
const PAYLOAD = {
  init: "initialState",
  resetState: "initialState",
  readStart: undefined,
  readCancel: undefined,
  readSuccess: "data",
  setData: "data",
  readError: "error",
} as const;

type BaseType = keyof typeof PAYLOAD;

/** The step that an action made in its cell, so that a store can hold the very same object. */
const steps = /* @__PURE__ */ new WeakMap<object, [State, State]>();

export function toAction(
  namespace: string,
  id: string,
  change: Change,
  payload: unknown,
  step: [State, State],
): StoreAction {
  const interim = change === "layer" || change === "preview";
  const baseType = interim ? "setData" : change;
  const action: StoreAction = { type: `${namespace}/${baseType}`, baseType, id };
  const field = PAYLOAD[baseType];
  if (field)
    action[field] = field === "initialState" ? reduce(undefined, "init", payload) : payload;
  if (interim) action.interim = change;
  const named = namedActions().get(step[1]);
  if (named) Object.assign(action, { type: `${namespace}/${id}/${named.type}`, action: named });
  steps.set(action, step);
  return action;
}

export function isOurs(action: unknown): action is StoreAction {
  const { type, baseType, action: named } = (action ?? {}) as Partial<StoreAction>;
  return typeof type === "string" && !!baseType && type.endsWith(`/${named?.type ?? baseType}`);
}

/** The change that an action asks of one provider, with its payload. */
export function toChange(action: StoreAction): [Change, unknown] | undefined {
  if (!Object.hasOwn(PAYLOAD, action.baseType)) return;
  const field = PAYLOAD[action.baseType as BaseType];
  return [action.interim ?? (action.baseType as BaseType), field && action[field]];
}

export const entryOf = (slice: StoreState | undefined, id: string): State | undefined =>
  slice && Object.hasOwn(slice, id) ? slice[id] : undefined;

function apply(draft: StoreState, action: StoreAction): void {
  const id = action.id!;
  const change = toChange(action);
  if (action.baseType === "remove") delete draft[id];
  if (!change) return;
  const previous = entryOf(draft, id);
  const step = steps.get(action);
  const known = step && (step[0] === previous || change[0] === "init");
  define(draft, id, known ? step[1] : reduce(previous, ...change));
}

/** The reducer of the slice that holds every provider's state. */
export function sliceReducer(slice: StoreState = {}, action?: { type: string }): StoreState {
  if (!isOurs(action)) return slice;
  const { type, baseType } = action;
  if (baseType === "migrateStore") {
    const oldNamespace = type.slice(0, -"/migrateStore".length);
    return { ...slice, ...(action.state?.[oldNamespace] as StoreState | undefined) };
  }
  if (baseType !== "batch" && baseType !== "remove" && !toChange(action)) return slice;
  const draft = { ...slice };
  for (const each of action.actions ?? [action]) apply(draft, each);
  return draft;
}
