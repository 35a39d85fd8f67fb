import type { FunctionComponent, JSXElementConstructor, JSX } from "react";
import type { StateFor } from "../hooks/value";
import type { Statics } from "./wrap";

/** Any component, whatever its props. */
export type AnyComponent = JSXElementConstructor<never>;

/** New names for injected props, by position. A missing or falsy one keeps the default. */
export type Keys = readonly (string | undefined | null | false)[];

/** The name at one position of `keys`, or else `Default`. */
export type KeyAt<K extends Keys, At extends number, Default extends string> = NameOr<
  `${At}` extends keyof K ? K[At] : undefined,
  Default
>;

type NameOr<Key, Default> = Key extends "" ? Default : Key extends string ? Key : Default;

/** One field of `P`'s state as a prop, under the name at a position of `keys`. */
export type Prop<P, Field extends keyof StateFor<P>, K extends Keys, At extends number> = Record<
  KeyAt<K, At, Field>,
  StateFor<P>[Field]
>;

/** The props that a component is written with, where those with defaults are optional. */
export type PropsOf<C> =
  C extends JSXElementConstructor<infer Props> ? JSX.LibraryManagedAttributes<C, Props> : unknown;

/** A component's props but for those that are injected. It keeps the members of a union apart. */
export type Remaining<C, Injected> =
  PropsOf<C> extends infer Props
    ? Props extends unknown
      ? Omit<Props, keyof Injected | "ref">
      : never
    : never;

type Mismatches<Props, Injected> = {
  [Key in keyof Injected & keyof Props]: Injected[Key] extends Props[Key] ? never : Key;
}[keyof Injected & keyof Props];

/** Fails, naming the prop, for a component that can't take a value that it would be given. */
export type Accepting<C, Injected> = [Mismatches<PropsOf<C>, Injected>] extends [never]
  ? unknown
  : { "must accept": Pick<Injected, Mismatches<PropsOf<C>, Injected> & keyof Injected> };

/** Wraps a component. The wrapper takes the props that aren't injected, and the getter's own. */
export type Injector<Injected, Own> = <C extends AnyComponent>(
  Component: C & Accepting<C, Injected>,
) => FunctionComponent<Remaining<C, Injected> & Own> & Statics<C>;

/** Wraps a component, with others to show in its place while loading and after a failure. */
export type Brancher<Data, Loading, Failure, Own> = <
  C extends AnyComponent | undefined | null = undefined,
  L extends AnyComponent | undefined | null = undefined,
  E extends AnyComponent | undefined | null = undefined,
>(
  Component?: C & Accepting<C, Data>,
  LoadingComponent?: L & Accepting<L, Loading>,
  ErrorComponent?: E & Accepting<E, Failure>,
) => FunctionComponent<Remaining<C, Data> & Remaining<L, Loading> & Remaining<E, Failure> & Own> &
  Statics<C>;
