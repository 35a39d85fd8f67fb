import { type ComponentType, type FunctionComponent, type ReactNode, useMemo } from "react";
import type { MaybeProvider } from "../hooks/value";

/** A provider, a falsy value, or a function that picks either from the wrapper's props. */
export type ProviderOrGetter<P, Own> = P | ((props: Own) => P);

/** Props, as the code that only passes them on sees them. */
export type AnyProps = Record<string, unknown>;

/** What React, or the language, gives a meaning on a component. It stays with the wrapped one. */
const RESERVED = [
  "$$typeof",
  "render",
  "type",
  "compare",
  "_payload",
  "_init",
  "_debugInfo",
  "_ioInfo",
  "displayName",
  "defaultProps",
  "propTypes",
  "getDefaultProps",
  "mixins",
  "contextType",
  "contextTypes",
  "childContextTypes",
  "getDerivedStateFromProps",
  "getDerivedStateFromError",
  "name",
  "length",
  "prototype",
  "caller",
  "callee",
  "arguments",
  "arity",
] as const;

/** The statics that a wrapper takes over from a component. */
export type Statics<C> = Omit<C, (typeof RESERVED)[number]>;

function copyStatics(wrapper: object, owner: object): void {
  for (const key of Reflect.ownKeys(owner)) {
    if ((RESERVED as readonly unknown[]).includes(key) || Object.hasOwn(wrapper, key)) continue;
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(owner, key)!);
  }
  // A class also has the statics of those that it extends.
  const parent = Object.getPrototypeOf(owner) as { prototype?: object } | null;
  if (parent?.prototype) copyStatics(wrapper, parent);
}

/** A component that renders by `useRender`, with the name and statics that a wrapper should have. */
export function wrap(
  name: string,
  Component: ComponentType<AnyProps> | undefined,
  provider: unknown,
  useRender: (provider: MaybeProvider, props: AnyProps) => ReactNode,
): FunctionComponent<AnyProps> {
  const pick = typeof provider === "function" ? provider : () => provider;
  function Wrapper(props: AnyProps): ReactNode {
    const picked = useMemo(() => pick(props) as MaybeProvider, [props]);
    // React 19 makes `ref` a prop, which would be forwarded there and not on React 18.
    const { ref: _ref, ...own } = { ...props };
    return useRender(picked, own);
  }
  Wrapper.displayName = name + (Component?.displayName || Component?.name || "Component");
  if (Object(Component) === Component) copyStatics(Wrapper, Component!);
  return Wrapper;
}
