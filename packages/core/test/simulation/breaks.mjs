// Faults for `npm run simulate -- --breaks` to put into the engine, one at a time, as it is bundled.
// The simulation must catch each as a breach of the guarantee that it is listed under.

const BY_GUARANTEE = {
  1: [
    {
      name: "a clean leaves a run in flight cached",
      file: "engine/freshness.ts",
      from: "pendingRun(cell)?.startedAt !== 0",
      to: "!pendingRun(cell)",
    },
    {
      name: "a clean doesn't reach children",
      file: "engine/clean.ts",
      from: "if (!children) return;",
      to: "return;",
    },
    {
      name: "a snapshot from before a clean counts as fresh",
      file: "snapshot/precedence.ts",
      from: "!(cell.cleanedAtMs! > startOf(cell, entry))",
      to: "true",
    },
  ],
  2: [
    {
      name: "an older run's result is shown after a newer one's",
      file: "engine/run.ts",
      from: "const { cell, order, startedAt, validFrom } = run;",
      to: "const { cell, startedAt, validFrom } = run, order = ++engine.clock;",
    },
    {
      name: "an older copy of a record replaces a newer one",
      file: "entities/record.ts",
      from: "order >= orderOf(field)",
      to: "true",
    },
  ],
  3: [
    {
      name: "data younger than its staleTime is fetched again",
      file: "engine/stale-time.ts",
      from: "since(dateMs) >= ms;",
      to: "true;",
    },
    {
      name: "readers don't share a run",
      file: "engine/read.ts",
      from: "!run || cell.options.cache",
      to: "!run",
    },
    {
      name: "a subscriber fetches at each clean of a tick",
      file: "engine/watch.ts",
      from: "readFor(cell, watcher, true)",
      to: "readFor(cell, watcher, false)",
    },
  ],
  4: [
    {
      name: "staleTime doesn't reach through selectors",
      file: "engine/stale-time.ts",
      from: "cell.derivation?.sources.forEach((_, each) => reach(each, ms));",
      to: ";",
    },
    {
      name: "overtaken runs are never dropped",
      file: "engine/run.ts",
      from: "abortSurplus(cell);",
      to: ";",
    },
    {
      name: "the oldest run is dropped with those between",
      file: "engine/run.ts",
      from: "oldestFirst.slice(1, -1)",
      to: "oldestFirst.slice(0, -1)",
    },
    {
      name: "an overtaken join is never shown",
      file: "selector/pass.ts",
      from: "preview && isWatched(this.run.cell)",
      to: "false",
    },
    {
      name: "a page waits until a busy feed is fresh",
      file: "lists/paginate.ts",
      from: "busy.resolve(BUSY);",
      to: ";",
    },
  ],
  5: [
    {
      name: "a selector ignores a clean of what it has just taken",
      file: "selector/derivation.ts",
      from: "!isAffected || run.tryRestart()",
      to: "true",
    },
    {
      name: "an overtaken join is shown though it is mixed",
      file: "selector/pass.ts",
      from: 'phase === "previewing" && validFrom < validUntil',
      to: 'phase === "previewing"',
    },
    {
      name: "a derive shows each source of one clean as it arrives",
      file: "derive/held-back.ts",
      from: "if (!earlier) return shown;",
      to: "return shown;",
    },
    {
      name: "a feed keeps a page whose cursor has moved",
      file: "lists/page-list.ts",
      from: "(!seen || seen.next === next)",
      to: "true",
    },
  ],
  6: [
    {
      name: "a run is abandoned though a caller waits on it",
      file: "engine/cancel.ts",
      from: "each.watchers || each.runs?.some((run) => run.held)",
      to: "each.watchers",
    },
    {
      name: "a run is abandoned as its last subscriber leaves, and not a task later",
      file: "engine/cancel.ts",
      from: "after(cell.scope, 0, () => abandon(cell));",
      to: "abandon(cell);",
    },
  ],
  7: [
    {
      name: "a failed write takes back the layers of others",
      file: "writes/layers.ts",
      from: "this.#layers.byWriter.get(writer)",
      to: "this.#layers.all",
    },
    {
      name: "a read that overlaps a write is taken in beneath its layer",
      file: "writes/layers.ts",
      from: "return overlaps && this.#loaded;",
      to: "return false;",
    },
    {
      name: "a page's edit waits for the feed's next result",
      file: "lists/page-list.ts",
      from: "    this.#showChangeOf(source);",
      to: "",
    },
  ],
  8: [
    {
      name: "scopes share their twins",
      file: "scope/twin.ts",
      from: "const twins = twinsOf(scope);",
      to: "const twins = (original.twins ??= new Map());",
    },
    {
      name: "a reset leaves runs in flight",
      file: "engine/reset.ts",
      from: "cell.runs?.forEach(abort);",
      to: "if (cell.scope.refusal) cell.runs?.forEach(abort);",
    },
    {
      name: "an entity's records outlive a reset",
      file: "entities/view.ts",
      from: "recordsByRoot.delete(cellOf(this));",
      to: "",
    },
  ],
  9: [
    {
      name: "an unused child is never released",
      file: "engine/release.ts",
      from: "    release(cell);",
      to: "",
    },
    {
      name: "a source holds its released selectors strongly",
      file: "engine/release.ts",
      from: "edge.dependent = weak;",
      to: "",
    },
    {
      name: "the engine's own timers keep Node alive",
      file: "engine/timers.ts",
      from: "if (!keepAlive) timer.unref?.();",
      to: "",
    },
  ],
  10: [
    {
      name: "a throwing listener stops those after it",
      file: "engine/events.ts",
      from: "report(error);",
      to: "return report(error);",
    },
    {
      name: "the failure of a dependency that isn't awaited goes unhandled",
      file: "selector/get.ts",
      from: "result.catch(noop);",
      to: "",
    },
  ],
  11: [
    {
      name: "a change marks only the derives that read its source directly",
      file: "derive/scheduler.ts",
      from: "if (view.cell.dependents) markDependents(view.cell);",
      to: ";",
    },
    {
      name: "a derive that nothing is subscribed to isn't worked out when it is looked at",
      file: "derive/view.ts",
      from: "refresh(this, MISSING);",
      to: "if (this.isEager) refresh(this, MISSING);",
    },
    {
      name: "a catch turns the stop into a result",
      file: "derive/evaluate.ts",
      from: "this.#isStopped ? MISSING",
      to: "outcome instanceof Failure && outcome.error === MISSING ? MISSING",
    },
  ],
};

export const BREAKS = Object.entries(BY_GUARANTEE).flatMap(([guarantee, breaks]) =>
  breaks.map((each) => ({ guarantee: Number(guarantee), ...each })),
);

/** The source of a break's file, with the break in it. */
export function applyBreak({ name, file, from, to }, source) {
  const parts = source.split(from);
  if (parts.length === 2) return parts.join(to);
  throw new Error(
    `The break "${name}" needs \`${from}\` once in ${file}, not ${parts.length - 1} times`,
  );
}
