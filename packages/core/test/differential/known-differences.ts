// Situations in which we differ from the original on purpose. They are found by watching the
// original alone, from outside, so nothing that our code does can excuse itself.
const isSelector = (provider) => provider.tags.includes("selector");

/** Has `provider[method]` call `wrapper(callOriginal, options)` instead. */
function intercept(provider, method, wrapper) {
  const original = provider[method].bind(provider);
  provider[method] = (options) => wrapper(() => original(options), options);
}

/** Counts the provider's reads in flight, and calls `onEnd` just before one leaves the count. */
function countReads(provider, onEnd) {
  const reads = { running: 0 };
  provider.on("readStart", () => reads.running++);
  for (const end of ["readSuccess", "readError"]) {
    provider.on(end, () => {
      onEnd(end);
      reads.running--;
    });
  }
  return reads;
}

/** Mended fault: the `cacheTime` countdown of an older read drops a newer read's cache. */
function strayCountdown(provider, flag) {
  const strays = [];
  let cachedSince = Infinity;
  const reads = countReads(provider, (end) => {
    const { cache, cacheTime } = provider.options;
    const overtaken = reads.running > 1 || cachedSince === Infinity || !cache;
    if (end === "readSuccess" && cacheTime && overtaken) strays.push(Date.now() + cacheTime);
  });
  provider.on("cleanCache", () => (cachedSince = Infinity));
  provider.on("readStart", () => {
    const dropped = strays.some((time) => time > cachedSince && time <= Date.now());
    if (dropped && provider.options.cache) flag("stray countdown");
    cachedSince = Date.now();
  });
}

function selectorCleans(provider, flag, cleansUnderWay) {
  let subscribedReads = 0;
  const reads = countReads(provider, () => reads.running === 1 && subscribedReads++);
  intercept(provider, "cleanCache", (clean, options) => {
    const byParent = cleansUnderWay.includes(provider.parent);
    if (options && !options.byProgram && !byParent) {
      // Mended fault: a selector that is read again still listens to the earlier read's sources.
      if (subscribedReads + reads.running > 1) flag("old subscriptions");
      subscribedReads = 0;
    } else if (reads.running && provider.options.mayReturnPromise) {
      // Ours restarts, since the promise may hold data from before the clean.
      flag("own clean during a raw promise");
    }
    cleansUnderWay.push(provider);
    clean();
    cleansUnderWay.pop();
  });
}

function dependencyCleans(provider, flag) {
  const calls = new Set();
  intercept(provider, "cleanDependenciesCache", (clean, options) => {
    // Mended fault: `except` misses grandchildren.
    for (let above = provider.parent?.parent; above; above = above.parent) {
      if (options.except?.includes(above)) flag("except of a grandchild");
    }
    if (isSelector(provider)) {
      // Ours visits each selector once, since the paths to it may be exponentially many.
      if (calls.has(options)) flag("second visit");
      calls.add(options);
    } else if (provider.options.cleanCacheThrottle && !options.force) {
      // Mended fault: the call goes through two throttle windows.
      flag("two windows");
    }
    clean();
  });
}

/** What the original does after a selector's read has restarted, against its own rules. */
function restarts(provider, flag) {
  let attempts = 0;
  let reached = new Set();
  let stops = [];
  const reads = countReads(provider, (end) => {
    // It then follows its sources twice, and hides them from `cleanDependenciesCache`.
    if (end === "readError" && attempts > 1) flag("failure after a restart");
    if (reads.running > 1) return;
    attempts = 0;
    stops.forEach((stop) => stop());
    stops = [];
  });
  return {
    attempted() {
      attempts++;
      reached = new Set();
    },
    reached(source) {
      reached.add(source);
      // It restarts again for a source that only the discarded attempt had reached.
      stops.push(source.on("cleanCache", () => reached.has(source) || flag("needless restart")));
    },
  };
}

/** The contract leaves this open. Ours lets a clean deferred by the old throttle open a new window. */
function throttleChanges(provider, flag) {
  let openUntil = 0;
  for (const method of ["cleanCache", "cleanDependenciesCache"]) {
    intercept(provider, method, (clean) => {
      const { cleanCacheThrottle } = provider.options;
      if (cleanCacheThrottle) openUntil = Date.now() + cleanCacheThrottle;
      clean();
    });
  }
  intercept(provider, "config", (config) => {
    const before = provider.options.cleanCacheThrottle;
    config();
    const changed = provider.options.cleanCacheThrottle !== before;
    if (changed && Date.now() < openUntil) flag("new throttle in a window");
  });
}

/** A spy for `runProgram`. `found` names the first known difference that the run brought on. */
export function spyOnKnownDifferences() {
  const flag = (name) => (spy.found ??= name);
  const cleansUnderWay = [];
  // The original gives a selector's functions its very `queryValue`, which tells whose read it is.
  const byQuery = new Map();
  const spy = {
    found: undefined,
    attempted: (query) => byQuery.get(query).attempted(),
    reached: (query, source) => byQuery.get(query).reached(source),
    watch(provider) {
      strayCountdown(provider, flag);
      dependencyCleans(provider, flag);
      throttleChanges(provider, flag);
      if (!isSelector(provider)) return;
      selectorCleans(provider, flag, cleansUnderWay);
      byQuery.set(provider.queryValue, restarts(provider, flag));
    },
  };
  return spy;
}
