import { HeadwaterError } from "@headwater/core";
import { getIn, toKeys } from "../paths/keys";
import { localAction } from "../store/action";
import { type Dictionary, isPlain, kindOf, own } from "../values/plain";
import { assertFunction } from "../values/refusal";
import type { LooseStore } from "./own-store";

/** Gives some of a component's props from `input`, the state or `dispatch`, and its own props. */
export type PropsMap = (input: unknown, ownProps: Dictionary) => Dictionary;

const mapValues = (object: object, map: (value: never, name: string) => unknown): Dictionary =>
  Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name, map(value as never, name)]),
  );

/**
 * One component's use of a map function, by react-redux's rules: a function that it returns at first
 * takes its place, and one declared with a single parameter isn't run again for new props.
 */
function remembering(map: PropsMap, name: string, id: string): PropsMap {
  let last: [input: unknown, ownProps: Dictionary, result: Dictionary] | undefined;
  return (input, ownProps) => {
    if (last && last[0] === input && (map.length === 1 || last[1] === ownProps)) return last[2];
    let result: unknown = map(input, ownProps);
    if (!last && typeof result === "function") result = (map = result as PropsMap)(input, ownProps);
    if (!isPlain(result)) {
      const cause = `${name} must return a plain object, not ${kindOf(result)}`;
      throw new HeadwaterError("INVALID_OPTIONS", id, cause);
    }
    return (last = [input, ownProps, result])[2];
  };
}

export function stateMap(given: object, { id }: LooseStore): PropsMap {
  if (typeof given === "function") return remembering(given as PropsMap, "mapState", id);
  const paths = mapValues(given, (path) => toKeys(path, id));
  return (state) => mapValues(paths, (keys) => getIn(state, keys));
}

export function dispatchMap(given: object | null | undefined, store: LooseStore): PropsMap {
  const { id, dispatch, actions } = store;
  if (typeof given === "function") return remembering(given as PropsMap, "mapDispatch", id);
  const props = given ? mapValues(given, bindLocal.bind(null, store)) : { dispatch, actions };
  return () => props;
}

function bindLocal(
  store: LooseStore,
  local: (state: unknown, payload: unknown) => unknown,
  name: string,
): (payload: unknown, done: unknown) => void {
  assertFunction(local, `action "${name}"`, store.id);
  const update = (state: unknown, payload: unknown): unknown => {
    const next = local(state, payload);
    // react-redux takes action creators here. Their result must not become the state.
    const isAction = typeof own(next, "type") === "string" && own(state, "type") === undefined;
    if (isAction || typeof next === "function") {
      const cause = `"${name}" is an action creator; use (dispatch) => bindActionCreators(…, dispatch)`;
      throw new HeadwaterError("INVALID_ACTION", store.id, cause);
    }
    return next === undefined ? state : next;
  };
  return (payload, done) => {
    store.dispatch(localAction(name, payload, update));
    if (typeof done === "function") done(store.get());
  };
}
