import { convert, isRecord, toStored } from "../model/convert";
import type { Model } from "../model/model";
import { type AdapterQuery, sortKeyOf } from "./find-query";

const OPERATORS = ["equal", "in", "like", "gt", "gte", "lt", "lte"];

function assertComparable(model: Model, field: string): void {
  const kind = model.kindOf(field);
  if (kind !== "array" && kind !== "object") return;
  throw model.error("INVALID_QUERY", `"${field}" is an ${kind}, so it can't be compared or sorted`);
}

/** An operand as it is stored, or `undefined` for a form's blank, which asks for nothing. */
function operandOf(model: Model, field: string, given: unknown): unknown {
  const value = toStored(model.fieldValue(field, given));
  if (value === null) return given === null ? null : undefined;
  if (/^(?:string|boolean|undefined)$/.test(typeof value) || Number.isFinite(value)) return value;
  throw model.error("INVALID_VALUE", `"${field}" must be compared with a plain value`, { field });
}

function conditionOf(model: Model, field: string, operator: string, given: unknown): unknown {
  if (!OPERATORS.includes(operator)) {
    const message = `"${operator}" on "${field}" is not one of ${OPERATORS.join(", ")}`;
    throw model.error("INVALID_QUERY", message);
  }
  if (operator === "equal") return operandOf(model, field, given);
  if (given == null) return undefined;
  if (operator === "like") {
    const text = convert("string", given);
    if (typeof text === "string") return text || undefined;
    throw model.error("INVALID_VALUE", `the condition "like" on "${field}" takes text`, { field });
  }
  if (operator !== "in") return operandOf(model, field, given);
  if (!Array.isArray(given))
    throw model.error("INVALID_QUERY", `the condition "in" on "${field}" takes an array`);
  const values = given.map((each) => operandOf(model, field, each));
  return [...new Set(values)].filter((value) => value !== undefined);
}

function whereOf(model: Model, where: unknown): AdapterQuery["where"] {
  if (!isRecord(where)) throw model.error("INVALID_QUERY", "where takes an object");
  const entries = Object.entries(where).flatMap(([field, test]) => {
    assertComparable(model, field);
    if (Array.isArray(test)) {
      throw model.error("INVALID_QUERY", `for one of several values of "${field}", use { in }`);
    }
    const conditions = Object.entries(isRecord(test) ? test : { equal: test })
      .map(([operator, given]) => [operator, conditionOf(model, field, operator, given)])
      .filter(([, operand]) => operand !== undefined);
    return conditions.length ? [[field, Object.fromEntries(conditions)]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function countOf(model: Model, name: string, given: unknown): number | undefined {
  const count = convert("number", given === Infinity && name === "limit" ? undefined : given);
  if (count == null) return undefined;
  if (Number.isSafeInteger(count) && (count as number) >= 0) return count as number;
  throw model.error("INVALID_VALUE", `${name} must be a whole number from 0, not ${String(given)}`);
}

/** Checks a query and spells it in one way, so that equal ones share a child. Idempotent. */
export function normalize(model: Model, query: object): AdapterQuery {
  const { where, sort, limit, offset, ...rest } = query as Record<string, unknown>;
  const stray = Object.keys(rest).find((key) => rest[key] !== undefined);
  if (stray)
    throw model.error(
      "INVALID_QUERY",
      `a query has no key "${stray}". Put conditions on fields under "where"`,
    );
  const keys = [sort || []].flat().map(String);
  for (const key of keys) assertComparable(model, sortKeyOf(key)[0]);
  const parts = {
    where: where == null ? undefined : whereOf(model, where),
    sort: keys.length ? keys : undefined,
    limit: countOf(model, "limit", limit),
    offset: countOf(model, "offset", offset) || undefined,
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}
