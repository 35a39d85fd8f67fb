import { origin } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";
import { Memory } from "@headwater/memory";

await checkOrigin(({ id }) => {
  const provider = new Memory({ id, initialState: { data: { a: 1, b: 2 } } });
  return {
    provider,
    queries: [{ prop: "a" }, { prop: "b" }],
    change: (scope) => scope.get(provider).query({ prop: "a" }).update(3),
  };
});

const words = origin(({ query }: { query: { lang: string } }) => query.lang);
await checkOrigin(() => ({
  provider: words,
  queries: [{ lang: "en" }, { lang: "fr" }],
  change() {},
}));
// @ts-expect-error It takes two queries.
await checkOrigin(() => ({ provider: words, queries: [{ lang: "en" }], change() {} }));
// @ts-expect-error These aren't its queries.
await checkOrigin(() => ({ provider: words, queries: [{ lang: 1 }, { lang: 2 }], change() {} }));
