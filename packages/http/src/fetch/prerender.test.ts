// With `cacheComponents`, Next fails a build that reads the date, or a random number, before I/O.
import { batch, createScope, derive, ensure, origin, paginate } from "@headwater/core";
import { providers, select, Selector } from "@headwater/core";
import { Fetch } from "@headwater/http";

afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
});

test.each([
  ["an origin", (io) => origin(io, { staleTime: 1000, cacheTime: 1000 })],
  ["a child", (io) => origin(io).query({ id: 1 })],
  ["a select", (io, source = origin(io)) => select(({ get }) => get(source))],
  ["a Selector", (io) => new Selector(origin(io), (_query, data) => data)],
  ["a derive", (io, source = origin(io)) => derive(({ get }) => get(source))],
  ["a feed", (io) => paginate(origin(io), { next: () => undefined })],
  ["a batch", (io) => batch(async () => [await io()]).query({ id: 1 })],
  ["a Fetch", (io) => new Fetch({ url: "/x", timeout: 5000, fetch: io })],
])("%s is declared and read with no look at the date before its I/O", async (_, declare) => {
  const looks = [jest.spyOn(Date, "now"), jest.spyOn(Math, "random")];
  let early;
  const io = async () => {
    early = looks.map((spy) => spy.mock.calls.length);
    return Response.json(1);
  };
  const scope = createScope();
  await ensure(scope.get(declare(io)));
  scope.dispose();
  expect(early).toEqual([0, 0]);
});
