import { appState, declaredAppState, onAppState } from "../engine/app-state";
import { automatically } from "../engine/call-context";
import { allCells } from "../engine/cell";
import type { ScopeHandle } from "../engine/plugin";
import { withSources } from "../engine/reach";
import { scopeStateOf } from "../engine/shared";
import { together } from "../engine/wave";
import { checkOptionNames } from "../values/option-names";

export interface AutoRefreshOptions {
  /** Refresh when the page regains focus. Default: `true`. */
  focus?: boolean;
  /** Refresh when the network returns. Default: `true`. */
  reconnect?: boolean;
  /** Leave data that is younger than this many ms. Default: 0. */
  olderThan?: number;
  /** Refresh only origins that have one of these tags. */
  tags?: string | readonly string[];
  /** Replaces the browser's events and `setAppState`. It may return a function that stops it. */
  trigger?: (refresh: () => void) => (() => void) | void;
  scope?: ScopeHandle;
}

function refresh(options: AutoRefreshOptions, evenLoading: boolean): void {
  const scope = scopeStateOf(options.scope);
  const tags = options.tags && [options.tags].flat();
  const newest = Date.now() - (options.olderThan ?? 0);
  const reached = withSources(allCells(scope).filter((cell) => cell.watchers));
  const clean = (): void => {
    for (const cell of reached) {
      if (cell.derivation || (cell.runs && !evenLoading)) continue;
      if (cell.updatedAtMs > newest && !cell.state.error) continue;
      if (!tags || cell.tags.some((tag) => tags.includes(tag))) cell.provider.cleanCache();
    }
  };
  automatically(() => together(clean));
}

/**
 * Cleans the origins behind whatever is subscribed when the page regains focus or the network
 * returns. Returns a function that stops it. With no page, it goes by `setAppState`.
 */
export function autoRefresh(options: AutoRefreshOptions = {}): () => void {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("autoRefresh", options, "focus reconnect olderThan tags trigger scope");
  }
  if (options.trigger) {
    let stopped = false;
    const leave = options.trigger(() => void (stopped || refresh(options, false)));
    return () => {
      stopped = true;
      leave?.();
    };
  }
  const { focus, reconnect } = options;
  // Returning to a tab fires both events. The second finds the origins loading, and leaves them.
  const onFocus = (): void => {
    const isOffline = declaredAppState().online === false;
    if ((focus ?? true) && appState().visible && !isOffline) refresh(options, false);
  };
  const stop = onAppState((part, value) => {
    if (part === "visible") onFocus();
    // A request that was made while offline is unlikely to be answered.
    else if (value && (reconnect ?? true)) refresh(options, true);
  });
  const page = typeof document === "undefined" ? undefined : window;
  page?.addEventListener("focus", onFocus);
  return () => {
    stop();
    page?.removeEventListener("focus", onFocus);
  };
}
