import { isAbortError } from "@headwater/core";
import { useEffect, useRef } from "react";
import { sameValue } from "../values/same-value";

/** What a view does as it is entered and left. */
export interface View<Params = undefined> {
  /** `signal` aborts when the view is left, before `terminate` is called. */
  initialize?(params: Params, args: { signal: AbortSignal }): unknown;
  /** Given the params that the view was entered with. */
  terminate?(params: Params): unknown;
}

/**
 * Enters a view on mounting and leaves it on unmounting, and does both when `params` change by value.
 *
 * @example
 * useView({ initialize: ({ id }, { signal }) => openBook(id, signal) }, { id });
 */
export function useView(view: View): void;
export function useView<Params>(view: View<Params>, params: Params): void;
export function useView(view: View<unknown>, params?: unknown): void {
  const visit = useRef<{ params: unknown; leave(): void }>(undefined);

  useEffect(() => {
    if (visit.current && sameValue(visit.current.params, params)) return;
    visit.current?.leave();
    const controller = new AbortController();
    const { signal } = controller;
    visit.current = {
      params,
      leave() {
        visit.current = undefined;
        controller.abort();
        // The one from the same render as `initialize`, as with an effect's cleanup.
        view.terminate?.(params);
      },
    };
    void Promise.resolve(view.initialize?.(params, { signal })).catch((error: unknown) => {
      if (!signal.aborted || !isAbortError(error)) throw error;
    });
  });
  useEffect(() => () => visit.current?.leave(), []);
}
