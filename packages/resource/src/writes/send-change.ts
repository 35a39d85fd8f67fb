import { type Edit, type Source, together, write, type WriteOptions } from "@headwater/core";
import {
  assertUsable,
  checkOptionNames,
  confirmRecord,
  inScope,
  type OriginWriteOptions,
  scopeOf,
  throwIfAborted,
} from "@headwater/core/addon";
import type { AdapterCall } from "../adapters/adapter";
import { callOf, listsOf, type Member, recordsOf, rootOf } from "../family";
import { targetOf } from "../include";
import { isRecord } from "../model/convert";
import type { Id } from "../model/fields";
import type { Row } from "../model/model";
import { markUnsaved } from "../related-keys";
import type { Change } from "./change";
import { deletedIdsOf } from "./deleted-ids";
import { Guess } from "./guess";
import { cachedRecord, placesOf } from "./places";

/** The options of one `create`, `update` or `delete`: those of `write`, and headers. */
export interface ResourceWriteOptions<Answer = unknown> extends Omit<
  WriteOptions<Answer>,
  "optimistic"
> {
  /** `true` shows the change at once, in every cached list and record that it touches. */
  optimistic?: boolean | WriteOptions["optimistic"];
  /** For this call only, with an HTTP adapter. */
  headers?: Record<string, string>;
}

type Kind = "create" | "update" | "delete";

let placeholders = 0;

/** One write to one record, from the app's values to the caches. */
class RecordWrite {
  /** Unknown for a new record that leaves it to the server. */
  readonly #id: Id | undefined;
  readonly #values: Row | null;
  guess: Guess | undefined;

  constructor(
    readonly root: Member,
    readonly kind: Kind,
    given: unknown,
  ) {
    const { model } = root.options;
    const { id, ...values } = kind === "delete" ? { id: given } : model.valuesOf(given);
    // A form for a new record may have a blank id.
    this.#id = kind === "create" && (id == null || id === "") ? undefined : model.idOf(id);
    this.#values = kind === "delete" ? null : values;
  }

  /** What is cleaned on success. The record's siblings are spared. */
  get cleans(): Source[] {
    const { root } = this;
    const record = this.#id === undefined ? [] : recordsOf(root, this.#id);
    // A server may delete or unlink the records that belonged to this one.
    const relations = this.kind === "delete" ? [...root.options.model.relations.values()] : [];
    const owned = relations.filter(({ many }) => many).map((each) => targetOf(root, each));
    return [listsOf(root), ...record, ...owned];
  }

  showEarly(edit: Edit): void {
    const numeric = this.root.options.model.kindOf("id") === "number";
    const id = this.#id ?? (numeric ? -++placeholders : `pending-${++placeholders}`);
    const values = this.#values;
    const holders = placesOf(this.root, this.#id);
    const isNew = this.kind === "create";
    const before = isNew ? undefined : cachedRecord(holders, id);
    const whole = isNew ? { id, ...values } : before && { ...before, ...values };
    if (isNew) markUnsaved(whole!);
    this.guess = new Guess(this.root, before, { id, values, whole });
    this.guess.show(edit, holders);
  }

  async send(call: AdapterCall): Promise<unknown> {
    const { adapter, model } = this.root.options;
    const id = this.#id;
    if (!this.#values) {
      const answer = await adapter.delete(id!, call);
      this.#confirm({ id: id!, values: null, whole: undefined }, call);
      return answer;
    }
    const sent = id === undefined ? this.#values : { id, ...this.#values };
    const stored = await model.toStored(this.kind === "create" ? sent : this.#values);
    throwIfAborted(call.signal);
    const answer = await (this.kind === "create"
      ? adapter.create(stored, call)
      : adapter.update(id!, stored, call));

    const told = isRecord(answer) && answer.id != null ? answer : undefined;
    // The write has happened, so a bad answer must not fail it. The next read will report that.
    const rows = told && (await model.rowsOf([{ ...stored, ...told }]).catch(() => undefined));
    const values = { ...sent, ...rows?.[0] };
    // Even a bad answer tells which record now exists.
    const known = (values.id ?? told?.id) as Id | undefined;
    if (known === undefined) return values;
    const before = cachedRecord(placesOf(this.root, known), known);
    const record = this.kind === "create" ? values : { ...before, ...values };
    const isWhole = (this.kind === "update" && before) || (rows && model.isWhole(record));
    this.#confirm({ id: known, values, whole: isWhole ? record : undefined }, call);
    return values.id === undefined ? { ...values, ...told } : record;
  }

  /** Puts the change into the data that is held, which shows until it has been read again. */
  #confirm(change: Change, { signal }: AdapterCall): void {
    // After a reset, the data is another user's.
    if (signal.aborted) return;
    const { root } = this;
    together(() => {
      deletedIdsOf(root)[change.values ? "forget" : "add"](change.id);
      for (const [provider, place] of placesOf(root, change.id)) {
        const { data } = provider.state;
        const guess = this.guess?.updates.get(provider);
        // A partial record can't take the guess's place, so the guess stays until the next read.
        if (guess && this.kind === "create" && !change.whole) continue;
        const isEdited = guess || provider.meta.pendingWrites;
        if (!isEdited && place.apply(data, [change]) === data) continue;
        confirmRecord(provider, { place, key: `${change.id}`, change }, guess);
      }
      // Its id wasn't known in time to be among the write's `cleans`.
      const unnamed = this.#id === undefined ? recordsOf(root, change.id) : [];
      for (const record of unnamed) record.cleanCache({ force: true });
    });
  }
}

/** Sends a write, and brings the resource's cached lists and record into line. Never throws. */
export function sendChange(...args: Parameters<typeof beginChange>): Promise<unknown> {
  // Not async: a `write` around this one knows it by its promise, and settles along with it.
  try {
    return beginChange(...args);
  } catch (error) {
    return Promise.reject(error);
  }
}

function beginChange(
  member: Member,
  kind: Kind,
  given: unknown,
  options: ResourceWriteOptions | undefined,
): Promise<unknown> {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("A write", options, "headers");
  }
  const { headers, optimistic, scope = scopeOf(member), ...rest } = options ?? {};
  const root = inScope(scope, rootOf(member));
  assertUsable(root);
  const current = new RecordWrite(root, kind, given);
  const send = ({ signal }: { signal: AbortSignal }): Promise<unknown> =>
    current.send({ ...callOf(root, signal), headers });
  const { cleans } = current;
  return write(send, {
    name: `${kind} ${root.id}`,
    input: given,
    ...rest,
    scope,
    optimistic: optimistic === true ? (edit) => current.showEarly(edit) : optimistic || undefined,
    "~changes": () => cleans,
    "~ended": (succeeded) => current.guess?.end(succeeded),
  } as OriginWriteOptions);
}
