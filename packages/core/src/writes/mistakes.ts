// Writes that compile and then change nothing on screen. Only for use in development.
import { alive, allCells } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import { engine } from "../engine/shared";
import { createdScopes } from "../scope/live-scopes";
import { counterpart, twinsOf } from "../scope/twin";
import { warn, warnOnce } from "../values/errors";

const isShown = (cell: Cell): boolean => !!(cell.state.loaded || cell.watchers || cell.runs);

const isFamilyShown = (cell: Cell | undefined): boolean =>
  !!cell && (isShown(cell) || alive(cell.children).some(isFamilyShown));

/** For a provider that a write edits. */
export function checkEdited(cell: Cell): void {
  if (isShown(cell)) return;
  if (!isFamilyShown(cell)) return checkScope(cell);
  warnOnce(
    cell,
    `An edit of "${cell.id}" changes nothing on show: its children hold the data, and an edit ` +
      "doesn't reach them. Use edit.each(provider, update) for them all, or " +
      "edit(provider.query(...), update) for one.",
  );
}

/** For a provider that a write edits or cleans. */
export function checkScope(cell: Cell): void {
  if (cell.scope !== engine.defaultScope) return;
  const twinIn = (scope: ScopeState): Cell | undefined =>
    counterpart(twinsOf(scope).get(cell.root), cell);
  if (!createdScopes().some((scope) => isFamilyShown(twinIn(scope))) || isFamilyShown(cell)) return;
  warnOnce(
    cell,
    `A write in the default scope names "${cell.id}", which is shown only in another scope. ` +
      "Pass that scope as the write's scope option, or use useWrite.",
  );
}

/** For a tag in `cleans`. */
export function checkTag(scope: ScopeState, tag: string): void {
  const hasTag = (cell: Cell): boolean => cell.tags.includes(tag);
  const isUsedIn = (each: ScopeState): boolean =>
    [...each.roots.values()].some(hasTag) || allCells(each).some(hasTag);
  // A scope makes its twins on demand, so the tag may be on a provider that it hasn't used yet.
  if (isUsedIn(scope) || isUsedIn(engine.defaultScope)) return;
  warnOnce(
    scope,
    `A write's cleans names the tag "${tag}", which no provider has. ` +
      "Check its spelling against the providers' tags option.",
  );
}

/** For what an optimistic updater has returned. */
export function checkUpdated(cell: Cell, before: unknown, after: unknown): void {
  if (after !== undefined || typeof before !== "object" || !before) return;
  warnOnce(
    cell,
    `An edit of "${cell.id}" returned undefined. It must return new data and leave the old alone, ` +
      "since a change in place can't be taken back if the write fails.",
  );
}

/** For an edit that `confirm` makes after it has returned. */
export function warnOfLateConfirm({ id }: Cell): void {
  warn(
    `A write's confirm edited "${id}" after it had returned, which does nothing. It can't be ` +
      "async: await what it needs in the action, and return that as the answer.",
  );
}

/** For a write that waits in a queue. Whether an action awaits it can't be seen, so this only warns. */
export function checkQueue(
  scope: ScopeState,
  queue: string,
  outers: readonly { scope: ScopeState; options: { queue?: string | undefined } }[],
  signal: AbortSignal,
): void {
  if (!outers.some((outer) => outer.scope === scope && outer.options.queue === queue)) return;
  // By then, a write whose promise the action returned has been refused with an error.
  void Promise.resolve().then(() => {
    if (signal.aborted) return;
    warnOnce(
      scope,
      `A write in the queue "${queue}" was begun by the action of another in that queue, and starts ` +
        "only when that has ended. If the action awaits it, both wait for ever. Give the queue to " +
        "only one of them, or begin the second after the first has settled.",
    );
  });
}
