// The steps that take several tasks: time passing, and cleans that come faster than answers.
import { anOrigin, clean, pick } from "./actions";
import { CACHE_TIME, factsOf, rootOf } from "./graph";
import { dateOf } from "./model";
import { addRows } from "./writes";

const GC_TIME = 300_000;

/** Whether it reads origins alone, in one round, so that every pass over them is a consistent join. */
const isFlat = ({ kind, rounds }) =>
  kind === "origin" || (rounds?.length === 1 && rounds[0].every((node) => node.kind === "origin"));

export const episodes = {
  wait: (_world, _target, n, run) => run.advance(n % 2 ? 0 : n >> 2),

  jump: ({ options }, _target, n, run) =>
    run.advance(1 + pick([CACHE_TIME, options.readAgainMaxTime, options.gcTime ?? GC_TIME], n)),

  async cleanThrice(world, target, _n, run) {
    await run.rest();
    const node = anOrigin(world, target);
    const { reentries } = run;
    const { length } = world.server.requests;
    for (let times = 0; times < 3; times++) clean(world, node);
    await run.rest();
    const made = world.server.requests.slice(length).filter(({ leaf }) => leaf === node.name);
    if (!made.length || run.reentries > reentries) return;
    // A feed that has lapsed cleans its pages when it is next read.
    const mayLapse = node.cacheTime || (rootOf(node.name) === "p" && world.options.feedCacheTime);
    const once = made.length === 1 || mayLapse || world.options.uncached === rootOf(node.name);
    world.verdict.check("3, cleans in one tick cost one request", once, node);
  },

  /** Cleans with no answers. Each request that follows is checked as it begins. */
  async pileUp(world, target, n, run) {
    if (!world.subscriptions.length) return false;
    const { behind } = pick(world.subscriptions, n).node;
    const node = pick(
      [...behind].filter(({ kind }) => kind === "origin"),
      target,
    );
    for (let times = 0; node && times < 5; times++) {
      clean(world, node);
      await run.rest();
    }
  },

  /** Asks for a page, then edits a row and cleans the pages again and again, answering only the new page. */
  async busyFeed(world, _target, n, run) {
    const { model, server, graph, verdict } = world;
    const node = graph.named.feed;
    const feed = world.get(node);
    await run.rest();
    const pages = feed.state.data;
    const wanted = pages?.at(-1).next;
    const isPlain = pages?.every(({ dated }) => !dated) && !model.feedSetAt && !run.hasReentrant;
    if (!wanted || !isPlain || feed.loadingMore || feed.meta.stale || !feed.hasMore) return false;
    if (model.writes.some(({ status }) => status === "pending")) return false;
    const askedAt = world.clock.now;
    world.read(node, "readMore");
    await run.rest();
    const edited = pages.at(-1).leaf;
    addRows(world, [graph.named[edited]], n);
    const { name } = model.writes.at(-1);
    const shows = feed.state.data.some(({ rows }) => rows.includes(name));
    verdict.check("7, an edit shows in a busy feed at once", shows, node);
    for (let times = 0; times < 3; times++) {
      clean(world, graph.named.p);
      await run.rest();
    }
    const requests = server.open.filter(({ leaf }) => leaf === wanted);
    const request = requests.find(({ at }) => at > askedAt);
    if (!request || !feed.loadingMore || world.options.originsAre === "batched") return;
    // The call may have joined an earlier request. If that takes no signal, it isn't known which.
    for (const each of requests) if (each.at <= request.at) server.answer(each);
    await run.rest();
    const hasArrived = feed.state.data.some(({ leaf }) => leaf === wanted);
    verdict.check("4, a page arrives in a busy feed", hasArrived, node);
  },

  /** Cleans an origin again before each answer, until a subscriber has been shown newer data. */
  async outpace(world, target, n, run) {
    const { model, server, clock, options } = world;
    await run.rest();
    const subscription = pick(world.subscriptions, n);
    const leaf = pick(factsOf(subscription?.state.data), target)?.leaf;
    if (!leaf || rootOf(leaf) === options.throttled) return false;
    if (model.writes.some(({ status }) => status === "pending")) return false;
    const { node } = subscription;
    const { reentries } = run;
    const since = clock.now;
    const isStarved = () =>
      factsOf(subscription.state.data).some((fact) => fact.leaf === leaf && dateOf(fact) <= since);

    for (let round = 0; round < (isFlat(node) ? 5 : 60) && isStarved(); round++) {
      const overtaken = server.open;
      clean(world, world.graph.named[leaf]);
      await run.rest();
      for (const request of [...overtaken])
        if (request.at < model.lastClean(leaf)) server.answer(request);
      // Where no consistent join may ever be had, it is `readAgainMaxTime` that ends the wait.
      await run.advance(round < 5 ? 0 : options.readAgainMaxTime);
      if (run.reentries > reentries) return;
    }
    if (subscription.cancelled || subscription.state.error) return;
    world.verdict.check("4, constant cleans don't starve a subscriber", !isStarved(), node);
  },
};
