import { derive } from "../derive/derive";
import { cellIn, cellOf } from "../engine/cell";
import type { Instance, Source } from "../engine/source";
import { HeadwaterError, warn } from "../values/errors";

/** How a feed finds the rows in its pages. */
export interface ItemOptions<Page = unknown, Row = unknown> {
  /** A page's rows. `null` or `undefined` counts as none. */
  items(page: Page): readonly Row[] | null | undefined;
  /** What identifies a row. One that two pages hold is listed once, where it first appears. */
  key?(row: Row): unknown;
}

/** The rows of one `paginate` call's feeds: its root, and that root's children and twins. */
export class Items {
  readonly #options: ItemOptions;
  readonly #known = new WeakMap<object, unknown[]>();
  #feed!: Instance;
  /** A child's query is the list of the queries that lead from the root feed to its own. */
  #root!: Source;

  private constructor(options: ItemOptions) {
    this.#options = options;
  }

  /** Gives none without an `items` function, since these names may be an app's own options. */
  static from(options: object): Items | undefined {
    const { items, key } = options as Partial<ItemOptions>;
    const hasKey = typeof key === "function";
    if (process.env.NODE_ENV !== "production") {
      if (
        typeof items === "function" ? key !== undefined && !hasKey : (items ?? key) !== undefined
      ) {
        warn(
          "paginate's items must be a function, and so must its key if it has one, as in " +
            "{ items: (page) => page.rows, key: (row) => row.id }.",
        );
      }
    }
    return typeof items === "function" ? new Items(hasKey ? { items, key } : { items }) : undefined;
  }

  attach(feed: Source): void {
    const { provider, options, id } = cellOf(feed);
    this.#feed = provider;
    this.#root = derive(
      ({ get, query }) => {
        const path = Array.isArray(query) ? (query as object[]) : [];
        return this.rowsOf(get(path.reduce<Instance>((list, each) => list.query(each), provider)));
      },
      options.id ? { id: `${id}.items` } : undefined,
    );
  }

  providerFor(feed: Source): Source {
    const path: unknown[] = [];
    let cell = cellOf(feed);
    for (; cell.parent; cell = cell.parent) path.unshift(cell.query);
    const { provider } = cellIn(cell.scope, cellOf(this.#root));
    return path.length ? provider.query(path) : provider;
  }

  /** The same array for the same pages, however many components ask. */
  rowsOf(pages: unknown): unknown[] {
    if (!Array.isArray(pages)) return [];
    let rows = this.#known.get(pages);
    if (!rows) this.#known.set(pages, (rows = this.#distinct(pages.flatMap(this.#rowsOfPage))));
    return rows;
  }

  readonly #rowsOfPage = (page: unknown): readonly unknown[] => {
    // An empty body gives a page that the app's function can't take a property of.
    const rows: unknown = (page == null ? page : this.#options.items(page)) ?? [];
    if (Array.isArray(rows)) return rows;
    const message = `paginate's items must return a list, but gave ${typeof rows}`;
    throw new HeadwaterError("INVALID_OPTIONS", this.#feed.id, message);
  };

  #distinct(rows: unknown[]): unknown[] {
    const { key } = this.#options;
    if (!key) return rows;
    const seen = new Set<unknown>();
    return rows.filter((row) => {
      const id = key(row);
      // Rows that are yet to be saved may have no id, and they aren't one row for that.
      return id == null || (!seen.has(id) && seen.add(id));
    });
  }
}
