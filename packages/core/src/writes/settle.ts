// How writes end. Those that wrap one another end together, in one wave.
import { automatically } from "../engine/call-context";
import { cellOf, withDescendants } from "../engine/cell";
import type { Sparing } from "../engine/clean";
import { pendingRun } from "../engine/freshness";
import { leaveIdle } from "../engine/idle";
import type { Cell } from "../engine/model";
import { isListed } from "../engine/release";
import { engine, tellPlugins } from "../engine/shared";
import { because, together } from "../engine/wave";
import { cellsWithTag } from "../groups/tags";
import { contain } from "../values/errors";
import { Confirmation } from "./confirmation";
import { editableOf } from "./editable";
import { isUnder } from "./family-edit";
import { cleaningWaves, type Layers } from "./layers";
import type { Write } from "./pending-write";
import { writesOf } from "./scope-writes";

/** Cleans each of the cells once, with their descendants, but for those that are spared. */
function cleanAll(write: Write, given: readonly Cell[], spared?: ReadonlySet<Cell>): void {
  const cells = new Set(given);
  const options: Sparing = spared?.size ? { force: true, "~spared": spared } : { force: true };
  for (const cell of cells) {
    if (isUnder(cell.parent, cells)) continue;
    // Other tabs and saved caches may have children that we lack, and hear only of the top's clean.
    if (spared?.has(cell) && cell.children?.size && !cell.derivation) {
      tellPlugins(cell.scope, "cleaned", cell.provider, { force: true }, write);
    }
    contain(() => cell.provider.cleanCache(options));
  }
}

const namedBy = ({ parts: { cleans, scope } }: Write): Cell[] =>
  cleans.flatMap((each) =>
    typeof each === "string" ? cellsWithTag(scope, each).filter(isListed) : each,
  );

/** The cells that a write has edited, each with whether that was only through an entity's records. */
const editedBy = ({ stacks, parts }: Write): [Cell, boolean][] =>
  stacks.map((each) => [each.cell, each.layersOf(parts.writer).every(({ sticky }) => sticky)]);

const removedBy = ({ parts }: Write): Cell[] =>
  parts.removes.flatMap((cell) => [cell, ...(editableOf(cell)["~aliases"]?.() ?? []).map(cellOf)]);

/**
 * Leaves a clean to an outer write that may make it needless, if its action can't tell: the cell is
 * about to be removed, or a read of it would be discarded, or the action has nothing left to do.
 */
function handOver(write: Write, cell: Cell): boolean {
  const heir = write.outers.find((outer) => {
    if (!outer.isLive) return false;
    const { options, writer } = outer.parts;
    const isHidden = write.parts.isWholeAction || writer.stacks.has(cell.overlay as Layers);
    return (options.confirm && isHidden) || removedBy(outer).includes(cell);
  });
  return !!heir?.parts.owed.push(cell);
}

/** What a write from before a logout cleans must not wake the providers that the logout left idle. */
const inNameOf = (write: Write, isLive: boolean, work: () => void): void =>
  because(write, isLive ? work : () => automatically(work));

export function succeed(writes: readonly Write[], answer: unknown): void {
  if (!writes.length) return;
  together(() => {
    const live = writes.filter((write) => write.isLive);
    for (const write of live) because(write, () => write.reachLoading());
    const edited = writes.map(editedBy);
    const succeededAt = ++engine.clock;
    for (const write of writes) {
      write.close();
      write.parts.writer.succeededAt = succeededAt;
      write.parts.writer.succeededAtMs = Date.now();
    }
    const confirmation = new Confirmation(writes);
    for (const write of live) confirmation.run(write, answer);
    const confirmed = (writes[0]!.parts.confirmed = [...confirmation.cells.keys()]);
    for (const write of writes) for (const stack of write.stacks) stack.keep(write.parts.writer);
    for (const write of writes) write.end("succeeded");
    const knockOns = writes.map((write) => write.settleEdits(true));

    const named = writes.map(namedBy);
    const allNamed = new Set(named.flat());
    const doubted = confirmed.filter((cell) => !confirmation.cells.get(cell));
    const spared = new Set(
      confirmed.filter((cell) => confirmation.cells.get(cell) && !isUnder(cell, allNamed)),
    );
    because(writes[0]!, () => confirmation.announce(spared));

    const removed = live.flatMap(removedBy);
    const reached = new Set<Cell>();
    cleaningWaves().set(engine.wave!, reached);
    writes.forEach((write, at) =>
      inNameOf(write, live.includes(write), () => {
        const { changed, parts } = write;
        const following = knockOns[at]!.flatMap(([cell, others]) =>
          spared.has(cell) ? [] : others,
        );
        // A record's answer has reached every place, so the children of one need no clean for it.
        const unanswered = edited[at]!.flatMap(([cell, isPlace]) =>
          isPlace && spared.has(cell) ? [] : cell,
        );
        const own = [...unanswered, ...following, ...parts.families, ...(at ? [] : doubted)];
        const implicit = [...changed, ...own, ...parts.owed].filter(
          (each) => !handOver(write, each),
        );
        // The removed are cleaned too, so that other tabs and shared caches hear of it.
        cleanAll(write, [...named[at]!, ...implicit, ...(at ? [] : removed)], spared);
        if (named[at]!.length || changed.length) return;
        // An edited selector would be worked out again from its sources' old data, and flick back.
        for (const cell of own) {
          if (!cell.derivation || spared.has(cell)) continue;
          cell.provider.cleanDependenciesCache({ force: true });
        }
      }),
    );
    // A clean wakes an idle provider, so this comes last.
    for (const cell of withDescendants(new Set(removed))) {
      writesOf(cell.scope).replacedAt.set(cell, succeededAt);
      because(writes[0]!, () => leaveIdle(cell));
    }

    for (const { parts } of new Set(writes.flatMap((write) => [write, ...write.outers]))) {
      if (parts.options.waitForReload) reached.forEach((cell) => parts.cleaned.add(cell));
      // An outer write's cleans would otherwise bring back what this one has removed.
      parts.removes.push(...removed);
    }
  });
}

/** Takes writes back, with one replay for each provider that they edited. */
export function fail(writes: readonly Write[]): void {
  together(() => {
    const live = new Set(writes.filter((write) => write.isLive));
    const lastWriteOf = new Map<Layers, Write>();
    for (const write of writes) {
      const { stacks } = write;
      write.close();
      write.end("failed");
      for (const stack of stacks) {
        stack.liftAll(write.parts.writer);
        lastWriteOf.set(stack, write);
      }
    }
    lastWriteOf.forEach((write, stack) => because(write, () => stack.refresh()));
    for (const write of writes) write.settleEdits(false);
    for (const [{ cell, overlapped, pendingWrites }, write] of lastWriteOf) {
      if (pendingWrites || !(overlapped || pendingRun(cell)?.startedAt)) continue;
      because(write, () => cleanAll(write, [cell]));
    }
    for (const write of writes) {
      inNameOf(write, live.has(write), () => cleanAll(write, write.parts.owed));
    }
  });
}
