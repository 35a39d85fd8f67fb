import { render, type RenderResult } from "@testing-library/react";
import type { ComponentType, ReactNode } from "react";

/** A mounted hook. */
export interface Probe<Input> extends Pick<RenderResult, "unmount"> {
  /** What the hook returned, at each render. */
  readonly renders: unknown[];
  readonly value: unknown;
  update(input?: Input): void;
}

/** Mounts a component that only calls `useHook(input)`. */
export function probe<Input>(
  useHook: (input?: Input) => unknown,
  options: { input?: Input; wrapper?: ComponentType<{ children: ReactNode }> } = {},
): Probe<Input> {
  const renders: unknown[] = [];
  const Subject = ({ input }: { input?: Input }): null => (renders.push(useHook(input)), null);
  const view = render(<Subject input={options.input} />, { wrapper: options.wrapper });
  return {
    renders,
    get value() {
      return renders.at(-1);
    },
    update: (input) => view.rerender(<Subject input={input} />),
    unmount: view.unmount,
  };
}
