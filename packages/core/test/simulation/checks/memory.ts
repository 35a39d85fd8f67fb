// Guarantee 9: what a scope holds strongly, and which timers it leaves.
import { sourcesOf } from "@headwater/core";

/** Never cleared, so that a run doesn't depend on the collector, and opaque to `stronglyHeld`. */
export class OpaqueRef {
  #target;

  constructor(target) {
    this.#target = target;
  }

  deref() {
    return this.#target;
  }
}

/** All that can be reached through properties and collections, short of `boundary`. */
function stronglyHeld(start, boundary) {
  const seen = new Set([boundary, start]);
  const visit = (value) => typeof value === "object" && value && !value.leaf && seen.add(value);
  for (const each of seen) {
    if (each === boundary) continue;
    if (each instanceof Map) each.forEach((value, key) => (visit(key), visit(value)));
    else if (each instanceof Set || Array.isArray(each)) each.forEach(visit);
    else if (each.scope !== boundary) for (const key in each) visit(each[key]);
  }
  return seen;
}

/** These providers, with the parents and sources that they can't do without. */
function withNeeds(world, providers) {
  const all = new Set(providers);
  for (const each of all) {
    if (each.parent) all.add(each.parent);
    for (const source of sourcesOf(each)) all.add(source);
    // Until its next result, a selector also remembers what the last one was made from.
    const node = each.meta.stale && world.graph.derived.find((it) => world.peek(it) === each);
    for (const source of node?.sources ?? []) all.add(world.peek(source) ?? each);
  }
  return all;
}

const rootOf = (provider) => (provider.parent ? rootOf(provider.parent) : provider);

/** With nothing loading: each root holds at most `limit` children that nothing uses. */
export function checkReleased(world, defaultScope, limit) {
  const { nodes, named } = world.graph;
  // An entity takes no options, so its records keep to the defaults.
  const twins = nodes.flatMap((node) => (node.kind !== "record" && world.peek(node)) || []);
  const used = [...world.subscriptions, ...world.listeners].map(({ twin }) => twin);
  // A feed knows the page that would come next.
  for (const { next } of (named.feed && world.peek(named.feed)?.state.data) ?? []) {
    if (next) used.push(world.peek(named[next]) ?? world.peek(named.feed));
  }
  const needed = withNeeds(world, [...twins.filter((twin) => !twin.parent), ...used]);
  const unused = twins.filter((twin) => !needed.has(twin));
  if (!unused.length) return;
  const held = stronglyHeld(world.scope, defaultScope);
  const kept = unused.filter((twin) => held.has(twin));
  const forTheirOwnSake = kept.filter(
    (twin) =>
      !withNeeds(
        world,
        kept.filter((k) => k !== twin),
      ).has(twin),
  );
  for (const twin of unused) {
    const siblings = forTheirOwnSake.filter((other) => rootOf(other) === rootOf(twin));
    world.verdict.check("9, unused children are let go", siblings.length <= limit, twin.id);
  }
}

/** Nothing in these graphs repeats or awaits a timer. */
export function checkTimers({ clock, verdict }) {
  for (const timer of clock.timers) {
    verdict.check("9, no timer keeps Node alive", !timer.keepsAlive, "a timer");
  }
}
