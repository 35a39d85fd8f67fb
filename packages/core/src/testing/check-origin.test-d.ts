import { origin } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";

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
