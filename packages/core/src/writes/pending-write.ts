import { cellIn, cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { WriteRecord } from "../engine/plugin";
import { touch } from "../engine/release";
import { engine, tellPlugins } from "../engine/shared";
import type { Source } from "../engine/source";
import type { EpochMs, Tick } from "../engine/time";
import { because } from "../engine/wave";
import { assertFunction, contain, HeadwaterError } from "../values/errors";
import { editableOf, type Editor, editWith, type KnockOn, type Settle } from "./editable";
import { FamilyEdit } from "./family-edit";
import { Layers } from "./layers";
import { checkEdited, checkScope, checkTag } from "./mistakes";
import { writesOf } from "./scope-writes";
import type { OriginWriteOptions } from "./write-options";

function assertList(list: unknown, option: string): void {
  if (Array.isArray(list)) return;
  const kinds = option === "cleans" ? "providers or tags" : "providers";
  const message = `a write's ${option} needs a list of ${kinds}, as in [books]`;
  throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
}

/** One write, and its optimistic edits. `settle.ts` ends it. */
export class Write implements WriteRecord {
  status: WriteRecord["status"] = "pending";
  error: unknown;
  readonly edited: Source[] = [];
  readonly name: string | undefined;
  readonly input: unknown;
  readonly meta: unknown;
  readonly controller = new AbortController();
  /** All that the engine needs and an app doesn't. A record that is logged or compared omits it. */
  declare readonly parts: WriteParts;
  readonly #onSettled: Settle[] = [];
  readonly #families: FamilyEdit[] = [];

  constructor(scope: ScopeState, options: OriginWriteOptions<never>) {
    this.name = options.name;
    this.input = options.input;
    this.meta = options.meta;
    const writer = { succeededAt: Infinity, stacks: new Set<Layers>() };
    const value: WriteParts = {
      scope,
      options,
      writer,
      beganAt: 0,
      cleans: [],
      removes: [],
      families: [],
      owed: [],
      confirmed: [],
      cleaned: new Set(),
    };
    Object.defineProperty(this, "parts", { value });
  }

  /** False once it has settled, or its scope was reset. */
  get isLive(): boolean {
    return writesOf(this.parts.scope).pending.has(this);
  }

  /** The pending writes whose actions it is part of, from the nearest outwards. */
  get outers(): Write[] {
    const found = new Set<Write>();
    for (let each = this.parts.outer; each && !found.has(each); each = each.parts.outer) {
      found.add(each);
    }
    return [...found].filter((each) => each !== this && each.status === "pending");
  }

  /** With no `scope` option, a twin is taken as it is given. */
  cellOf(provider: Source): Cell {
    const { scope, options } = this.parts;
    return options.scope ? cellIn(scope, cellOf(provider)) : cellOf(provider);
  }

  /** What the origin that made this write says that it changes. */
  get changed(): Cell[] {
    return (this.parts.options["~changes"]?.() ?? []).map(cellOf);
  }

  begin(): void {
    const { parts } = this;
    const { scope } = parts;
    const { cleans = [], removes = [], optimistic, confirm } = parts.options;
    // Checked now: after the server has taken the write is too late to refuse it.
    assertList(cleans, "cleans");
    assertList(removes, "removes");
    if (confirm) assertFunction(confirm, "a write's confirm");
    parts.cleans = cleans.map((each) => (typeof each === "string" ? each : this.cellOf(each)));
    parts.removes = removes.map((each) => this.cellOf(each));
    if (process.env.NODE_ENV !== "production") {
      for (const each of [...parts.cleans, ...parts.removes]) {
        if (typeof each === "string") checkTag(scope, each);
        else checkScope(each);
      }
    }
    writesOf(scope).pending.add(this);
    because(this, () => {
      optimistic?.(
        editWith(this.#editor(), (each) => (this.isLive ? this.cellOf(each) : undefined)),
      );
      parts.beganAt = ++engine.clock;
      tellPlugins(scope, "wrote", this, scope);
    });
  }

  #editor(): Editor {
    const { writer, scope, families } = this.parts;
    const step = (cell: Cell, work: () => unknown): void => {
      this.edited.push(cell.provider);
      because(this, work);
    };
    return {
      one: (cell, update) =>
        step(cell, () => {
          const editable = editableOf(cell);
          if (editable["~edit"]) return this.#onSettled.push(editable["~edit"]({ writer, update }));
          if (process.env.NODE_ENV !== "production") checkEdited(cell);
          // An earlier `edit.each` may be waiting for this cell's data, and its layer goes beneath.
          for (const family of writesOf(scope).families) family.show(cell);
          Layers.of(cell).add({ writer, update });
        }),
      each: (top, update) =>
        step(top, () => {
          if (process.env.NODE_ENV !== "production") checkScope(top);
          const onEdit = (cell: Cell): unknown => cell !== top && this.edited.push(cell.provider);
          const family = new FamilyEdit(top, update, writer, onEdit);
          const all = writesOf(scope).families.add(family);
          this.#families.push(family);
          families.push(top);
          family.showAll(all);
        }),
      remove: (cell) =>
        step(cell, () => this.#onSettled.push(editableOf(cell)["~remove"]!(writer))),
    };
  }

  /** Whether a provider that it edited has the layers of another write too. */
  get sharesLayers(): boolean {
    return [...this.parts.writer.stacks].some((stack) => stack.pendingWrites > 1);
  }

  /** Before a success: gives the members that are still loading the layers of its `edit.each`. */
  reachLoading(): void {
    const all = writesOf(this.parts.scope).families;
    for (const family of this.#families) contain(() => family.showAll(all));
  }

  /** The stacks that still hold its layers. */
  get stacks(): Layers[] {
    return [...this.parts.writer.stacks].filter((stack) => stack.cell.overlay === stack);
  }

  /** Takes it off its scope's lists, so that it makes no more edits. */
  close(): void {
    const { pending, families } = writesOf(this.parts.scope);
    pending.delete(this);
    for (const family of this.#families.splice(0)) families.delete(family);
  }

  /** Tells the plugins how it ended. */
  end(status: "succeeded" | "failed"): void {
    const { scope, writer } = this.parts;
    this.status = status;
    because(this, () => tellPlugins(scope, "wrote", this, scope));
    for (const { cell } of this.stacks) touch(cell);
    writer.stacks.clear();
  }

  /** Tells the providers that took its layers themselves, and the origin that made it. */
  settleEdits(succeeded: boolean): KnockOn[] {
    const due: KnockOn[] = [];
    for (const settle of [...this.#onSettled, this.parts.options["~ended"] as Settle | undefined]) {
      contain(() => because(this, () => due.push(...(settle?.(succeeded) ?? []))));
    }
    return due;
  }
}

interface WriteParts {
  readonly scope: ScopeState;
  readonly options: OriginWriteOptions<never>;
  /** Layers refer to this and not to the write, since they may outlast it and must keep no provider. */
  readonly writer: { succeededAt: Tick; succeededAtMs?: EpochMs; readonly stacks: Set<Layers> };
  /** When its first edits had been made. */
  beganAt: Tick;
  cleans: (Cell | string)[];
  removes: Cell[];
  /** The providers that it gave to `edit.each`. */
  readonly families: Cell[];
  /** The cleans that inner writes have left to it. They are due even if it fails. */
  readonly owed: Cell[];
  /** What its `confirm` has changed. */
  confirmed: Cell[];
  /** What its cleans have reached, and those of its inner writes. */
  readonly cleaned: Set<Cell>;
  /** The write whose action began it. */
  outer?: Write | undefined;
  /** Its promise is all that the outer write's action waits for, though the two end apart. */
  isWholeAction?: boolean;
}
