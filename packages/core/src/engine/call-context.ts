// Hidden arguments. An app may override `read`, `readMethod` and the constructor, so the engine
// can't add parameters to them. It leaves a note here instead, for the length of the call.
import type { Cell, Run, ScopeState, Waiter } from "./model";
import { featureState } from "./shared";
import type { CleanOptions } from "./source";

/** Says that the provider about to be constructed is a child or a twin. */
export interface Construction {
  /** A child of a sealed class has none, and builds it when it is asked. */
  id: string | undefined;
  scope: ScopeState;
  /** The class that is expected, for constructors that don't pass their options on. */
  kind: unknown;
  query: unknown;
  parent?: Cell;
  key?: string;
  original?: Cell;
  /** The new cell, once the base constructor has made it. */
  cell?: Cell;
}

/** Says that a `read()` is the engine's own, for a subscriber or a selector, and not the app's. */
export interface InternalRead {
  readonly cell: Cell;
  /** A new run turns the state to loading now, but fetches in a microtask. */
  readonly postpone?: boolean;
  /** It is added to the run before any listener can cancel that. */
  readonly waiter?: Waiter;
}

interface CallContext {
  construction: Construction | undefined;
  read: InternalRead | undefined;
  /** The run whose `readMethod` is being called. */
  run: Run | undefined;
  /** The cleans being made aren't the app's own: see `automatically`. */
  isAutomatic?: boolean | undefined;
}

export const call: CallContext = /* @__PURE__ */ featureState("call", () => ({
  construction: undefined,
  read: undefined,
  run: undefined,
}));

/** The options of a clean that a source passed on. It is known by their identity. */
export const FROM_SOURCE: CleanOptions = /* @__PURE__ */ featureState("fromSource", () => ({
  force: true,
}));

/**
 * Runs `work`, whose cleans come from a timer, a server or another tab, and not from the app. They
 * wake no provider that was left idle.
 */
export function automatically(work: () => void): void {
  const outer = call.isAutomatic;
  call.isAutomatic = true;
  try {
    work();
  } finally {
    call.isAutomatic = outer;
  }
}

/** The run that a `readMethod` called now would be working for. */
export const currentRun = (cell: Cell): Run | undefined =>
  call.run?.cell === cell ? call.run : cell.runs?.at(-1);
