import { useData, useScoped } from "@headwater/react";
import {
  type ComponentPropsWithRef,
  type ComponentType,
  createElement,
  forwardRef,
  type JSXElementConstructor,
  memo,
  type NamedExoticComponent,
  useMemo,
  useState,
} from "react";
import type { AnyPath, Path, ValueAt } from "../paths/path-types";
import type { ActionMap, BoundActions, Dispatch } from "../store/action";
import type { StateStore } from "../store/state-store";
import type { Dictionary } from "../values/plain";
import { sameParts } from "../values/same-value";
import { dispatchMap, stateMap } from "./connect-maps";
import type { LooseStore } from "./own-store";

/** What `connect` injects when it is given no `mapDispatch`. */
export interface StoreProps<State, Actions> {
  dispatch: Dispatch<State>;
  actions: BoundActions<State, Actions>;
}

type PropsOf<C> = C extends JSXElementConstructor<infer Props> ? Props : never;

/** The props that would be injected with a type that the component doesn't take. */
type Misfits<Injected, Props> = {
  [Name in keyof Injected & keyof Props]: Injected[Name] extends Props[Name] ? never : Name;
}[keyof Injected & keyof Props];

/** Wraps a component, which then needs only the props that aren't injected, and those of `Own`. */
export type Connector<Injected, Own> = <C extends JSXElementConstructor<never>>(
  component: C &
    ([Misfits<Injected, PropsOf<C>>] extends [never]
      ? unknown
      : { propsOfAnotherType: Misfits<Injected, PropsOf<C>> }),
) => NamedExoticComponent<
  Omit<
    C extends ComponentType<PropsOf<C>> ? ComponentPropsWithRef<C> : PropsOf<C>,
    keyof Injected
  > &
    Own
> & { WrappedComponent: C };

type MapFunction<Input, Own> = (input: Input, ownProps: Own) => object;

/** What a map function gives, or the function that a factory gives. */
type ResultOf<F> = F extends (...args: never[]) => infer Result
  ? Result extends (...args: never[]) => infer Inner
    ? Inner
    : Result
  : never;

// An argument that is left out is inferred as its whole constraint, which includes `undefined`.
type StateProps<State, Given> = undefined extends Given
  ? unknown
  : Given extends (...args: never[]) => unknown
    ? ResultOf<Given>
    : Given extends object
      ? { [Name in keyof Given]: ValueAt<State, Extract<Given[Name], AnyPath>> }
      : unknown;

type DispatchProps<State, Actions, Given> = undefined extends Given
  ? StoreProps<State, Actions>
  : Given extends (...args: never[]) => unknown
    ? ResultOf<Given>
    : Given extends object
      ? BoundActions<State, Given>
      : StoreProps<State, Actions>;

/** The own props that a map function declares. */
type OwnOf<F> = undefined extends F
  ? unknown
  : F extends (input: never, ownProps: infer Own) => unknown
    ? Own
    : unknown;

type CheckedPaths<State, Given> = Given extends (...args: never[]) => unknown
  ? unknown
  : { [Name in keyof Given]: Path<State, Extract<Given[Name], AnyPath>> };

/** Own properties that mean something to React, and stay with the wrapped component. */
const RESERVED =
  /^(\$\$typeof|_.*|render|type|compare|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom.*|name|length|prototype|caller|arguments)$/;

/**
 * Gives a component props from a store, as react-redux's `connect` does. `mapState` may also be an
 * object of paths, and an object as `mapDispatch` holds actions: `(state, payload) => state`.
 *
 * @example
 * const Badge = connect(cart, { count: "items.length" })(Count);
 */
export function connect<
  State,
  Actions,
  const MapState extends MapFunction<State, never> | Record<string, AnyPath> | null | undefined,
  MapDispatch extends MapFunction<Dispatch<State>, never> | ActionMap<State> | null | undefined,
  Own = unknown,
  Merged = StateProps<State, MapState> & DispatchProps<State, Actions, MapDispatch>,
>(
  store: StateStore<State, Actions>,
  mapState?: MapState & CheckedPaths<State, MapState>,
  mapDispatch?: MapDispatch,
  mergeProps?: (
    stateProps: StateProps<State, MapState>,
    dispatchProps: DispatchProps<State, Actions, MapDispatch>,
    ownProps: Own,
  ) => Merged,
): Connector<Merged, Own & OwnOf<MapState> & OwnOf<MapDispatch>>;
export function connect(
  given: unknown,
  mapState?: object | null,
  mapDispatch?: object | null,
  mergeProps?: (stateProps: never, dispatchProps: never, ownProps: never) => unknown,
): (component: ComponentType<Dictionary>) => unknown {
  const merge = (mergeProps ?? mergeByDefault) as typeof mergeByDefault;
  return (Component) => {
    const Connected = forwardRef<unknown, Dictionary>(function Connected(ownProps, ref) {
      const store = useScoped(given as LooseStore);
      const [fromState, fromDispatch] = useMemo(
        () => [mapState && stateMap(mapState, store), dispatchMap(mapDispatch, store)] as const,
        [store],
      );
      const stateProps = useData(fromState && store, {
        select: (state) => fromState!(state, ownProps),
        equals: (a, b) => !!a && !!b && sameParts(a, b),
      });
      const merged = merge(stateProps ?? {}, fromDispatch(store.dispatch, ownProps), ownProps);
      // React skips a component that is given the very same element.
      const [last] = useState({ props: merged });
      const props = sameParts(last.props, merged) ? last.props : (last.props = merged);
      return useMemo(() => createElement(Component, ref ? { ...props, ref } : props), [props, ref]);
    });
    const statics = Object.getOwnPropertyNames(Component).filter((key) => !RESERVED.test(key));
    return Object.assign(
      memo(Connected),
      Object.fromEntries(statics.map((key) => [key, Component[key as never]])),
      {
        displayName: `Connect(${Component.displayName || Component.name || "Component"})`,
        WrappedComponent: Component,
      },
    );
  };
}

const mergeByDefault = (
  stateProps: Dictionary,
  dispatchProps: Dictionary,
  ownProps: Dictionary,
): Dictionary => ({
  ...ownProps,
  ...stateProps,
  ...dispatchProps,
});
