// Guarantee 11, and what guarantee 5 means for a `derive`.
import { factsOf } from "../graph";
import { dateOf } from "../model";

const STOPPED = Symbol("stopped");

/** What a `derive`'s function gives for its sources' present states, or nothing if it doesn't end. */
function expected(world, node) {
  let isStopped = false;
  const stateOf = (provider) =>
    world.peek(world.graph.nodes.find((each) => each.provider === provider))?.state ?? {};
  const take = (provider) => {
    const { loaded, data, error } = stateOf(provider);
    if (loaded) return data;
    isStopped ||= !error;
    throw error ?? STOPPED;
  };
  const get = (wanted) => {
    if (isStopped) throw STOPPED;
    if (!Array.isArray(wanted)) return take(wanted);
    isStopped = wanted.map(stateOf).some(({ loaded, error }) => !loaded && !error);
    return wanted.map(take);
  };
  try {
    const data = node.formula(Object.assign(get, { state: stateOf }));
    return isStopped ? STOPPED : data;
  } catch {
    return isStopped ? STOPPED : undefined;
  }
}

/** A state that a `derive` has right now. */
export function checkSameFrame(world, node, { loading, loaded, data, error }) {
  if (loading) return;
  const wanted = expected(world, node);
  let holds = !!error;
  if (wanted === STOPPED) holds = !loaded;
  else if (wanted) holds = JSON.stringify(data) === JSON.stringify(wanted);
  world.verdict.check("11, a derive is its function of its sources' present data", holds, node);
}

/** From within a subscriber: every `derive` that has one agrees with what this one sees. */
export function checkSubscribedDerives(world) {
  for (const { node, twin } of world.subscriptions) {
    if (node.kind === "derive") checkSameFrame(world, node, twin.state);
  }
}

/** Makes one change, with no listener that changes more, and counts the functions' calls. */
export function checkCalledOnce(world, change) {
  const isQuiet = ({ twin }) => !twin.state.loading;
  // An answer may still be on its way through the microtasks.
  const isLoading = (node) => world.peek(node)?.state.loading;
  const isStill = !world.server.open.length && !world.graph.origins.some(isLoading);
  const wasQuiet = isStill && world.subscriptions.every(isQuiet);
  world.calls = [];
  change();
  const { calls } = world;
  world.calls = undefined;
  // A selector that the change cleans turns to loading, which is a second change for `get.state`.
  const counted = calls.filter((name) => !world.graph.named[name].spec.peeks);
  if (!wasQuiet || !counted.length || !world.subscriptions.every(isQuiet)) return;
  const once = new Set(counted).size === counted.length;
  world.verdict.check("11, one change runs each function at most once", once, calls.join());
}

/** Whether it reads the same origins every time, directly or through other such `derive`s. */
const isFixed = ({ kind, spec, required }) =>
  kind === "origin" || (kind === "derive" && !spec.branches && required.every(isFixed));

/** While an origin is loading after a clean, a subscribed `derive` shows none past that clean. */
export function checkHeldBack(world, node, data) {
  const { model, graph, clock, options } = world;
  const subscription = world.subscriptions.find((each) => each.node === node);
  if (!subscription || !isFixed(node) || graph.hasEntity) return;
  const facts = factsOf(data);
  const twinOf = ({ leaf }) => world.peek(graph.named[leaf]);
  for (const { at, leaves, loaded } of model.cleans) {
    if (!loaded || at < subscription.since || clock.now - at >= options.readAgainMaxTime - 5)
      continue;
    const reached = facts.filter(({ leaf }) => leaves.has(leaf) && loaded.has(leaf));
    // Once a source has failed or been cancelled, a mix may have shown, and isn't taken back.
    if (reached.some(({ leaf, dated }) => dated || model.wasInterrupted(leaf, at))) continue;
    if (reached.some(({ leaf }) => model.wasEdited(leaf, at))) continue;
    if (reached.some((fact) => fact.at >= at && world.server.startOf(fact) < at)) continue;
    if (!reached.some((fact) => dateOf(fact) < at && twinOf(fact).state.loading)) continue;
    const isHeld = reached.every((fact) => dateOf(fact) < at);
    if (reached.length > 1)
      world.verdict.check("5, a derive holds back after one clean", isHeld, node);
  }
}
