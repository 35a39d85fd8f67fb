import { addPlugin, createScope, isAbortError, providers } from "@headwater/core";
import { deferred, flush } from "../support/manual";
import { buildGraph } from "./graph";
import { Model } from "./model";
import { LEAVES } from "./schedules";

export class ListenerFault extends Error {}

/**
 * Plays a schedule under fake timers, and throws at the first broken guarantee. Each message begins
 * with the guarantee's number.
 */
export async function simulate({ selectors, steps }) {
  let time = 0;
  const faults = [];
  const check = (test) => {
    try {
      test();
    } catch (error) {
      faults.push(error);
    }
  };

  const nodes = buildGraph(selectors, (leaf, { context: { model }, signal }) => {
    check(() => model.checkOneRequest(leaf));
    const fetch = { ...deferred(), leaf, at: ++time, signal };
    model.fetches.push(fetch);
    return fetch.promise;
  });

  const worlds = ["first", "second"].map((name) => {
    const model = new Model(name);
    const scope = createScope({ context: { model } });
    return { model, scope, subscriptions: [], reads: new Set() };
  });

  const factOf = (model, leaf, at) => ({ facts: [{ leaf, at, scope: model.name }] });
  const inFlight = ({ model }) =>
    model.fetches.filter((each) => !each.done && !each.signal.aborted);

  function settle(world, fetch, ok) {
    if (!fetch) return;
    fetch.done = true;
    fetch.failed = !ok;
    if (ok) fetch.resolve(factOf(world.model, fetch.leaf, fetch.at));
    else fetch.reject(new Error("refused"));
  }

  function read({ model, reads }, provider) {
    const askedAt = ++time;
    reads.add(askedAt);
    provider.read().then(
      ({ facts }) => {
        reads.delete(askedAt);
        check(() => model.checkFresh(facts, askedAt));
        check(() => model.checkConsistent(facts));
        if (askedAt > model.resetAt) check(() => model.checkIsolated(facts));
      },
      (error) => {
        reads.delete(askedAt);
        const cancelled = Math.max(model.cancelledAt, model.resetAt) > askedAt;
        if (isAbortError(error) && !cancelled)
          faults.push(new Error("6: a wanted run was aborted"));
        else if (!isAbortError(error) && error.message !== "refused") faults.push(error);
      },
    );
  }

  function subscribe({ model, subscriptions }, provider, leaf) {
    let newest = 0;
    const stop = provider.subscribe(({ data }) => {
      if (!data) return;
      check(() => model.checkConsistent(data.facts));
      check(() => model.checkIsolated(data.facts));
      if (!leaf) return;
      if (data.facts[0].at < newest) faults.push(new Error(`2: ${leaf} went backwards`));
      newest = data.facts[0].at;
    });
    subscriptions.push({ provider, stop, at: ++time });
  }

  const actions = {
    answer: (world, _provider, _leaf, at) => {
      const fetches = inFlight(world);
      settle(world, fetches[at % fetches.length], true);
    },
    fail: (world, _provider, _leaf, at) => {
      const fetches = inFlight(world);
      settle(world, fetches[at % fetches.length], false);
    },
    hops: async (_world, _provider, _leaf, at) => {
      for (let hop = 0; hop < (at > 30 ? 60 : at % 8); hop++) await undefined;
    },
    // In all, less than `readAgainMaxTime`.
    wait: (_world, _provider, _leaf, at) => jest.advanceTimersByTime(at + 20),
    read,
    subscribe,
    unsubscribe: ({ subscriptions }, _provider, _leaf, at) =>
      subscriptions.splice(at % subscriptions.length, 1)[0]?.stop(),
    clean: ({ model }, provider, leaf) => {
      if (leaf) model.cleaned(++time, Model.reachedBy(leaf));
      provider.cleanCache();
    },
    // Which origins are behind a selector is the engine's to say. What follows from it is not.
    cleanSources: ({ model, scope }, provider) => {
      model.cleaned(++time, []);
      const { leaves } = model.cleans.at(-1);
      const names = new Map(LEAVES.map((leaf, at) => [scope.get(nodes[at]), leaf]));
      const stop = addPlugin({ cleaned: (each) => leaves.add(names.get(each)) }, scope);
      provider.cleanDependenciesCache();
      stop();
    },
    setData: ({ model }, provider, leaf) => {
      if (!leaf) return;
      model.cleaned(++time, [leaf]);
      provider.setData(factOf(model, leaf, time));
    },
    cancel: ({ model }, provider) => {
      model.cancelledAt = ++time;
      provider.cancel();
    },
    reset: ({ model, scope }) => {
      model.resetAt = ++time;
      scope.reset();
    },
    // A scope's own snapshot has nothing new in it, so it must change nothing.
    hydrate: ({ scope }) => scope.hydrate(scope.dehydrate()),
    throwOnClean: (_world, provider) =>
      provider.on("cleanCache", () => {
        throw new ListenerFault();
      }),
    readOnClean: (world, provider) => provider.once("cleanCache", () => read(world, provider)),
  };

  try {
    for (const { op, scope, at } of steps) {
      const world = worlds[scope];
      // Selectors come last, and are picked more often than origins.
      const number = at % 2 ? nodes.length - 1 - (at % selectors.length) : (at / 2) % nodes.length;
      const result = actions[op](world, world.scope.get(nodes[number]), LEAVES[number], at);
      if (op === "hops") await result;
    }

    for (let round = 0; round === 0 || worlds.some((world) => inFlight(world).length); round++) {
      if (round > 100) throw new Error("4: requests never end");
      for (const world of worlds) for (const fetch of inFlight(world)) settle(world, fetch, true);
      await flush();
    }
    for (const { model, reads, subscriptions } of worlds) {
      if (reads.size) throw new Error("4: a read never settled");
      for (const { provider } of subscriptions) {
        const { loading, error, data } = provider.state;
        if (loading) throw new Error(`4: ${provider.id} is left loading`);
        if (isAbortError(error)) throw new Error(`6: ${provider.id} shows a cancellation`);
        if (error || model.cancelledAt) continue;
        if (!data) throw new Error(`4: ${provider.id} has nothing to show`);
        model.checkFresh(data.facts, Infinity);
      }
    }
  } finally {
    for (const { scope, model } of worlds) {
      model.resetAt = ++time;
      scope.dispose();
    }
    providers.clear();
  }
  if (faults.length) throw faults[0];
}
