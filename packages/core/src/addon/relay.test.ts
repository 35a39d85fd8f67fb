import { addPlugin, createScope, origin, Provider } from "@headwater/core";
import { coverOf, relayOf } from "@headwater/core/addon";

/** An origin whose reads a plugin answers with `cached`, unless that fails the relay's check. */
function behindCache(cached, options?) {
  const scope = createScope();
  const read = (provider, next) =>
    relayOf(provider)
      .check(cached)
      .then(() => cached, next);
  addPlugin({ read }, scope);
  return scope.get(origin(() => "fetched", options));
}

function shout(text) {
  return text.toUpperCase();
}

test("data that passes the check is parsed only once", async () => {
  const parse = jest.fn(shout);
  expect(await behindCache("cached", { parse }).read()).toBe("CACHED");
  expect(parse).toHaveBeenCalledTimes(1);
});

test("data that the provider's parse refuses fails the check", async () => {
  expect(await behindCache(404, { parse: shout }).read()).toBe("FETCHED");
});

test("any data passes the check of a provider with no parse", async () => {
  expect(await behindCache(404).read()).toBe(404);
});

test("a provider has a cover only if its class names one", () => {
  class Covered extends Provider {
    "~cover"() {
      return this.parent.query({ all: true });
    }
  }
  const books = new Covered();
  expect(coverOf(books.query({ id: 1 }))).toBe(books.query({ all: true }));
  expect(coverOf(new Provider())).toBeUndefined();
});
