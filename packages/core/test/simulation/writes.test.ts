import { createScope, entity, origin, providers, select, write } from "@headwater/core";
import fc from "fast-check";
import { deferred, flush } from "../support/manual";

const steps = (...ops) =>
  fc.array(fc.record({ op: fc.constantFrom(...ops), at: fc.nat(9) }), {
    minLength: 5,
    maxLength: 40,
    size: "max",
  });

const OPS = ["write", "write", "apply", "apply", "reply", "reply", "refuse", "clean", "read"];
const NETWORK = ["serve", "serve", "deliver", "deliver"];
const settings = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 400) };

const take = (list, at) => list.splice(at % list.length, 1)[0];

/** A server that takes each request in at one moment, and whose answer arrives at a later one. */
class Network {
  reads = [];
  served = [];
  writes = [];
  applied = [];

  fetch(snapshot) {
    const call = { ...deferred(), snapshot };
    this.reads.push(call);
    return call.promise;
  }

  send(change) {
    const call = { ...deferred(), change };
    this.writes.push(call);
    return call.promise;
  }

  serve(at) {
    const call = take(this.reads, at);
    if (call) this.served.push({ ...call, data: structuredClone(call.snapshot()) });
  }

  deliver(at) {
    const call = take(this.served, at);
    call?.resolve(call.data);
  }

  apply(at) {
    const call = take(this.writes, at);
    call?.change();
    if (call) this.applied.push(call);
  }

  reply(at) {
    take(this.applied, at)?.resolve();
  }

  refuse(at) {
    take(this.writes, at)?.reject(new Error("refused"));
  }

  async drain() {
    while (this.reads.length + this.served.length + this.writes.length + this.applied.length) {
      for (const op of ["apply", "reply", "serve", "deliver"]) this[op](0);
      await flush();
    }
  }
}

afterEach(() => providers.clear());

test("a list shows each write that hasn't failed exactly once, and ends equal to the server", () =>
  fc.assert(
    fc.asyncProperty(steps(...OPS, ...NETWORK), async (schedule) => {
      const network = new Network();
      const server = ["first"];
      const scope = createScope();
      const list = scope.get(origin(() => network.fetch(() => server)));
      const count = scope.get(select(async ({ get }) => (await get(list)).length));
      /** The rows of every write that hasn't failed. */
      const expected = new Set(server);
      const screens = [];
      list.subscribe(({ data }) => screens.push(data));
      count.subscribe(() => {});
      await network.drain();

      let rows = 0;
      for (const { op, at } of schedule) {
        const before = new Set(expected);
        screens.length = 0;
        if (op === "write") {
          const row = `row ${rows++}`;
          expected.add(row);
          write(() => network.send(() => server.push(row)), {
            scope,
            optimistic: (edit) => edit(list, (data) => [...data, row]),
          }).catch(() => expected.delete(row));
        } else if (op === "clean") list.cleanCache();
        else if (op === "read") list.read();
        else network[op](at);
        await flush();

        expect(list.state.data.toSorted()).toEqual([...expected].sort());
        expect(count.state.data).toBe(expected.size);
        // Nor was there a screen in between that doubled a row or lost one for a moment.
        for (const screen of screens) {
          expect(new Set(screen).size).toBe(screen.length);
          for (const row of before) if (expected.has(row)) expect(screen).toContain(row);
        }
      }
      await network.drain();
      expect(list.state.data).toEqual(server);
      expect(list.meta).toMatchObject({ pendingWrites: 0, stale: false });
      scope.dispose();
    }),
    settings,
  ));

test("every place shows each edit of a record that hasn't failed exactly once", async () => {
  let network, server;
  const list = origin(() => network.fetch(() => [{ id: 2, votes: 0 }, server]));
  const detail = origin(() => network.fetch(() => ({ ...server, body: "text" })));
  const votes = select(async ({ get }) => (await get(list))[1].votes);
  const posts = entity({ key: (post) => post.id, in: [list, detail] });

  await fc.assert(
    fc.asyncProperty(steps(...OPS, ...NETWORK, "open"), async (schedule) => {
      network = new Network();
      server = { id: 1, votes: 0 };
      const scope = createScope();
      for (const provider of [list, votes]) scope.get(provider).subscribe(() => {});
      await network.drain();

      let expected = 0;
      for (const { op, at } of schedule) {
        const place = scope.get(at % 2 ? list : detail);
        if (op === "write") {
          expected++;
          write(() => network.send(() => server.votes++), {
            scope,
            optimistic: (edit) =>
              edit(posts.byId(1), (post) => ({ ...post, votes: post.votes + 1 })),
          }).catch(() => expected--);
        } else if (op === "open") scope.get(detail).subscribe(() => {});
        else if (op === "clean") place.cleanCache();
        else if (op === "read") place.read();
        else network[op](at);
        await flush();

        expect(scope.get(list).state.data[1].votes).toBe(expected);
        expect(scope.get(votes).state.data).toBe(expected);
        expect(scope.get(detail).state.data?.votes ?? expected).toBe(expected);
      }
      await network.drain();
      expect(scope.get(posts.byId(1)).state.data.votes).toBe(server.votes);
      expect(scope.get(list).state.data[1].votes).toBe(server.votes);
      scope.dispose();
    }),
    settings,
  );
});
