import { HeadwaterError } from "@headwater/core";
import { fieldOf } from "../model/convert";
import type { Id } from "../model/fields";
import { runQuery } from "../query/run-query";
import type { Adapter, AdapterCall, StoredRecord } from "./adapter";

/** Through JSON, so that it stores just what a server would, and shares nothing with its callers. */
const copy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

/** One resource's records, in the order of their making. */
class Table {
  readonly records = new Map<string, StoredRecord>();
  #highest = 0;
  #textIds = false;

  constructor(
    readonly name: string,
    seed: readonly StoredRecord[],
  ) {
    // Given ids go first, so that none is handed out before its record's turn.
    for (const { id } of seed) this.#note(id);
    for (const record of seed) this.insert(record);
  }

  #note(id: unknown): void {
    if (Number.isSafeInteger(Number(id))) this.#highest = Math.max(this.#highest, Number(id));
    this.#textIds ||= typeof id === "string";
  }

  insert(given: StoredRecord): StoredRecord {
    const id = given.id ?? (this.#textIds ? `${this.#highest + 1}` : this.#highest + 1);
    if (this.records.has(`${id}`)) {
      throw new HeadwaterError(
        "DUPLICATE_ID",
        this.name,
        `there is a record ${id} already. Leave the id out, or use update`,
      );
    }
    this.#note(id);
    return this.put(copy({ ...given, id }));
  }

  put(record: StoredRecord): StoredRecord {
    this.records.set(`${record.id}`, record);
    return record;
  }

  existing(id: Id): StoredRecord {
    const record = this.records.get(`${id}`);
    if (record) return record;
    throw new HeadwaterError("RECORD_NOT_FOUND", this.name, `there is no record ${id}`);
  }
}

/**
 * An adapter that keeps records in memory: one list, or lists by resource name. Each scope starts
 * from a copy of its own, unless they are `shared`.
 *
 * @example
 * memoryAdapter([{ id: 1, name: "Bolt" }]);
 */
export function memoryAdapter(
  records: readonly object[] | Readonly<Record<string, readonly object[]>> = [],
  { shared = false }: { shared?: boolean } = {},
): Adapter {
  const seed = copy(records);
  const stores = new WeakMap<object, Map<string, Table>>();

  function tableOf({ name, scope }: AdapterCall): Table {
    const owner = shared ? stores : scope;
    const tables = stores.get(owner) ?? new Map<string, Table>();
    stores.set(owner, tables);
    if (!tables.has(name)) {
      const list = Array.isArray(seed) ? seed : (fieldOf(seed, name) ?? []);
      tables.set(name, new Table(name, list as StoredRecord[]));
    }
    return tables.get(name)!;
  }

  return {
    find: (query, call) => copy(runQuery([...tableOf(call).records.values()], query)),
    get: (id, call) => copy(tableOf(call).records.get(`${id}`) ?? null),
    create: (record, call) => copy(tableOf(call).insert(record)),
    update(id, changes, call) {
      const table = tableOf(call);
      return copy(table.put(copy({ ...table.existing(id), ...changes })));
    },
    delete(id, call) {
      const table = tableOf(call);
      table.existing(id);
      table.records.delete(`${id}`);
    },
  };
}
