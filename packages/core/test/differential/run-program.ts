import { setImmediate as nextTask } from "node:timers/promises";
import { buildDependency } from "./dependencies";

const EVENTS = ["cleanCache", "resetState", "readStart", "readSuccess", "readError"];
const at = (list, index) => list[index % list.length];
const isSelector = (provider) => provider.tags.includes("selector");

// Mended faults: in the original, a stopped interval revives and a stopped throttle stays off.
const withoutStoppingTimers = (settings) =>
  Object.fromEntries(
    Object.entries(settings).filter(([key, value]) => value || !key.startsWith("clean")),
  );

/**
 * Runs a program on `library` under fake timers, and returns what could be seen after each step.
 * A `spy` is told of providers and of what selectors do, and ends the run once it has `found` something.
 */
export async function runProgram(library, program, spy = undefined) {
  const { providers, storeManager } = library;
  const made = [];
  const pending = new Map();
  const requests = new Map();
  const unsubscribers = [];
  const trace = [];
  let seen = { order: [], events: {}, heard: {}, reads: {} };
  let inCall = false;

  const note = (log, key, entry) => (log[key] ??= []).push(entry);
  // Selectors make children in an order that depends on microtask counts, so steps go by id.
  const all = () => made.toSorted((a, b) => (a.id < b.id ? -1 : 1));

  class Origin extends library.Provider {
    readMethod() {
      requests.set(this, (requests.get(this) ?? 0) + 1);
      const label = `${this.id}#${requests.get(this)}`;
      return new Promise((resolve, reject) => {
        const answer = (fails) => (fails ? reject(`${this.id} failed`) : resolve(label));
        pending.set(this, [...(pending.get(this) ?? []), answer]);
      });
    }
  }

  // Mended fault: in the original an older read that ends last overwrites the newer. So all the
  // open reads of a provider end together, oldest first.
  function settle(provider, fails) {
    for (const answer of pending.get(provider) ?? []) answer(fails);
    pending.delete(provider);
  }

  function record(provider) {
    made.push(provider);
    for (const name of EVENTS) {
      provider.on(name, () => {
        note(seen.events, provider.id, name);
        // Across providers, only the order within one synchronous call is promised, and sibling
        // selectors are cleaned in another order on purpose.
        if (inCall && !(name === "cleanCache" && isSelector(provider)))
          seen.order.push(`${provider.id} ${name}`);
      });
    }
    spy?.watch(provider);
  }

  const groupOf = (name) => (name === "all" ? providers : providers.getByTag(name));
  const actions = {
    read({ target }, number) {
      const end = (how) => (outcome) => (seen.reads[number] = { [how]: outcome });
      at(all(), target).read().then(end("resolved"), end("rejected"));
    },
    settle: ({ target, fails }) =>
      settle(
        at(
          all().filter((provider) => pending.has(provider)),
          target,
        ),
        fails,
      ),
    settleAll: () => all().forEach((provider) => settle(provider, false)),
    clean: ({ target, force }) => at(all(), target).cleanCache({ force, byProgram: true }),
    cleanDependencies({ target, force, except }) {
      const spared = except.map((index) => at(all(), index));
      at(all(), target).cleanDependenciesCache({ force, except: spared, byProgram: true });
    },
    wait: ({ ms }) => jest.advanceTimersByTime(ms),
    query: ({ target, query }) => at(all(), target).query(query),
    reset: ({ target }) => at(all(), target).resetState(),
    config: ({ target, settings }) => at(all(), target).config(withoutStoppingTimers(settings)),
    groupConfig: ({ group, settings }) => groupOf(group).config(withoutStoppingTimers(settings)),
    groupCall: ({ group, method }) => groupOf(group)[method]({ byProgram: true }),
    listen({ target, method, event }, number) {
      const listener = (...args) => {
        // Mended fault: the original never emits `init`.
        if (args[0] === "init" || args[0] === "child-init") return;
        const words = args.map((arg) => arg?.id ?? arg);
        const about = inCall ? "" : args.at(-1)?.id;
        note(seen.heard, `${number} ${about}`, words);
      };
      unsubscribers.push(at(all(), target)[method](event, listener));
    },
    unlisten: ({ target }) => at(unsubscribers, target)?.(),
  };

  providers.clear();
  const stopRecording = providers.onNewProvider(record);
  try {
    program.origins.forEach(({ settings, tags, initialData }, number) => {
      new Origin({ id: `o${number}`, tags, initialState: { data: initialData }, ...settings });
    });
    program.selectors.forEach(({ settings, tags, dependencies, joins }, number) => {
      const earlier = [...made];
      const built = dependencies.map((form) =>
        buildDependency(library, form, (index) => at(earlier, index), spy),
      );
      const [first] = built;
      if (spy) built[0] = (query) => (spy.attempted(query), first);
      const mayReturnPromise = /promise|throw/.test(JSON.stringify(dependencies));
      if (joins) built.push((query, ...results) => ({ query, results }));
      new library.Selector(...built, { id: `s${number}`, tags, mayReturnPromise, ...settings });
    });

    for (const [number, step] of program.steps.entries()) {
      inCall = step.kind !== "wait";
      actions[step.kind](step, number);
      inCall = false;
      await nextTask();
      if (spy?.found) break;
      const stored = storeManager.state;
      const snapshot = (provider) => ({
        state: provider.state,
        inStore: stored[provider.id] === provider.state,
        options: { ...provider.options },
        requests: requests.get(provider),
      });
      trace.push({
        step,
        ...seen,
        providers: Object.fromEntries(all().map((one) => [one.id, snapshot(one)])),
      });
      seen = { order: [], events: {}, heard: {}, reads: {} };
    }
    return trace;
  } finally {
    stopRecording();
    jest.clearAllTimers();
  }
}
