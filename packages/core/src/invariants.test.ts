// The simulation trusts these checks, so each must be seen to fail on a record that breaks it.
import { createScope, derive, origin, select } from "@headwater/core";
import { isolateTests } from "../test/support/manual";
import { flushSoon, mark } from "./derive/scheduler";
import { call } from "./engine/call-context";
import { cellOf } from "./engine/cell";
import { engine } from "./engine/shared";
import { brokenInvariant } from "./invariants";

isolateTests();

/** A sound scope, with an origin and a selector both at rest and in flight, and two derives. */
async function soundCells() {
  const scope = createScope();
  const fresh = origin(async () => 1, { id: "fresh" });
  const loading = origin(() => new Promise(() => {}), { id: "loading" });
  const done = select(({ get }) => get(fresh), { id: "done" });
  const inner = select(({ get }) => get(loading), { id: "inner" });
  const waiting = select(({ get }) => get(inner), { id: "waiting" });
  const lower = derive(({ get }) => get(fresh), { id: "lower" });
  const upper = derive(({ get }) => [get(lower), get(fresh)], { id: "upper" });
  await scope.get(done).read();
  void scope.get(waiting).read();
  scope.get(upper).subscribe(() => {});
  await new Promise((resolve) => setImmediate(resolve));
  const all = Object.entries({ fresh, loading, done, inner, waiting, lower, upper });
  return Object.fromEntries(all.map(([id, each]) => [id, cellOf(scope.get(each))]));
}

const set = (target, fields) => Object.assign(target, fields);
const older = (work, fields) => ({ ...work, order: work.order - 1, ...fields });
const passesOf = (cell) => cell.derivation.run.passes;
const OVER = { phase: "interrupted", validUntil: 1 };

test.each([
  ["a loading cell has a run in flight", "loading", (cell) => set(cell, { runs: undefined })],
  ["listed oldest first", "loading", (cell) => set(cell, { runs: [] })],
  ["listed oldest first", "loading", ({ runs }) => runs.push(older(runs[0]))],
  ["listed oldest first", "loading", ({ runs }) => runs.push(runs[0])],
  ["is done", "loading", ({ runs }) => runs.unshift(older(runs[0], { phase: "done" }))],
  ["no result has a higher order", "loading", (cell) => (cell.resultOrder = Infinity)],
  ["after the latest clean", "loading", (cell) => (cell.cleanedAt = cell.runs[0].startedAt)],
  ["the span of a fresh result has no end", "fresh", (cell) => (cell.validUntil = 1)],
  ["valid from its latest clean", "fresh", (cell) => cell.validFrom++],
  ["its runs are counted", "waiting", ({ scope }) => (scope.running = 0)],
  ["subscribers is never empty", "fresh", (cell) => (cell.watchers = new Set())],
  ["known at both ends", "done", (cell, { fresh }) => fresh.dependents.delete(cell.createdAt)],
  ["known at both ends", "inner", (_, { loading }) => (loading.dependents = undefined)],
  [
    "known at both ends",
    "done",
    (cell, { fresh }) => (cell.derivation.sources.get(fresh).dependent = new WeakRef(fresh)),
  ],
  ["stays in its scope", "inner", (_, { loading }) => (loading.scope = { ...loading.scope })],
  ["each source that it waits on", "waiting", ({ derivation }) => derivation.sources.clear()],
  ["a fresh selector is unmarked", "done", ({ derivation }) => (derivation.markedAt = 1)],
  [
    "one pass or two",
    "inner",
    (cell) => {
      const second = older(passesOf(cell)[0], OVER);
      passesOf(cell).unshift(older(second), second);
    },
  ],
  ["one pass or two", "inner", (cell) => passesOf(cell).unshift({ ...OVER, order: Infinity })],
  ["only the newest pass", "inner", (cell) => passesOf(cell).unshift(older(passesOf(cell)[0]))],
  ["current exactly while", "inner", (cell) => (passesOf(cell)[0].validUntil = 1)],
  ["current exactly while", "inner", (cell) => (passesOf(cell)[0].phase = "interrupted")],
  ["each of its inputs", "upper", ({ derivation }, { fresh }) => derivation.sources.delete(fresh)],
  ["none of those is marked", "upper", (_, { lower }) => (lower.derivation.view.phase = "marked")],
  ["has a subscriber is current", "upper", ({ derivation }) => (derivation.view.phase = "marked")],
  ["outranks", "waiting", ({ derivation }, { inner }) => (derivation.rank = inner.derivation.rank)],
])('"%s" is reported of a damaged "%s" (%#)', async (sentence, id, damage) => {
  const cells = await soundCells();
  const { scope } = cells.fresh;
  expect(brokenInvariant(scope)).toBeUndefined();
  damage(cells[id], cells);
  expect(brokenInvariant(scope)).toMatch(new RegExp(`${sentence}.* \\(${id}\\)$`));
});

test.each([
  ["a second pass", ({ inner }) => passesOf(inner).unshift(older(passesOf(inner)[0], OVER))],
  ["an older run", ({ loading: { runs } }) => runs.unshift(older(runs[0]))],
  ["a run that hasn't started", ({ loading }) => (loading.runs[0].startedAt = 0)],
  ["a result of the pending run", ({ loading }) => (loading.resultOrder = loading.runs[0].order)],
  ["a selector's result from after its clean", ({ done }) => done.validFrom++],
  ["a derive that is due in a microtask", ({ fresh }) => fresh.provider.setData(2)],
  ["a marked derive whose flush is due", ({ upper }) => (mark(upper.derivation.view), flushSoon())],
  [
    "a marked derive with no subscriber",
    ({ upper }) => (set(upper, { watchers: undefined }).derivation.view.phase = "marked"),
  ],
  ["a selector with a subscriber", ({ done }) => done.provider.subscribe(() => {})],
  ["a cleaned origin", ({ loading }) => loading.provider.cleanCache()],
  ["a count of runs that is just one cell's", ({ loading }) => (loading.scope.running = 1)],
])("%s breaks no invariant", async (_, change) => {
  const cells = await soundCells();
  change(cells);
  expect(brokenInvariant(cells.fresh.scope)).toBeUndefined();
});

test.each([
  ["no wave is left open", "wave", () => engine],
  ["no wave is left open", "depth", () => engine],
  ["no wave is left open", "untold", (scope) => scope],
  ["no hidden argument outlives its call", "construction", () => call],
  ["no hidden argument outlives its call", "read", () => call],
  ["no hidden argument outlives its call", "run", () => call],
])('"%s" is reported when %s is left set', async (sentence, field, holderIn) => {
  const { scope } = (await soundCells()).fresh;
  const holder = holderIn(scope);
  const before = holder[field];
  holder[field] = 1;
  const broken = brokenInvariant(scope);
  holder[field] = before;
  expect(broken).toContain(sentence);
});
