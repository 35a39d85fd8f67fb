import { type Source, together } from "@headwater/core";
import { useData, useScoped } from "@headwater/react";
import { useEffect, useMemo } from "react";
import { pathAction } from "../paths/path-actions";
import type { StatePath } from "../paths/state-path";
import { type Dictionary, isPlain, own } from "../values/plain";
import { type InputChange, inputValue } from "./input-value";
import { type LooseStore, ownStore } from "./own-store";
import { useClaim } from "./use-claim";
import { useLatest } from "./use-latest";

/** The options of `useUiState` and `useUiValues`. */
export interface UiOptions {
  /** Keeps the state after its last user has unmounted. */
  retain?: boolean;
  /** Keeps it in this store, under the namespace, where snapshots and saved caches can reach it. */
  store?: Source<object> & { readonly dispatch: unknown };
}

/** What `useUiState` gives. Its functions keep their identity across renders. */
export interface UiState<Value> {
  value: Value;
  updateValue(value: Value | ((previous: Value) => Value)): void;
  /** Back to the initial value. */
  resetValue(): void;
  /** An `onChange` handler. Where the value is an object, it sets the property of the field's `name`. */
  handleInputChange(event: InputChange): void;
}

/** What `useUiValues` gives. Its functions keep their identity across renders. */
export interface UiValues<Values> {
  values: Values;
  /** Replaces some of the values. */
  updateValues(changes: Partial<Values> | ((previous: Values) => Partial<Values>)): void;
  /** Back to the initial values. Keys that have none are removed. */
  resetValues(): void;
  /** An `onChange` handler, which sets the value of the field's `name`. */
  handleInputChange(event: InputChange): void;
}

/** Claims a key or a namespace, and puts the initial values where other users will find them. */
function useUiPath(
  namespace: string,
  key: string | undefined,
  initials: { readonly current: Dictionary },
  options: UiOptions | undefined,
): StatePath {
  const store = useScoped((options?.store as LooseStore | undefined) ?? ownStore("headwater-ui"));
  const path = store.at(key === undefined ? [namespace] : [namespace, key]) as StatePath;
  useClaim(store, namespace, key, !!options?.retain);
  useEffect(() => {
    together(() => {
      for (const [name, initial] of Object.entries(initials.current)) {
        if (own(own(store.get(), namespace), name) !== undefined) continue;
        store.dispatch(pathAction("default", [namespace, name], initial));
      }
    });
  }, [store, namespace, key, initials]);
  return path;
}

const orElse = (stored: unknown, initial: unknown): unknown =>
  stored === undefined ? initial : stored;

function withField(values: Dictionary, initials: unknown, event: InputChange): Dictionary {
  const name = event.target.name!;
  return { ...values, [name]: inputValue(event, own(values, name), own(initials, name)) };
}

/**
 * State that components share by name, with no reducer to write. It is cleared when the last of
 * them unmounts.
 *
 * @example
 * const { value, handleInputChange } = useUiState("search", "text", "");
 */
export function useUiState<Value>(
  namespace: string,
  key: string,
  initial: Value,
  options?: UiOptions,
): UiState<Value> {
  const initials = useLatest({ [key]: initial });
  const path = useUiPath(namespace, key, initials, options);
  const handlers = useMemo(() => {
    const start = (): unknown => initials.current[key];
    const updateValue = (next: unknown): void =>
      path.set((stored: unknown) =>
        typeof next === "function" ? next(orElse(stored, start())) : next,
      );
    return {
      updateValue,
      resetValue: () => updateValue(start),
      handleInputChange: (event: InputChange) =>
        updateValue((current: unknown) =>
          isPlain(current) && event.target.name
            ? withField(current, start(), event)
            : inputValue(event, current, start()),
        ),
    };
  }, [path, key, initials]);
  return { value: orElse(useData(path), initial) as Value, ...handlers };
}

/** As `useUiState`, for all the keys of a namespace at once. */
export function useUiValues<Values extends object = Dictionary>(
  namespace: string,
  initials?: Values,
  options?: UiOptions,
): UiValues<Values> {
  const latest = useLatest((initials ?? {}) as Dictionary);
  const path = useUiPath(namespace, undefined, latest, options);
  const handlers = useMemo(() => {
    const current = (): Dictionary => ({ ...latest.current, ...(path.get() as object) });
    return {
      updateValues: (changes: unknown) =>
        path.merge(typeof changes === "function" ? changes(current()) : changes),
      resetValues: () => path.set({ ...latest.current }),
      handleInputChange: (event: InputChange) =>
        path.set(withField(current(), latest.current, event)),
    };
  }, [path, latest]);
  const stored = useData(path) as Dictionary | undefined;
  const isWhole = stored && Object.keys(initials ?? {}).every((key) => Object.hasOwn(stored, key));
  return { values: (isWhole ? stored : { ...initials, ...stored }) as Values, ...handlers };
}
