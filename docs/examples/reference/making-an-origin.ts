// #region at-hand
import { Provider } from "@headwater/core";
import { DEVICE_TAG, readsAtOnce } from "@headwater/core/addon";
// #endregion
// #region conformance
import { checkOrigin } from "@headwater/core/testing";
// #endregion
import { addPlugin } from "@headwater/core";
import { GraphQL } from "../graphql-origin";

type Client = { close(): void };

declare function connect(url: string): Client;
declare const document: string;
declare function startMyServer(): Promise<{
  url: string;
  rename(id: number, title: string): void;
  close(): void;
}>;

export async function showUse() {
  // #region use
  const book = new GraphQL<{ book: { title: string } }, { id: number }>({
    id: "book",
    url: "/graphql",
    document: "query ($id: Int!) { book(id: $id) { title } }",
  });
  await book.query({ id: 1 }).read();
  // #endregion
}

export function showTrap() {
  // #region trap
  class Broken extends Provider<unknown, object, { url: string }> {
    client?: Client; // Becomes undefined, after configMethod has set it.
    override configMethod({ url }: { url: string }) {
      this.client = connect(url);
    }
  }
  // #endregion
}

export function showAtHand() {
  // #region at-hand
  class Locale extends Provider<{ language?: string }> {
    override get baseTags() {
      return [DEVICE_TAG, "locale"];
    }

    override readMethod() {
      return { language: globalThis.navigator?.language };
    }
  }
  readsAtOnce(Locale);
  // #endregion
}

export async function showPlugin() {
  // #region plugin
  const remove = addPlugin({
    async read(provider, next) {
      const began = performance.now();
      try {
        return await next();
      } finally {
        console.log(provider.id, performance.now() - began);
      }
    },
  });
  // #endregion
}

export async function showConformance() {
  // #region conformance
  await checkOrigin(async ({ id }) => {
    const server = await startMyServer();
    return {
      provider: new GraphQL({ id, url: server.url, document }),
      queries: [{ id: 1 }, { id: 2 }],
      change: () => server.rename(1, "Sanditon"),
      close: () => server.close(),
    };
  });
  // #endregion
}
