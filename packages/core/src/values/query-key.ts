import { customTypes } from "./custom-types";
import { HeadwaterError, warn } from "./errors";
import { bytesOf, copyBytes, type Dictionary, isBytes, isPlain, kindOf } from "./plain";

const MAX_DEPTH = 100;
const MAX_LENGTH = 2 ** 20;

/** A container on the way from the query's top to the value being written. */
interface Container {
  value: unknown;
  name: string | number;
  up: Container | undefined;
  depth: number;
  /** The characters that the key has left, counting those of the containers above. */
  room: number;
}

/** Whom an error names. Its id is asked for only then, since ids are built lazily. */
export interface Owner {
  readonly id: string;
}

const pathOf = ({ up, name }: Container): string => (up ? `${pathOf(up)}.${name}` : "query");

const tooLarge = (owner: Owner): Error =>
  new HeadwaterError(
    "QUERY_TOO_LARGE",
    owner.id,
    process.env.NODE_ENV !== "production"
      ? "over 100 levels or 1 MB in a query. Query by an id or a hash"
      : "over 100 levels or 1 MB",
  );

function write(
  value: unknown,
  owner: Owner,
  sorted: boolean,
  name: string | number,
  up?: Container,
): string | undefined {
  const type = typeof value;
  // Texts and bytes are measured first, since a copy of one may not fit in memory.
  const isMeasured = type === "string" || ArrayBuffer.isView(value);
  if (isMeasured && (value as string).length > MAX_LENGTH) throw tooLarge(owner);
  if (type === "string") return JSON.stringify(value);
  if (type === "bigint") return `${value}n`;
  if (type === "function" || type === "symbol") return;
  if (type !== "object" || !value) return `${value}`;

  const container: Container = {
    value,
    name,
    up,
    depth: up ? up.depth + 1 : 1,
    room: up ? up.room : MAX_LENGTH,
  };
  for (let above = up; above; above = above.up) {
    if (above.value === value) {
      throw new HeadwaterError("INVALID_QUERY", owner.id, `a cycle at ${pathOf(container)}`);
    }
  }
  if (container.depth > MAX_DEPTH) throw tooLarge(owner);

  const kind = isPlain(value) ? "" : kindOf(value);
  const custom = kind && customTypes()?.encode(value);
  if (custom) return `Custom(${write(custom, owner, sorted, name, container)})`;
  if (kind === "Date") return `Date(${+value})`;
  if (kind === "RegExp") return `RegExp(${JSON.stringify(`${value}`)})`;
  if (kind === "URLSearchParams") {
    const params = new URLSearchParams(`${value}`);
    params.sort();
    return `${kind}(${params})`;
  }
  if (kind === "Array" || kind === "Map" || kind === "Set") {
    const items: string[] = [];
    for (const item of value as Iterable<unknown>) {
      const text = write(item, owner, sorted, items.length, container) ?? "null";
      if ((container.room -= text.length + 1) < 0) throw tooLarge(owner);
      items.push(text);
    }
    return kind === "Array" ? `[${items}]` : `${kind}[${items.sort()}]`;
  }
  // Within a query, bytes and a URL are written as JSON has them, which is what ids have always held.
  if (!up && isBytes(value)) {
    if (value.byteLength > MAX_LENGTH) throw tooLarge(owner);
    return `${kind}(${bytesOf(value).join()})`;
  }
  const { toJSON } = value as { toJSON?: unknown };
  const json: unknown = typeof toJSON === "function" ? toJSON.call(value) : value;
  if (json !== value) {
    const text = write(json, owner, sorted, name, container);
    return kind && !up && !Object.keys(value).length ? `${kind}(${text})` : text;
  }

  const keys = Object.keys(value);
  if (sorted) keys.sort();
  let text = "";
  for (const key of keys) {
    const item = (value as Dictionary)[key];
    const part = item !== undefined && write(item, owner, sorted, key, container);
    if (!part) continue;
    if ((container.room -= key.length + part.length + 4) < 0) throw tooLarge(owner);
    text += `${text && ","}${JSON.stringify(key)}:${part}`;
  }
  return `{${text}}`;
}

/** Whether `JSON.stringify` gives the canonical key, as for most queries. It does so much faster. */
function isFlatJson(query: unknown, sorted: boolean): boolean {
  if (!isPlain(query)) return false;
  let last = "";
  let room = MAX_LENGTH;
  for (const key in query) {
    const value = query[key];
    const type = typeof value;
    if (sorted && key < last) return false;
    if (type === "string" && (room -= (value as string).length) < 0) return false;
    if (type !== "string" && type !== "boolean" && value != null && !Number.isFinite(value)) {
      return false;
    }
    last = key;
  }
  return true;
}

/**
 * A query as text. Sorted, it is the canonical key: equal for equal queries, distinct for others.
 * Unsorted, it spells a child's id, and for plain JSON equals `JSON.stringify(query)`.
 */
export function queryText(query: unknown, owner: Owner, sorted: boolean): string {
  const text = isFlatJson(query, sorted)
    ? JSON.stringify(query)
    : `${write(query, owner, sorted, "")}`;
  if (text.length > MAX_LENGTH) throw tooLarge(owner);
  return text;
}

/**
 * A copy that the caller's later changes can't reach. The query must have passed `queryText`. With
 * an `owner`, it warns of a part whose key may not tell it from another.
 */
export function snapshotQuery(value: unknown, owner?: Owner, isPart?: boolean): unknown {
  if (isFlatJson(value, false)) return { ...(value as Dictionary) };
  if (Object(value) !== value && typeof value !== "symbol") return value;
  const copy = (item: unknown): unknown => snapshotQuery(item, owner, true);
  if (isPlain(value) && typeof value.toJSON !== "function") {
    const clone = { ...value };
    for (const key of Object.keys(clone)) clone[key] = copy(clone[key]);
    return clone;
  }
  if (customTypes()?.encode(value)) return value;
  const kind = kindOf(value);
  if (kind === "Array") return (value as unknown[]).map(copy);
  if (/^(Date|RegExp|URLSearchParams|Map|Set)$/.test(kind)) {
    const Kind = (globalThis as Dictionary)[kind] as new (from: unknown) => unknown;
    return new Kind(kind.length === 3 ? [...(value as Set<unknown>)].map(copy) : value);
  }
  if (!isPart && isBytes(value)) return copyBytes(value);
  if (!isPart && kind === "URL") return new URL(value as URL);
  if (process.env.NODE_ENV !== "production" && owner && (isPart || kind === "Object")) {
    warn(
      `A query of "${owner.id}" holds a function, symbol or class instance. It is keyed as ` +
        "JSON.stringify would write it, so two that differ may share a child. Use plain data.",
    );
  }
  return value;
}
