/** A field's type at run time. `unknown` takes any value as it is. */
export type Kind = "string" | "number" | "boolean" | "date" | "array" | "object" | "unknown";

/** What `convert` gives for a value that isn't of the kind, and can't be read as one. */
export const UNFIT: unique symbol = /* @__PURE__ */ Symbol();

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/i;

/** Unlike `instanceof`, it knows a date from another frame. */
export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === "[object Date]";

/** Whether a value is an object of named members. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && !Array.isArray(value) && !isDate(value);

/** A record's own field, so that `constructor` is a name like any other. */
export const fieldOf = (record: object, name: string): unknown =>
  Object.hasOwn(record, name) ? (record as Record<string, unknown>)[name] : undefined;

/** A value as JSON holds it. */
export const toStored = (value: unknown): unknown => (isDate(value) ? value.toJSON() : value);

function toNumber(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : UNFIT;
  const text = typeof value === "string" || typeof value === "bigint" ? `${value}` : "";
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  // Rounding a long integer would name another record.
  const exact = /^[+-]?\d+$/.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number);
  return exact ? number : UNFIT;
}

function toBoolean(value: unknown): unknown {
  if (typeof value === "object") return UNFIT;
  if (/^(?:true|on|yes|1)$/i.test(String(value))) return true;
  return /^(?:false|off|no|0)$/i.test(String(value)) ? false : UNFIT;
}

function toDate(value: unknown): unknown {
  if (typeof value === "string") {
    // Engines guess at "1/2/2024", and turn 30 February into a day of March.
    const day = ISO_DATE.exec(value)?.[1];
    if (!day || !new Date(day).toJSON()?.startsWith(day)) return UNFIT;
  } else if (typeof value !== "number" && !isDate(value)) return UNFIT;
  const date = new Date(typeof value === "string" ? value.toUpperCase().replace(" ", "T") : +value);
  return Number.isNaN(+date) ? UNFIT : date;
}

/** A value as its field's kind, or `UNFIT`. Blank text is `null`, unless the field holds text. */
export function convert(kind: Kind, given: unknown): unknown {
  if (given == null || kind === "unknown") return given;
  if (kind === "string") {
    const isText = /^(?:string|boolean|bigint)$/.test(typeof given) || Number.isFinite(given);
    return isText ? String(given) : UNFIT;
  }
  const value = typeof given === "string" ? given.trim() : given;
  if (value === "") return null;
  if (kind === "number") return toNumber(value);
  if (kind === "boolean") return toBoolean(value);
  if (kind === "date") return toDate(value);
  return (kind === "array" ? Array.isArray(value) : isRecord(value)) ? value : UNFIT;
}
