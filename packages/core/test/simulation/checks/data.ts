// Guarantees 1, 2, 5, 7 and 8: what may be returned, shown or cached.
import { isAbortError } from "@headwater/core";
import { factsOf, rootOf } from "../graph";
import { dateOf } from "../model";
import { checkHeldBack, checkSameFrame } from "./derives";
import { checkRecord, checkRows } from "./writes";

function checkFresh({ model, verdict }, name, node, facts, askedAt) {
  for (const fact of facts) {
    const cleanedAt = model.lastClean(fact.leaf, askedAt);
    if (!cleanedAt || model.wasEdited(fact.leaf, askedAt)) continue;
    verdict.check(name, dateOf(fact) >= cleanedAt, node);
  }
}

function checkConsistent({ model, server, verdict, options }, node, facts, cached) {
  // After `requireScopes`, an entry is placed only once its provider is made, which may be any time.
  const cameAfter = (fact, time) =>
    fact.dated && (fact.hydratedAt > time || options.requiresScopes);
  // A selector's entry in a snapshot was joined elsewhere, where other cleans applied.
  if (facts.length < 2 || (!cached && facts.every((fact) => fact.dated))) return;
  for (const { at, leaves } of model.cleans) {
    if (!cached && model.wasOverdue(at)) continue;
    let before = 0;
    let after = 0;
    for (const fact of facts) {
      if (!leaves.has(fact.leaf)) continue;
      // A page that was asked for during constant cleans is added to the pages on show.
      if (!cached && model.hasBusyFeed && rootOf(fact.leaf) === "p") continue;
      // A run that started before the clean may have had its batch sent after it.
      if (fact.at >= at && server.startOf(fact) < at) continue;
      // A snapshot may say that a fetch which it dates after the clean began before it.
      if (fact.at < at && dateOf(fact) >= at) continue;
      if (dateOf(fact) >= at) after++;
      // What a write is editing is joined as it is shown, and so is a snapshot that came too late.
      else if (!model.wasEdited(fact.leaf, at) && (cached || !cameAfter(fact, at))) before++;
    }
    if (before + after > 1)
      verdict.check("5, a join is from one side of a clean", !before || !after, node);
  }
}

function checkIsolated({ model, verdict, name }, node, facts) {
  for (const { scope, at, hydratedAt = at } of facts) {
    verdict.check("8, data stays in its scope", scope === name, node);
    if (model.isAfterReset)
      verdict.check("8, no data outlives a reset", hydratedAt > model.since, node);
  }
}

const recordsOf = (node, data) =>
  node.kind === "record" ? (data ? [data] : []) : factsOf(data).flatMap((f) => f.record ?? []);

function checkPages({ verdict, options }, node, pages) {
  const follow = pages.every((page, at) => !at || pages[at - 1].next === page.leaf);
  verdict.check("5, a feed's pages follow their cursors", follow, node);
  verdict.check("9, a feed keeps to maxPages", !(pages.length > options.maxPages), node);
}

function checkData(world, node, data, isShown) {
  const facts = factsOf(data);
  checkIsolated(world, node, facts);
  if (world.graph.hasEntity) checkIsolated(world, node, recordsOf(node, data));
  if (isShown && node.kind === "derive") checkHeldBack(world, node, data);
  else checkConsistent(world, node, facts, false);
  if (node.kind === "feed") checkPages(world, node, facts);
}

/** What a `read()` has resolved with. */
export function checkAnswer(world, { node, method, askedAt }, data) {
  checkData(world, node, data);
  // A `readMore()` may share the work of an earlier one.
  if (method !== "read") return;
  // A read under way is answered with what the app sets, however old that is.
  if (node.behind.has(world.graph.named.feed) && world.model.feedSetAt > askedAt) return;
  checkFresh(world, "1, a read is newer than the cleans before it", node, factsOf(data), askedAt);
}

function checkForwards({ model, verdict, options }, node, earlier, facts) {
  const branches = [...node.behind].some(({ spec }) => spec?.branches);
  // After a branch, it may have a source by way of another `derive`, which is holding that back.
  if (node.kind === "derive" && branches) return;
  for (const old of earlier) {
    // Or by way of another selector, which keeps what it joined though the source has lapsed.
    if (branches && [options.lapsing, options.uncached].includes(rootOf(old.leaf))) continue;
    const same = facts.filter(({ leaf }) => leaf === old.leaf);
    // A run in flight counts as newer than a snapshot, whatever their dates.
    if (!same.length || (old.dated && same.some((fact) => !fact.dated))) continue;
    if (node.kind !== "origin" && (old.dated || same.some((fact) => fact.dated))) continue;
    // Evaluations that have run out of time go on side by side, and are ordered by their starts.
    if (node.kind !== "origin" && same.some(({ at }) => model.wasOverdue(at))) continue;
    if (node.kind !== "origin" && model.wasEdited(old.leaf, old.at)) continue;
    const oldest = Math.min(...earlier.filter(({ leaf }) => leaf === old.leaf).map(dateOf));
    const forwards = same.some((fact) => dateOf(fact) >= oldest);
    verdict.check("2, what is shown never goes back", forwards, node);
  }
}

/** A state, as given to a subscriber or found between tasks. */
export function checkShown(world, node, { data, error }) {
  const { model, verdict } = world;
  if (error) verdict.check("6, a cancellation isn't shown as an error", !isAbortError(error), node);
  const earlier = model.shown[node.name];
  if (data === earlier) return;
  model.shown[node.name] = data;
  checkData(world, node, data, true);
  checkForwards(world, node, factsOf(earlier), factsOf(data));
  // Copies from snapshots go by their entries' dates, which records don't carry.
  if (node.kind === "record" && [earlier, data].every((it) => it && it.at === it.hydratedAt)) {
    verdict.check("2, a record never goes back", data.at >= earlier.at, node);
  }
}

function checkRecords(world, node, data) {
  if (node.kind === "record") return checkRecord(world, node, data);
  for (const { leaf, record } of factsOf(data)) {
    // A hydrated selector may hold the data of an origin that was never made, and so is no place.
    if (record && world.peek(world.graph.named[leaf])) checkRecord(world, node, record);
  }
}

/** Every provider, between tasks. */
export function checkAtRest(world) {
  const { model, verdict, clock } = world;
  for (const node of world.graph.nodes) {
    const twin = world.peek(node);
    if (!twin) continue;
    const isLeftAlone = !world.options.looks && !world.subscriptions.some((it) => it.node === node);
    if (node.kind === "derive" && isLeftAlone) continue;
    const { state } = twin;
    if (node.kind === "derive") checkSameFrame(world, node, state);
    checkShown(world, node, state);
    if (!state.data) continue;
    const facts = factsOf(state.data);
    const cached = !twin.meta.stale;
    if (cached) {
      checkFresh(world, "1, what is cached is newer than every clean", node, facts, clock.now + 1);
      checkConsistent(world, node, facts, true);
    }
    if (cached || node.kind === "origin" || node.kind === "record") {
      if (model.writes.length) for (const fact of facts) checkRows(world, node, fact);
      if (world.graph.hasEntity) checkRecords(world, node, state.data);
    }
  }
  for (const { node, twin, state } of world.subscriptions) {
    verdict.check("10, every subscriber has the latest state", state === twin.state, node);
  }
  for (const read of world.reads) {
    if (read.model !== model) verdict.check("8, a reset ends every read", false, read.node);
  }
}
