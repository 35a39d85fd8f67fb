// Describes an app's values without calling its getters or `toJSON`, which might change something.

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const isObject = (value: unknown): value is object => typeof value === "object" && !!value;

/** Stands for a property that has a getter. */
const GETTER = /* @__PURE__ */ Symbol("getter");

type Members = { size: number; members: [key: string, value: unknown][] };

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** How many members a value has, and the first `limit` of them. */
export function membersOf(value: object, limit: number): Members {
  const members: Members["members"] = [];
  if (isList(value)) {
    for (let at = 0; at < Math.min(limit, value.length); at++) members.push([`${at}`, value[at]]);
    return { size: value.length, members };
  }
  if (value instanceof Map || value instanceof Set) {
    for (const [key, member] of value.entries()) {
      if (members.length === limit) break;
      members.push([value instanceof Map ? summary(key, 0) : `${members.length}`, member]);
    }
    return { size: value.size, members };
  }
  const keys = value instanceof Error ? Object.getOwnPropertyNames(value) : Object.keys(value);
  for (const key of keys.slice(0, limit)) {
    const property = Object.getOwnPropertyDescriptor(value, key);
    // V8 gives an error's stack a getter of its own.
    const isStack = value instanceof Error && key === "stack";
    members.push([key, isStack ? value.stack : property?.get ? GETTER : property?.value]);
  }
  return { size: keys.length, members };
}

function summarise(value: unknown, depth: number): string {
  if (value === GETTER) return "(getter)";
  if (typeof value === "string") return JSON.stringify(clip(value, 80));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `function ${value.name}`;
  if (!isObject(value)) return String(value);
  if (value instanceof Date) return isNaN(+value) ? "Invalid Date" : value.toISOString();
  if (value instanceof Error) return describeError(value);
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) {
    return clip(`${value}`, 200);
  }
  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "Object";
  const { size, members } = membersOf(value, depth && 4);
  if (isList(value) || value instanceof Map || value instanceof Set) return `${kind}(${size})`;
  const fields = members.map(([key, member]) => `${clip(key, 40)}: ${summary(member, depth - 1)}`);
  if (size > members.length) fields.push("…");
  return `${kind === "Object" ? "" : `${kind} `}{${fields.join(", ")}}`;
}

/** One short line about any value. */
export function summary(value: unknown, depth = 1): string {
  try {
    return summarise(value, depth);
  } catch {
    // A revoked Proxy, such as a draft that outlived its reducer.
    return "(unreadable)";
  }
}

/** One line about whatever an origin threw. */
export function describeError(error: unknown): string {
  if (error instanceof Error) return clip(`${error.message || error.name}`, 300);
  return typeof error === "string" ? clip(error, 300) : summary(error);
}
