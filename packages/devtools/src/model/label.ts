import type { PluginProvider } from "@headwater/core";
import { optionsOf } from "@headwater/core/addon";
import { placeIdsOf } from "./places";
import { clip, isObject } from "./value-text";

/** An id that core made up is a time and a serial, and only the serial helps. */
const AUTOMATIC_ID = /^\d{13}_(\d+)$/;

/** By id, since the timeline outlives the providers that it names. */
const labels = /* @__PURE__ */ new Map<string, string>();

/** A root's id for show. */
export const familyLabel = (id: string): string =>
  clip(labels.get(id) ?? id.replace(AUTOMATIC_ID, "unnamed #$1"), 200);

/** Notes what to call a root that the library made, and that has no id so that it isn't saved. */
export function learnLabel(root: PluginProvider): void {
  if (labels.has(root.id) || !AUTOMATIC_ID.test(root.id)) return;
  const places = placeIdsOf(root);
  const label = places
    ? `entity in ${places.map(familyLabel).join(", ")}`
    : optionsOf(root)["~label"];
  if (typeof label === "string") labels.set(root.id, label);
}

function leaves(value: unknown, key?: string): string[] {
  if (isObject(value) && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([name, member]) => leaves(member, name));
  }
  return [`${key === undefined ? "" : `${key}: `}${JSON.stringify(value)}`];
}

/**
 * A child's query, short enough to scan: `id: 7` for `({"urlParams":{"id":7},"queryString":{}})`.
 * An id lists the query of each generation, and the last includes the others.
 */
export function queryLabel(queries: string): string {
  if (!queries) return "";
  try {
    // The query of a feed's `items` is a list of the feed's own queries.
    if (queries.startsWith("([{")) {
      const list = JSON.parse(queries.slice(1, -1)) as unknown[];
      return clip(list.flatMap((each) => leaves(each)).join(", ") || "{}", 400);
    }
    const last: unknown = JSON.parse(queries.slice(`)${queries}`.lastIndexOf(")({") + 1, -1));
    return clip(leaves(last).join(", ") || "{}", 400);
  } catch {
    // It holds a Date or the like, or brackets inside a text.
    return clip(queries, 400);
  }
}
