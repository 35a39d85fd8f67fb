import { deserialize, serialize } from "@headwater/core";
import { factsOf } from "./graph";

/** A scope's snapshot, as the text that would travel. */
export function save(world) {
  const snapshot = world.scope.dehydrate();
  const taken = new Set(world.server.applied.map(({ name }) => name));
  for (const { id, data } of snapshot.entries) {
    const names = factsOf(data).flatMap(({ rows, record }) => [...rows, ...(record?.votes ?? [])]);
    const confirmed = names.every((name) => taken.has(name));
    if (world.model.writes.length)
      world.verdict.check("7, a snapshot holds no layer", confirmed, id);
  }
  return snapshot.entries.length ? serialize(snapshot) : undefined;
}

/** A snapshot tells fetches apart by their dates, so it would mistake two from one millisecond. */
function clashes(world, { id, data, updatedAt }) {
  // An entry that isn't an origin's has its node's name for an id.
  const node = world.graph.named[data?.leaf ?? id];
  const twin = node && world.peek(node);
  const stamps = (of) => `${factsOf(of).map(({ at }) => at)}`;
  return twin && twin.meta.updatedAt === updatedAt && stamps(twin.state.data) !== stamps(data);
}

/**
 * Hydrates a snapshot from any scope and time. The app shares it on purpose, so its facts are
 * marked as this scope's, with the writes that have succeeded here and the dates of their entries.
 */
export function restore(world, text) {
  const { model, server, clock, name } = world;
  const snapshot = deserialize(text);
  if (snapshot.entries.some((entry) => clashes(world, entry))) return false;
  const hydratedAt = clock.stamp();
  const dates = new Map();
  for (const { data, updatedAt } of snapshot.entries) if (data?.leaf) dates.set(data.at, updatedAt);

  const adoptRecord = (record) => {
    const votes = model.succeeded.filter((w) => w.votesIn === record.id).map((w) => w.name);
    return { ...record, scope: name, hydratedAt, votes };
  };
  for (const entry of snapshot.entries) {
    const adopt = (fact) => ({
      ...fact,
      scope: name,
      hydratedAt,
      dated: dates.get(fact.at) ?? entry.updatedAt,
      rows: server.fact(fact.leaf, 0, model.succeeded).rows,
      ...(fact.record && { record: adoptRecord(fact.record) }),
    });
    const { data } = entry;
    if (data?.leaf) model.excused[data.leaf] = hydratedAt;
    if (data?.votes) entry.data = adoptRecord(data);
    else if (data?.facts) entry.data = { facts: data.facts.map(adopt) };
    else if (data) entry.data = data.leaf ? adopt(data) : data.map(adopt);
  }
  world.note(
    () =>
      `entries ${snapshot.entries.map((e) => `${e.id}${e.keys.join("")}@${e.updatedAt}${e.stale ? " stale" : ""}`).join(", ")}`,
  );
  world.scope.hydrate(snapshot);
}
