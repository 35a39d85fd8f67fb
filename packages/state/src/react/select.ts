import { useData, useScoped } from "@headwater/react";
import type { ReactNode } from "react";
import type { Dispatch } from "../store/action";
import type { StateStore } from "../store/state-store";

type Selector<State> = (state: State) => unknown;

type Selectors<State> =
  | Selector<State>
  | readonly []
  | readonly Selector<State>[]
  | { readonly [name: string]: Selector<State> };

type ResultOf<F> = F extends (state: never) => infer Result ? Result : never;

/** What a function, or an object or array of them, selects. With none, it is the state. */
export type Selected<State, Given> = undefined extends Given
  ? State
  : Given extends (state: never) => infer Result
    ? Result
    : { -readonly [Key in keyof Given]: ResultOf<Given[Key]> };

type Condition<Value> = boolean | ((value: Value) => unknown);

/** The props of `Select`. */
export interface SelectProps<State, Actions, Given> {
  from: StateStore<State, Actions>;
  /** Default: the whole state. */
  selector?: Given;
  /** Nothing is rendered unless this holds for what was selected. */
  when?: Condition<Selected<State, Given>>;
  /** Nothing is rendered while this holds for what was selected. */
  unless?: Condition<Selected<State, Given>>;
  children?: ReactNode | ((value: Selected<State, Given>, dispatch: Dispatch<State>) => ReactNode);
}

function pick<State>(selector: Selectors<State> | undefined, state: State): unknown {
  if (!selector) return state;
  if (typeof selector === "function") return selector(state);
  const picked = Object.entries(selector).map(([name, each]) => [name, each(state)]);
  return Array.isArray(selector) ? picked.map(([, value]) => value) : Object.fromEntries(picked);
}

const holds = (condition: unknown, value: unknown): boolean =>
  !!(typeof condition === "function" ? condition(value) : condition);

/**
 * Selects from a store in the middle of some markup, so that only this part renders again.
 *
 * @example
 * <Select from={cart} selector={(state) => state.items.length} />
 */
export function Select<State, Actions, Given extends Selectors<State> | undefined>(
  props: SelectProps<State, Actions, Given>,
): ReactNode {
  const { from, selector, when, unless, children } = props;
  const { dispatch } = useScoped(from);
  const needsValue = children === undefined || typeof children === "function";
  const shown = useData(from, {
    select(state) {
      const value = pick(selector, state as State);
      // `when={user?.admin}` hides its children while that is undefined.
      if (("when" in props && !holds(when, value)) || holds(unless, value)) return null;
      return needsValue ? [value] : [];
    },
  });
  if (!shown) return null;
  if (typeof children === "function") return children(shown[0] as Selected<State, Given>, dispatch);
  return needsValue ? (shown[0] as ReactNode) : children;
}
