import { clip, isObject } from "./value-text";

/** A root's id for show. One that core made up is a time and a serial, and only the serial helps. */
export const familyLabel = (id: string): string =>
  clip(id.replace(/^\d{13}_(\d+)$/, "unnamed #$1"), 200);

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
    const last: unknown = JSON.parse(queries.slice(`)${queries}`.lastIndexOf(")({") + 1, -1));
    return clip(leaves(last).join(", ") || "{}", 400);
  } catch {
    // It holds a Date or the like, or brackets inside a text.
    return clip(queries, 400);
  }
}
