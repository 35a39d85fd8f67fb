import { type CleanOptions, Provider, type Source, together } from "@headwater/core";
import { inScope, parentOf, pin, scopeOf, signalOf } from "@headwater/core/addon";
import {
  callOf,
  isOwnList,
  listsOf,
  type Member,
  type MemberOptions,
  type MemberQuery,
  ownListsOf,
  queriedRoots,
  recordsOf,
  requestOf,
  rootOf,
} from "./family";
import { includesOf, memberFor } from "./include";
import type { Row } from "./model/model";
import { normalize } from "./query/normalize";
import { deletedIdsOf, forgetDeletedIds } from "./writes/deleted-ids";
import { forgetGuesses } from "./writes/guess";
import { type ResourceWriteOptions, sendChange } from "./writes/send-change";

interface Including {
  include?: unknown;
}

/** The provider for a view of a resource, in the scope of `member`. */
function viewOf(member: Member, $view: MemberQuery["$view"], given: Including): Source {
  const root = rootOf(member);
  const { model, joined } = root.options;
  const { include, ...asked } = given as MemberQuery;
  const names = includesOf(model, include);
  let query: object = asked;
  try {
    query = $view === "record" ? { id: model.idOf(asked.id) } : normalize(model, asked);
  } catch (error) {
    // A bad value may be what a user typed. That fails the read, not the render that asks for it.
    if ((error as { code?: string }).code !== "INVALID_VALUE") throw error;
  }
  return names.length
    ? inScope(scopeOf(root), joined!).query({ $view, ...query, include: names })
    : memberFor(root, { $view, ...query });
}

type Rows = Row[] | Row | null;

/** A mock stands in for `readMethod`, and gives a list even where one record is asked for. */
function pickerFor({ $view, id }: MemberQuery): ((data: Rows) => Row | null) | undefined {
  if ($view !== "first" && $view !== "record") return undefined;
  const isWanted = (row: Row): boolean => $view === "first" || `${row.id}` === `${id}`;
  return (data) => (Array.isArray(data) ? (data.find(isWanted) ?? null) : data);
}

/** Every member of a resource's family. `Resource` is its public type. */
export class ResourceProvider extends Provider<unknown, MemberQuery, MemberOptions> {
  /** On a root: its clean is under way, and will reach every list without help. */
  #isCleaning = false;

  constructor(options: Member["options"], query?: MemberQuery) {
    super(options, query);
    if (parentOf(this)) return;
    // Another tab or server names only the parent of the lists, which must be here to hear it.
    const listen = (): void => pin(listsOf(this));
    if (this.state.loaded) listen();
    for (const event of ["readStart", "setData"]) this.once(event, listen);
  }

  /** Tells a shared cache that this list's data goes with that of the other lists. */
  "~cover"(): Source | undefined {
    return isOwnList(this) ? listsOf(rootOf(this)) : undefined;
  }

  override cleanCache(options?: CleanOptions): void {
    const root = rootOf(this) as ResourceProvider;
    const outer = root.#isCleaning;
    // Writes, tabs and servers all force their cleans. Any other is the root's own, passed down.
    const coversLists =
      options?.force && !outer && parentOf(this) === root && this.queryValue.$view === "list";
    // Cleaning the root spares none of its records, so that is done only if it is being read.
    if (coversLists && (root.state.loaded || root.state.loading)) return root.cleanCache(options);
    together(() => {
      root.#isCleaning ||= this === root;
      try {
        super.cleanCache(options);
      } finally {
        root.#isCleaning = outer;
      }
      if (coversLists) for (const list of ownListsOf(root)) list.cleanCache(options);
    });
  }

  override get baseTags(): string {
    return "resource";
  }

  override async readMethod(): Promise<unknown> {
    const root = rootOf(this);
    const { adapter, model } = root.options;
    const call = callOf(root, signalOf(this));
    const request = requestOf(root, this);
    const deleted = deletedIdsOf(root);
    if (typeof request !== "object") {
      const record = deleted.has(request) ? null : await adapter.get(request, call);
      return record == null ? null : (await model.rowsOf([record]))[0];
    }
    const { count } = deleted;
    const rows = await model.rowsOf(await adapter.find(request, call));
    // Servers reuse ids, and undo deletions.
    const back = deleted.revive(rows, count).flatMap(({ id }) => recordsOf(root, id));
    for (const record of back) record.cleanCache({ force: true });
    return this.queryValue.$view === "first" ? (rows[0] ?? null) : rows;
  }

  override createChildMethod(options: Member["options"], query: MemberQuery): Source {
    if (!parentOf(this) && !query.$view) {
      queriedRoots.add(this);
      pin(listsOf(this));
    }
    const parse = rootOf(this).options.parse ?? pickerFor(query);
    return new ResourceProvider(parse ? { ...options, parse } : options, query);
  }

  override resetMethod(): void {
    forgetDeletedIds(this);
    forgetGuesses(this);
  }

  find(query?: Including | null): Source {
    return viewOf(this, "list", query ?? {});
  }

  first(query?: Including | null): Source {
    return viewOf(this, "first", query ?? {});
  }

  byId(id: unknown, options?: Including): Source {
    return viewOf(this, "record", { id, include: options?.include } as Including);
  }

  create(record: unknown, options?: ResourceWriteOptions): Promise<unknown> {
    return sendChange(this, "create", record, options);
  }

  update(changes: unknown, options?: ResourceWriteOptions): Promise<unknown> {
    return sendChange(this, "update", changes, options);
  }

  delete(id: unknown, options?: ResourceWriteOptions): Promise<unknown> {
    return sendChange(this, "delete", id, options);
  }
}
