import type { QueryString } from "@headwater/http";
import { type AdapterQuery, type Conditions, sortKeyOf } from "../query/find-query";
import { escapePattern, runQuery } from "../query/run-query";

type Value = string | number | boolean;
type Parameter = [name: string, value: Value | Value[]];

/** Whether json-server would take this name for a field, and not for a path or a word of its own. */
const isPlainName = (field: string): boolean =>
  !/^(?:_|q$|callback$)|_(?:lte|gte|ne|like)$|[.,[\]]/.test(field);

/** Parameters that pass every record which meets the conditions, and whether they pass no other. */
function parametersOf(field: string, conditions: Conditions<Value>): [Parameter[], exact: boolean] {
  if (!isPlainName(field)) return [[], false];
  const { equal, like, gt, gte, lt, lte } = conditions;
  const parameters: Parameter[] = [];
  const unequal: Value[] = [];
  let exact = equal === undefined || !conditions.in;

  // It can't ask for a missing value, and a repeated parameter means "or".
  const values = equal === undefined ? conditions.in : [equal];
  if (values?.includes(null)) exact = false;
  else if (values) parameters.push([field, values as Value[]]);
  if (like !== undefined) parameters.push([`${field}_like`, escapePattern(like)]);

  for (const [suffix, open, closed] of [
    ["gte", gt, gte],
    ["lte", lt, lte],
  ] as const) {
    const bound = open ?? closed;
    if (bound === undefined) continue;
    // It would compare the text "true" with a boolean.
    const comparable = typeof bound !== "boolean";
    exact &&= comparable && (open === undefined || closed === undefined);
    if (comparable) parameters.push([`${field}_${suffix}`, bound]);
    // It has no strict comparison.
    if (open !== undefined) unequal.push(open);
  }
  if (unequal.length) parameters.push([`${field}_ne`, unequal]);
  return [parameters, exact];
}

/** Finds through json-server 0.17's parameters, and does here whatever they can't say. */
export async function findInJsonServer(
  query: AdapterQuery,
  send: (queryString: QueryString) => Promise<object[]>,
): Promise<object[]> {
  const { where = {}, sort = [], limit, offset } = query;
  const filters = Object.entries(where).map(([field, each]) => parametersOf(field, each));
  const queryString: QueryString = Object.fromEntries(filters.flatMap(([each]) => each));
  const keys = sort.map(sortKeyOf);
  if (!filters.every(([, exact]) => exact) || !keys.every(([field]) => isPlainName(field))) {
    return runQuery(await send(queryString), query);
  }
  const records = await send({
    ...queryString,
    _sort: keys.map(([field]) => field).join() || undefined,
    _order: keys.map(([, descending]) => (descending ? "desc" : "asc")).join() || undefined,
    _start: offset,
    // It ignores a start that has no end.
    _limit: limit ?? (offset && 2 ** 31 - 1),
  });
  // It ignores an equality on a field that no record has, and so sends them all.
  return runQuery(records, { where });
}
