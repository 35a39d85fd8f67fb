import type { MockDocument } from "./documents";

const STRING = String.raw`"(?:[^"\\]|\\[^])*"`;
const LIST = String.raw`\[(?:${STRING}(?:, ?${STRING})*)?\]`;
const PREDICATE = String.raw`\[(at|any|in)\(([\w.-]+), ?(${STRING}|${LIST})\)\]`;

function valueAt(document: MockDocument, path: string): unknown {
  const [area, first = "", field = ""] = path.split(".");
  if (area === "document" && first in document) return document[first as keyof MockDocument];
  if (area !== "my" || !field) throw new SyntaxError(`Unexpected field "${path}"`);
  if (document.type !== first) return undefined;
  return field === "uid" ? document.uid : document.data[field];
}

/** One `q` parameter as a test of documents. Throws if it is not well formed. */
function parseQuery(q: string): (document: MockDocument) => boolean {
  if (!new RegExp(String.raw`^\[(?:${PREDICATE})+\]$`).test(q)) {
    throw new SyntaxError(`Unable to parse ${q}`);
  }
  const predicates = [...q.matchAll(new RegExp(PREDICATE, "g"))];
  return (document) =>
    predicates.every(([, name, path, operand]) => {
      const held = [valueAt(document, path!)].flat();
      const wanted = [...operand!.matchAll(new RegExp(STRING, "g"))].map(([text]) =>
        text.slice(1, -1).replace(/\\([^])/g, "$1"),
      );
      return wanted[name === "at" ? "every" : "some"]((value) => held.includes(value));
    });
}

function parseOrderings(text: string): (a: MockDocument, b: MockDocument) => number {
  const keys = text.slice(1, -1).split(",").filter(Boolean);
  return (a, b) => {
    for (const key of keys) {
      const [path = "", direction] = key.trim().split(" ");
      const [left, right] = [valueAt(a, path), valueAt(b, path)] as [string, string];
      if (left !== right) return (left < right ? -1 : 1) * (direction === "desc" ? -1 : 1);
    }
    return 0;
  };
}

/** The answer to a search. Throws a `SyntaxError` for a bad query. */
export function search(documents: readonly MockDocument[], url: URL): object {
  const params = url.searchParams;
  const tests = params.getAll("q").map(parseQuery);
  const lang = params.get("lang") ?? "en-us";
  const page = Number(params.get("page") ?? 1);
  const size = Math.min(100, Number(params.get("pageSize") ?? 20));
  if (!(page >= 1 && size >= 1)) throw new SyntaxError("page and pageSize start at 1");

  const found = documents
    .filter((each) => (lang === "*" || each.lang === lang) && tests.every((test) => test(each)))
    .sort(parseOrderings(params.get("orderings") ?? "[]"));
  const results = found.slice((page - 1) * size, page * size);
  const pages = Math.ceil(found.length / size);
  const linkTo = (other: number): string | null => {
    const link = new URL(url);
    link.searchParams.set("page", `${other}`);
    return other >= 1 && other <= pages ? link.href : null;
  };
  return {
    page,
    results_per_page: size,
    results_size: results.length,
    total_results_size: found.length,
    total_pages: pages,
    next_page: linkTo(page + 1),
    prev_page: linkTo(page - 1),
    results,
  };
}
