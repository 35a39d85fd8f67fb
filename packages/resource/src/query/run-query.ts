import { fieldOf, toStored } from "../model/convert";
import { type AdapterQuery, type Conditions, sortKeyOf } from "./find-query";

/** Typed as text so that it can be compared. Numbers and booleans compare as JavaScript has them. */
const storedAt = (record: object, field: string): string | null | undefined =>
  toStored(fieldOf(record, field)) as string | null | undefined;

/** A regular expression's source that matches exactly this text. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

// Equality is by text, since one server gives the id 7 and a URL gives "7".
const keyOf = (value: unknown): string | null => (value == null ? null : String(value));

type Test = (value: string | null | undefined) => boolean;

function testsOf(conditions: Conditions<unknown>): Test[] {
  return Object.entries(conditions).flatMap(
    ([operator, operand]: [string, string | undefined]): Test | [] => {
      if (operand === undefined) return [];
      if (operator === "equal" || operator === "in") {
        const keys = new Set([operand].flat().map(keyOf));
        return (value) => keys.has(keyOf(value));
      }
      if (operator === "like") {
        const pattern = new RegExp(escapePattern(operand), "i");
        return (value) => value != null && pattern.test(value);
      }
      if (operator === "gt") return (value) => value != null && value > operand;
      if (operator === "gte") return (value) => value != null && value >= operand;
      if (operator === "lt") return (value) => value != null && value < operand;
      return (value) => value != null && value <= operand;
    },
  );
}

/** Whether a record meets a `where`. */
export function matcher(where: AdapterQuery["where"] = {}): (record: object) => boolean {
  const fields = Object.entries(where).map(([field, each]) => [field, testsOf(each)] as const);
  return (record) =>
    fields.every(([field, tests]) => tests.every((test) => test(storedAt(record, field))));
}

/** Values come first, then `null`, then nothing, as json-server has them. */
const rankOf = (value: unknown): number => (value === undefined ? 2 : value === null ? 1 : 0);

/** The order that a `sort` asks for. Ties stay as they were. */
export function comparator(sort: readonly string[] = []): (a: object, b: object) => number {
  const keys = sort.map(sortKeyOf);
  return (a, b) => {
    for (const [field, descending] of keys) {
      const [left, right] = [storedAt(a, field), storedAt(b, field)];
      const order = rankOf(left) - rankOf(right) || (left! < right! ? -1 : left! > right! ? 1 : 0);
      if (order) return descending ? -order : order;
    }
    return 0;
  };
}

/** Filters, sorts and pages records: for an adapter whose store can't. */
export function runQuery<Item extends object>(
  records: readonly Item[],
  query: AdapterQuery,
): Item[] {
  const { where, sort, offset = 0, limit = Infinity } = query;
  const found = records.filter(matcher(where));
  return (sort ? found.sort(comparator(sort)) : found).slice(offset, offset + limit);
}
