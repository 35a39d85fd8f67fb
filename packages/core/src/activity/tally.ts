import { allCells, cellOf } from "../engine/cell";
import { pendingRun } from "../engine/freshness";
import type { Cell, ScopeState } from "../engine/model";
import type { WriteRecord } from "../engine/plugin";
import { attach, scopeFeature } from "../engine/shared";
import { soon } from "../values/deferred";
import type { Write } from "../writes/pending-write";
import { writesOf } from "../writes/scope-writes";

/** What a scope is busy with. */
export interface Activity {
  /** How many origins are being fetched. */
  readonly reads: number;
  /** The pending writes, oldest first. Of those that wrap one another, only the outermost. */
  readonly writes: readonly WriteRecord[];
}

export interface ActivityQuery {
  /** Origins with any of these tags, and the writes that edit, clean or remove such a provider. */
  tags?: string | readonly string[] | undefined;
  /** Writes with this name, and origins with this id, their children included. */
  name?: string | undefined;
}

/** An older run that ends sets `loading` to false, though a newer one is still in flight. */
const isFetching = (cell: Cell): boolean =>
  !cell.derivation && !!cell.runs && (cell.state.loading || !!pendingRun(cell));

function tagsOf(write: Write): string[] {
  const { cleans, removes } = write.parts;
  return [...write.edited.map(cellOf), ...write.changed, ...cleans, ...removes].flatMap((each) =>
    typeof each === "string" ? each : each.tags,
  );
}

/** Follows one scope's fetches and writes. */
export class Tally {
  /** Goes up at each change. */
  version = 0;
  readonly #fetching: Set<Cell>;
  #isDue = false;

  constructor(
    private readonly scope: ScopeState,
    onChange: () => void,
  ) {
    const fetching = (this.#fetching = new Set(allCells(scope).filter(isFetching)));
    const now = (): void => {
      this.version++;
      onChange();
    };
    // First, so that at a reset the writes have been abandoned before we count them.
    writesOf(scope);
    attach(scope, {
      changed: (provider) => {
        const cell = cellOf(provider);
        if (isFetching(cell) === fetching.has(cell)) return;
        if (!fetching.delete(cell)) fetching.add(cell);
        this.version++;
        // A suspending render starts fetches, and other components must not be told in its midst.
        if (!this.#isDue) soon(() => ((this.#isDue = false), onChange()));
        this.#isDue = true;
      },
      wrote: now,
      reset: () => (fetching.clear(), now()),
      disposed: () => (fetching.clear(), this.version++),
    });
  }

  count({ tags, name }: ActivityQuery = {}): Activity {
    const wanted = tags === undefined ? undefined : [tags].flat();
    const isTagged = (own: () => readonly string[]): boolean =>
      !wanted || own().some((tag) => wanted.includes(tag));
    const isNamed = (own: string | undefined): boolean => name === undefined || own === name;

    let reads = this.#fetching.size;
    if (wanted || name !== undefined) {
      for (const cell of this.#fetching) {
        if (!isNamed(cell.root.id) || !isTagged(() => cell.tags)) reads--;
      }
    }
    const { pending } = writesOf(this.scope);
    const writes = new Set<Write>();
    for (const write of pending as Set<Write>) {
      if (!isNamed(write.name) || !isTagged(() => tagsOf(write))) continue;
      const outers = write.parts.outer ? write.outers.filter((each) => pending.has(each)) : [];
      writes.add(outers.at(-1) ?? write);
    }
    return { reads, writes: [...writes] };
  }
}

/** The scope's tally, which begins at the first call. Only that call's `onChange` is used. */
export const tallyOf = (scope: ScopeState, onChange: () => void): Tally =>
  scopeFeature(scope, "activity", () => new Tally(scope, onChange));
