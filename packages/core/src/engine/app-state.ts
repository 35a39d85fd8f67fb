// Whether the app is on screen and has a network: what `setAppState` said, or else what the page says.
import { contain } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { featureState } from "./shared";

/** Whether the app is on screen, and whether it has a network. */
export interface AppState {
  readonly visible: boolean;
  readonly online: boolean;
}

/** What an app says of its state. `null` or `undefined` leaves that part to the browser again. */
export type DeclaredAppState = { readonly [Part in keyof AppState]?: boolean | null | undefined };

/** Told which part of the state has changed, and what that part is now. */
export type AppStateListener = (part: keyof AppState, value: boolean) => void;

const shared = (): { declared: DeclaredAppState; listeners: Set<AppStateListener> } =>
  featureState("appState", () => ({ declared: {}, listeners: new Set() }));

/** Only what `setAppState` was given. A browser may say that it is offline, yet reach `localhost`. */
export const declaredAppState = (): DeclaredAppState => shared().declared;

/** The app's state now. With no page and no `setAppState`, as on a server, both parts are true. */
export const appState = (): AppState => ({
  visible: declaredAppState().visible ?? globalThis.document?.visibilityState !== "hidden",
  online: declaredAppState().online ?? globalThis.navigator?.onLine !== false,
});

/** Whether background fetches are worth making. */
export const isAppActive = (): boolean => appState().visible && appState().online;

/** Calls back at each change of the app's state. Returns a function that stops it. */
export function onAppState(listener: AppStateListener): () => void {
  const { listeners } = shared();
  const own: AppStateListener = (part, value) => contain(() => listener(part, value));
  const hear = ({ type }: Event): void => {
    const part = type === "visibilitychange" ? "visible" : "online";
    if (declaredAppState()[part] != null) return;
    own(part, part === "visible" ? appState().visible : type === "online");
  };
  const onPage = (method: "addEventListener" | "removeEventListener"): void => {
    globalThis.document?.[method]?.("visibilitychange", hear);
    for (const name of ["online", "offline"]) globalThis[method]?.(name, hear);
  };
  listeners.add(own);
  onPage("addEventListener");
  return () => {
    listeners.delete(own);
    onPage("removeEventListener");
  };
}

/**
 * Says whether the app is visible and online, where there is no `document` to say so. `staleTime`,
 * `poll`, `autoRefresh`, the outbox and live channels heed it. A part that is left out stays as it is.
 *
 * @example
 * AppState.addEventListener("change", (status) => setAppState({ visible: status === "active" }));
 */
export function setAppState(state: DeclaredAppState): void {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("setAppState", state, "visible online");
  }
  const all = shared();
  const before = appState();
  all.declared = { ...all.declared, ...state };
  const now = appState();
  for (const part of ["visible", "online"] as const) {
    if (!now[part] === !before[part]) continue;
    // A listener may remove another, or add one that has seen the new state already.
    for (const each of [...all.listeners]) if (all.listeners.has(each)) each(part, !!now[part]);
  }
}
