import { useData, useScoped } from "@headwater/react";
import { useMemo } from "react";
import type { PathHandlers } from "../paths/handlers";
import type { AnyPath, Path, ValueAt } from "../paths/path-types";
import type { StatePath } from "../paths/state-path";
import type { StateStore } from "../store/state-store";

/** A path's `set`, which also has its other setters. It keeps its identity across renders. */
export type PathSetter<Value> = StatePath<Value>["set"] &
  Pick<StatePath<Value>, "merge" | "clear" | "delete">;

/**
 * The value at a path, and its setter. Changes elsewhere in the store don't reach the component.
 *
 * @example
 * const [open, setOpen] = usePath(cart, "ui.open");
 */
export function usePath<State, Actions, const P extends AnyPath, Shown = ValueAt<State, P>>(
  store: StateStore<State, Actions>,
  path: Path<State, P>,
  handlers?: PathHandlers<ValueAt<State, P>, Shown>,
): [value: Shown, setter: PathSetter<ValueAt<State, P>>] {
  const provider = useScoped(store).at(path, handlers) as StatePath;
  const setter = useMemo(() => {
    const { set, merge, clear } = provider;
    return Object.assign((value: unknown) => set(value), { merge, clear, delete: provider.delete });
  }, [provider]);
  return [useData(provider), setter] as never;
}
