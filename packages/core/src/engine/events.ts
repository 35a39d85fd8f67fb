import { report } from "../values/errors";
import { extraOf } from "./cell";
import type { Cell, Listener } from "./model";
import { touch } from "./release";

/** The names of the events that every provider emits. */
export const eventNames = {
  INIT: "init",
  CLEAN_CACHE: "cleanCache",
  RESET_STATE: "resetState",
  READ_START: "readStart",
  READ_SUCCESS: "readSuccess",
  READ_ERROR: "readError",
  ANY: "*",
} as const;

export const CHILD = "child-";

export function listen(cell: Cell, name: string, listener: Listener): () => void {
  const byName = (extraOf(cell).listeners ??= new Map());
  byName.set(name, (byName.get(name) ?? new Set()).add(listener));
  touch(cell);
  return () => {
    // The set stays, though empty: a listener added during an emission must join the one being walked.
    byName.get(name)!.delete(listener);
    touch(cell);
  };
}

export function listenOnce(cell: Cell, name: string, listener: Listener): () => void {
  const stop = listen(cell, name, (...args) => {
    stop();
    listener(...args);
  });
  return stop;
}

/** Calls the listeners of exactly this name. */
export function callListeners(cell: Cell, name: string, ...args: unknown[]): void {
  const listeners = cell.extra?.listeners?.get(name);
  if (!listeners) return;
  for (const listener of listeners) {
    try {
      listener(...args);
    } catch (error) {
      report(error);
    }
  }
}

/** The rest of an emission: up to the parent, then to the wildcard listeners. */
export function callWildcards(cell: Cell, name: string, payload?: unknown): void {
  const { parent } = cell;
  if (parent) {
    emit(parent, name.startsWith(CHILD) ? name : CHILD + name, cell.provider);
    callListeners(parent, `${CHILD}*`, name, cell.provider);
  }
  callListeners(cell, "*", name, payload);
}

export function isHeard(cell: Cell | undefined): boolean {
  while (cell && !cell.extra?.listeners) cell = cell.parent;
  return !!cell;
}

export function emit(cell: Cell, name: string, payload?: unknown): void {
  if (!isHeard(cell)) return;
  callListeners(cell, name, payload);
  callWildcards(cell, name, payload);
}
