export type View = "graph" | "entries" | "timeline";
export type Theme = "auto" | "light" | "dark";

/** How the panel was left. It lasts as long as the browser tab. */
export interface Preferences {
  open: boolean;
  view: View;
  theme: Theme;
  /** In CSS pixels. */
  height: number;
  recordWhileClosed: boolean;
}

const KEY = "headwater-devtools";
const VERSION = 1;

const CHECKS: Record<keyof Preferences, (value: unknown) => boolean> = {
  open: (value) => typeof value === "boolean",
  view: (value) => value === "graph" || value === "entries" || value === "timeline",
  theme: (value) => value === "auto" || value === "light" || value === "dark",
  height: (value) => Number.isFinite(value),
  recordWhileClosed: (value) => typeof value === "boolean",
};

/** The fields of `given` that are valid preferences. */
export const validPreferences = (given: Record<string, unknown>): Partial<Preferences> =>
  Object.fromEntries(
    Object.entries(CHECKS).flatMap(([key, check]) =>
      check(given[key]) ? [[key, given[key]]] : [],
    ),
  );

/** What the user chose. Storage that is blocked or damaged, or of another version, gives nothing. */
export function loadPreferences(): Partial<Preferences> {
  try {
    const saved = JSON.parse(sessionStorage.getItem(KEY) ?? "{}") as Record<string, unknown>;
    return saved.version === VERSION ? validPreferences(saved) : {};
  } catch {
    return {};
  }
}

export function savePreferences(change: Partial<Preferences>): void {
  try {
    sessionStorage.setItem(
      KEY,
      JSON.stringify({ version: VERSION, ...loadPreferences(), ...change }),
    );
  } catch {
    // Without storage the panel only forgets how it was left.
  }
}
