import { startServer } from "@headwater/mocks";

/** What a client meets in 40 requests, and what the server says that it did. */
async function meet(rate, seed) {
  const server = await startServer();
  server.define("GET /", () => ({ json: "whole" }));
  const { counts } = server.misbehave({ rate, seed });
  const met = [];
  for (let n = 0; n < 40; n++) {
    const { stalled } = counts;
    const leaving = new AbortController();
    const outcome = fetch(server.url, { signal: leaving.signal }).then(
      (response) => (response.ok ? response.json().catch(() => "truncated") : response.status),
      () => (leaving.signal.aborted ? "stalled" : "dropped"),
    );
    await server.received("/", n + 1);
    if (counts.stalled > stalled) leaving.abort();
    met.push(await outcome);
  }
  await server.close();
  return { met, counts };
}

test("a client meets each fault as often as it was counted", async () => {
  const { met, counts } = await meet(0.8, 1);
  const times = (outcome) => met.filter((each) => each === outcome).length;
  expect(counts).toEqual({
    dropped: times("dropped"),
    stalled: times("stalled"),
    truncated: times("truncated"),
    limited: times(429),
    spared: times("whole"),
  });
  expect(Object.values(counts)).not.toContain(0);
});

test("the seed decides the order of the faults", async () => {
  const [first, again, other] = await Promise.all([meet(0.5, 1), meet(0.5, 1), meet(0.5, 2)]);
  expect(again.met).toEqual(first.met);
  expect(other.met).not.toEqual(first.met);
});
