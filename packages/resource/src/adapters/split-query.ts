import type { AdapterQuery } from "../query/find-query";
import { runQuery } from "../query/run-query";

/** Servers refuse URLs from about 8 kB, and Express drops parameters after the thousandth. */
const MAX_LENGTH = 4000;
/** As many as a browser would open to one host. */
const PARALLEL = 6;
/** What a parameter may add to its field's name and its value. */
const OVERHEAD = 24;

const lengthOf = (field: string, values: readonly unknown[]): number =>
  `${new URLSearchParams({ values: `${values}` })}`.length +
  values.length * (field.length + OVERHEAD);

/** Halves the longest `in` until each part fits a URL. No record meets two of the parts. */
function split(where: NonNullable<AdapterQuery["where"]>): AdapterQuery["where"][] {
  const lists = Object.entries(where)
    .flatMap(([field, { in: values }]) =>
      values && values.length > 1 ? { field, values, length: lengthOf(field, values) } : [],
    )
    .sort((a, b) => b.length - a.length);
  if (lists.reduce((sum, { length }) => sum + length, 0) <= MAX_LENGTH) return [where];
  const { field, values } = lists[0]!;
  const middle = values.length >> 1;
  return [values.slice(0, middle), values.slice(middle)].flatMap((half) =>
    split({ ...where, [field]: { ...where[field], in: half } }),
  );
}

/** Finds with as many requests as the query's `in` lists need: none if one of them is empty. */
export async function findInParts(
  query: AdapterQuery,
  find: (part: AdapterQuery) => Promise<object[]>,
): Promise<object[]> {
  const { where = {}, sort, limit, offset = 0 } = query;
  if (limit === 0 || Object.values(where).some((each) => each.in?.length === 0)) return [];
  const parts = split(where);
  if (parts.length === 1) return find(query);
  const found: object[][] = [];
  for (let at = 0; at < parts.length; at += PARALLEL) {
    const round = parts.slice(at, at + PARALLEL);
    // Any one part may hold the whole page.
    const send = (part: AdapterQuery["where"]): Promise<object[]> =>
      find({ where: part, sort, limit: limit && offset + limit });
    found.push(...(await Promise.all(round.map(send))));
  }
  return runQuery(found.flat(), { sort, limit, offset });
}
