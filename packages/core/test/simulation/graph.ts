import {
  addPlugin,
  addressOf,
  batch,
  catchDependency,
  derive,
  entity,
  origin,
  paginate,
  Provider,
  providers,
  select,
  Selector,
} from "@headwater/core";
import { registry } from "../../src/scope/live-scopes";

// An origin's data is a fact, which says where and when it was fetched. A feed's is a list of
// facts, and a selector's is `{ facts }`: those of all that it read.
export const factsOf = (data) =>
  Array.isArray(data) ? data : data?.leaf ? [data] : (data?.facts ?? []);

const LEAVES = ["a", "a/1", "a/2", "a/1/1", "b", "c"];
export const PAGES = ["p", "p/1", "p/2", "p/3"];
export const CACHE_TIME = 60;
export const THROTTLE = 40;

/** The record that each of these origins holds a copy of, in schedules with an entity. */
export const RECORD_IN = { "a/2": 1, b: 1, c: 2, p: 1, "p/1": 2, "p/2": 1 };

export const rootOf = (leaf) => leaf[0];
export const isWithin = (leaf, ancestor) => leaf.startsWith(ancestor);

/** Changes nothing, but puts a few microtasks between a result and its arrival. */
const pause = async (data) => data;

/** As some addons do, it gives each reader a promise of its own. */
const overridingRead = (Base) =>
  class extends Base {
    read(...args) {
      return super.read(...args).then(pause);
    }
  };

function fetchLeaf(id, args) {
  return args.context.fetch([id, args.query.n, args.query.m].filter(Boolean).join("/"), args);
}

/** A batch's one signal aborts only with its last member, so its requests take none. */
const fetchEach = (id, queries, { context }) =>
  Promise.all(queries.map((query) => fetchLeaf(id, { query, context }).catch((error) => error)));

/** Refuses the data that the server has marked as bad. */
async function refuseBad(fact) {
  if (fact.isBad) throw new Error("bad data");
  return fact;
}

class AddonOrigin extends overridingRead(Provider) {
  readMethod() {
    const args = { context: this.context, query: this.queryValue };
    return fetchLeaf(this.id[0], Object.defineProperty(args, "signal", { get: () => this.signal }));
  }
}
const AddonSelector = overridingRead(Selector);

function makeRoot(graph, originsAre, options) {
  if (originsAre === "subclasses") return new AddonOrigin(options);
  const fetch = (args) => fetchLeaf(options.id, args);
  if (originsAre === "batched") return batch(fetchEach.bind(null, options.id), options);
  if (originsAre !== "mocked") return origin(fetch, options);
  const mocked = origin(nothing, options);
  graph.mocks.push([mocked, fetch]);
  return mocked;
}

function addOrigins(graph, leaves, options) {
  const { gcTime, maxEntries, lapsing, uncached, throttled, share, originsAre } = options;
  const parse = originsAre === "parsed" ? refuseBad : undefined;
  for (const name of leaves) {
    const [id, n, m] = name.split("/");
    const cacheTime = lapsing === id ? CACHE_TIME : null;
    const cache = uncached !== id;
    const cleanCacheThrottle = throttled === id ? THROTTLE : 0;
    const own = { id, gcTime, maxEntries, cache, cacheTime, cleanCacheThrottle, share, parse };
    if (options.aging === id) own.staleTime = options.staleTime;
    const provider = n
      ? graph.named[name.slice(0, -2)].provider.query(m ? { m } : { n })
      : makeRoot(graph, originsAre, own);
    graph.add({ name, kind: "origin", provider, cacheTime });
  }
}

function addFeed(graph, { cursors, maxPages, feedCacheTime, readAgainMaxTime, share }) {
  const provider = paginate(graph.named.p.provider, {
    id: "feed",
    next: ({ next }) => next && { n: next.slice(2) },
    ...(cursors === "both ways" && {
      first: { n: "2" },
      previous: ({ leaf }) => (leaf > "p/1" ? { n: `${leaf.slice(2) - 1}` } : undefined),
    }),
    cacheTime: feedCacheTime,
    maxPages,
    readAgainMaxTime,
    share,
  });
  const pages = PAGES.map((name) => graph.named[name]);
  graph.add({ name: "feed", kind: "feed", provider, cacheTime: feedCacheTime }, pages);
}

function addEntity(graph) {
  const roots = graph.nodes.filter(({ name }) => ["a", "b", "c", "feed"].includes(name));
  const records = entity({
    id: "record",
    key: (record) => record.id,
    in: roots.map(({ provider }) => [provider, "record"]),
  });
  for (const id of [1, 2]) {
    graph.add({ name: `record ${id}`, kind: "record", provider: records.byId(id), id });
  }
}

const join = (results) => ({ facts: results.flat().flatMap(factsOf) });
const nothing = () => ({ facts: [] });

/** Awaits promises that have all started, and leaves the rest unhandled at the first failure. */
async function inTurn(promises) {
  const results = [];
  for (const promise of promises) results.push(await promise);
  return results;
}

function getAll(get, sources, { catches, awaitsInTurn }) {
  if (catches) return Promise.all(sources.map((source) => get(source).catch(nothing)));
  return awaitsInTurn ? inTurn(sources.map((source) => get(source))) : get(sources);
}

function addSelector(
  graph,
  spec,
  name,
  { gcTime, maxEntries, readAgainMaxTime, share, selectorsAre },
) {
  const parse = selectorsAre === "parsed" ? pause : undefined;
  const Kind = selectorsAre === "subclasses" ? AddonSelector : Selector;
  const { kind, rounds, branches, catches, cacheTime } = spec;
  // Selectors and the feed are listed twice, to make deep graphs likelier.
  const earlier = [...graph.nodes, ...graph.nodes.filter((node) => node.behind.size > 1)];
  const sourcesAt = (round, shift) => round.map((at) => earlier[(at + shift) % earlier.length]);
  // A branching selector's later dependencies vary with what the earlier ones gave.
  const pick = (round, results) =>
    sourcesAt(round, branches ? (join(results).facts[0]?.at ?? 0) % 2 : 0).map((n) => n.provider);

  const steps = rounds.map((round) => (_query, ...results) => {
    const picked = pick(round, results);
    return catches ? catchDependency(picked, nothing) : picked;
  });
  async function compute(args) {
    if (spec.takesSignal) void args.signal;
    const results = [];
    for (const round of rounds) results.push(await getAll(args.get, pick(round, results), spec));
    return join(results);
  }

  const options = { id: name, cacheTime, gcTime, maxEntries, readAgainMaxTime, share, parse };
  const [peeked] = sourcesAt(rounds[0], 7);
  const optional = kind === "derive" && spec.peeks && peeked;
  /** A `derive`'s function, which the checks also call with a `get` of their own. */
  function formula(get) {
    const results = [];
    const caught = (source) => {
      try {
        return get(source);
      } catch {
        return nothing();
      }
    };
    for (const round of rounds) {
      const picked = pick(round, results);
      results.push(catches ? picked.map(caught) : get(picked));
    }
    const { data } = optional ? get.state(optional.provider) : {};
    return { ...join(results), peeked: `${factsOf(data).map(({ at }) => at)}` };
  }
  const counted = ({ get, context }) => (context.called?.(name), formula(get));
  const make = {
    Selector: () => new Kind(...steps, (_query, ...results) => join(results), options),
    select: () => select(compute, options),
    derive: () => derive(counted, { ...options, parse: undefined }),
  };
  const root = make[kind]();
  const provider = spec.isChild ? root.query({ n: 1 }) : root;
  const sources = rounds.flatMap((round, at) =>
    (branches && at ? [0, 1] : [0]).flatMap((shift) => sourcesAt(round, shift)),
  );
  const usual = rounds.map((round) => sourcesAt(round, 0));
  graph.add(
    { name, kind, provider, spec, rounds: usual },
    optional ? [...sources, optional] : sources,
  );
  Object.assign(graph.named[name], { formula, required: sources });
}

/** A schedule's providers, as defined in the default scope. Each scope works on its twins of them. */
export class Graph {
  nodes = [];
  named = {};
  /** What each scope must mock, and with which function. */
  mocks = [];

  constructor({ features, options, selectors }) {
    // The first `derive` in a process changes how the engine runs, and no schedule may depend on that.
    derive(nothing);
    this.hasEntity = features.includes("entity");
    addOrigins(this, LEAVES, options);
    if (features.includes("feed")) {
      addOrigins(this, PAGES, options);
      addFeed(this, options);
    }
    if (this.hasEntity) addEntity(this);
    selectors.forEach((spec, at) => addSelector(this, spec, `s${at}`, options));
    this.origins = this.nodes.filter(({ kind }) => kind === "origin");
    this.derives = this.nodes.filter(({ kind }) => kind === "derive");
    this.derived = this.nodes.filter(({ behind }) => behind.size > 1);
  }

  /** `behind` is the node and all that it may read, directly or not. */
  add({ name, kind, provider, cacheTime, id, spec, rounds }, sources = []) {
    const behind = new Set(sources.flatMap((source) => [...source.behind]));
    const address = addressOf(provider);
    const node = { name, kind, provider, address, cacheTime, id, spec, rounds, sources, behind };
    behind.add(node);
    this.nodes.push((this.named[name] = node));
  }

  describe() {
    return this.derived.flatMap(({ name, kind, spec, rounds }) => {
      if (!spec) return [];
      const reads = rounds.map((round) => `[${round.map((node) => node.name)}]`).join(" then ");
      const traits = Object.keys(spec).filter((key) => spec[key] && !/kind|rounds/.test(key));
      return `${name} is a ${kind} of ${[reads, ...traits].join(", ")}`;
    });
  }

  forget() {
    providers.clear();
    // An entity is for good, so there is no public way to take its plugin off.
    for (const plugin of [...registry().plugins]) addPlugin(plugin)();
  }
}
