import { entity, origin, paginate, select } from "@headwater/core";

export const IDS = [1, 2, 3, 4, 5, 6];
export const KINDS = { all: IDS, odd: [1, 3, 5], low: [1, 2, 3] };
export const idsOnPage = (page) => IDS.slice(2 * page, 2 * page + 2);

/** An issue tracker's providers. They are made once, since an entity can't be taken back. */
function define() {
  const fetching = (kind) => origin(({ query, context }) => context.fetch(kind, query));
  const [lists, details, pages] = ["list", "detail", "page"].map(fetching);
  const feed = paginate(pages, {
    first: { page: 0 },
    next: ({ page }) => (page < 2 ? { page: page + 1 } : undefined),
  });
  const issues = entity({ key: ({ id }) => id, in: [[lists, "rows"], [feed, "rows"], details] });
  const copy = select(({ get }) => get(lists.query({ kind: "all" })));
  const nodes = [
    ...Object.keys(KINDS).map((kind) => ({
      name: `list ${kind}`,
      provider: lists.query({ kind }),
    })),
    ...[1, 2].map((id) => ({ name: `detail ${id}`, provider: details.query({ id }), id })),
    { name: "feed", provider: feed, isDerived: true },
    { name: "copy", provider: copy, isDerived: true },
  ];
  return { lists, details, pages, feed, issues, nodes };
}

let defined;
export const app = () => (defined ??= define());
