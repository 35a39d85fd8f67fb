// The steps of schedules in which one family of origins has a `staleTime`.
import { setAppState } from "@headwater/core";
import { pick } from "./actions";
import { factsOf, rootOf } from "./graph";

/** Longer than data that came ahead of its first subscriber waits for it. */
const AGE = 5001;

/** Whether it always reads this origin, whatever the data. */
const needs = (node, leaf) =>
  node === leaf ||
  (!!node.spec && !node.spec.branches && node.required.some((each) => needs(each, leaf)));

/** A selector that the app has set shows no origin's data, and may never have read any. */
const uses = (world, node, leaf) =>
  needs(node, leaf) && factsOf(world.peek(node).state.data).some((fact) => fact.leaf === leaf.name);

const agingOrigins = ({ graph, options }) =>
  graph.origins.filter(({ name }) => rootOf(name) === options.aging);

/** A selector asks for its later sources only when the earlier ones have answered. */
async function answerAll(world, run) {
  await run.rest();
  for (let round = 0; round < 30 && world.server.open.length; round++) {
    for (const request of world.server.open) world.server.answer(request);
    await run.rest();
  }
}

/** Lets all data grow old. Says whether the world is then so still that a fetch must follow. */
async function growOld(world, run) {
  await answerAll(world, run);
  await run.advance(AGE);
  const { server, model, options } = world;
  const isStill = !server.open.length && !model.writes.some(({ status }) => status === "pending");
  const isPlain = !run.hasReentrant && !model.cancels.length && !world.resets;
  return isStill && isPlain && options.originsAre !== "mocked" && !options.instant;
}

/** Does something that must fetch these origins again, and leave their data on show meanwhile. */
async function expectRefetch(world, run, origins, act) {
  const old = origins.flatMap((node) => {
    const twin = world.peek(node);
    const isOld = twin?.state.loaded && world.clock.now - twin.meta.updatedAt >= AGE;
    return isOld ? { node, twin } : [];
  });
  const { length } = world.server.requests;
  act();
  await run.rest();
  for (const { node, twin } of old) {
    world.verdict.check("4, old data shows while it is fetched again", twin.state.loaded, node);
  }
  await answerAll(world, run);
  const made = world.server.requests.slice(length);
  for (const { node } of old) {
    const isFetched = made.some(({ leaf }) => leaf === node.name);
    world.verdict.check("4, data older than its staleTime is fetched again", isFetched, node);
  }
}

function comeBack(part) {
  setAppState({ [part]: false });
  setAppState({ [part]: null });
}

export const staleActions = {
  /** At any moment, with whatever is under way. */
  comeBack: (_world, _target, n) => comeBack(n % 2 ? "visible" : "online"),
};

export const staleEpisodes = {
  async comeBackLater(world, _target, n, run) {
    if (!(await growOld(world, run))) return false;
    const served = world.subscriptions.filter(({ twin }) => !twin.meta.stale);
    const used = agingOrigins(world).filter((leaf) =>
      served.some(({ node }) => uses(world, node, leaf)),
    );
    await expectRefetch(world, run, used, () => comeBack(n % 2 ? "visible" : "online"));
  },

  async revisit(world, target, _n, run) {
    if (!(await growOld(world, run))) return false;
    const isFresh = (node) => world.peek(node)?.meta.stale === false;
    const isUnused = (leaf) => !world.subscriptions.some(({ node }) => node.behind.has(leaf));
    const unused = agingOrigins(world).filter(isUnused);
    const over = (node) => unused.filter((leaf) => uses(world, node, leaf));
    const node = pick(
      world.graph.nodes.filter((each) => isFresh(each) && over(each).length),
      target,
    );
    if (!node) return false;
    await expectRefetch(world, run, over(node), () => world.subscribe(node));
  },
};
