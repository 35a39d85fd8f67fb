const isEven = (results) => JSON.stringify(results).length % 2 === 0;

/**
 * Turns a generated form into a real dependency of `library`'s selectors.
 * `pick(n)` is a provider that existed before the selector, so there are no cycles.
 * `spy.reached(query, provider)`, if given, is told of each provider that a read comes to.
 */
export function buildDependency(library, form, pick, spy, within = {}) {
  const build = (inner, more = {}) =>
    buildDependency(library, inner, pick, spy, { ...within, ...more });
  const spied = (provider) =>
    spy ? (query) => (spy.reached(query, provider), provider) : provider;
  switch (form.kind) {
    case "provider":
      return spied(pick(form.target));
    case "queried": {
      const source = pick(form.target);
      return (query) => spied(source.query(query));
    }
    case "value":
      return form.value;
    case "throw":
      // Mended fault: the original's catchDependency misses a synchronous throw.
      // And in an array, such a throw leaves its earlier items' failures unhandled.
      if (within.catch || within.array) return () => Promise.reject("thrown");
      return () => {
        throw "thrown";
      };
    case "function": {
      const inner = build(form.inner);
      return () => inner;
    }
    case "branch": {
      const [even, odd] = [build(form.even), build(form.odd)];
      return (_query, ...results) => (isEven(results) ? even : odd);
    }
    case "promise": {
      const inner = build(form.inner);
      return () => Promise.resolve(inner);
    }
    case "array":
      return form.items.map((item) => build(item, { array: true }));
    case "catch": {
      // Mended fault: the original's outer catchDependency misses an inner one's failure.
      if (within.catch) return build(form.inner);
      const fallback = build(form.fallback);
      return library.catchDependency(build(form.inner, { catch: true }), () => fallback);
    }
  }
}
