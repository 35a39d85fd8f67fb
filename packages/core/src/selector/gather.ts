/** `Promise.all`, with no promise for the results that are at hand already. */
export function gather(results: unknown[]): unknown {
  const waits: Promise<unknown>[] = [];
  results.forEach((result, at) => {
    if (result instanceof Promise) waits.push(result.then((value) => (results[at] = value)));
  });
  return waits.length ? Promise.all(waits).then(() => results) : results;
}
