import { Writable } from "node:stream";
import { createScope, origin, requireScopes } from "@headwater/core";
import { DataScope, Hydrate, useSuspenseData } from "@headwater/react";
import { usePath, useStore, useUiState } from "@headwater/state/react";
import { Suspense } from "react";
import { renderToPipeableStream } from "react-dom/server";
import { deferred, makeCart } from "../../test/fixtures";

test("50 streamed renders at once each show their own store", async () => {
  requireScopes();
  const cart = makeCart();
  const slow = origin(({ context }) => context.gate.promise, { id: "slow" });
  function Page() {
    useSuspenseData(slow);
    const parts = [
      useStore(cart).items[0],
      usePath(cart, "items.1")[0],
      useUiState("a", "b", "ui").value,
    ];
    return <p>{parts.join()}</p>;
  }

  const gates = Array.from({ length: 50 }, deferred);
  const pages = gates.map(async (gate, at) => {
    const scope = createScope({ context: { gate } });
    scope.get(cart).actions.add(`user-${at}`);
    await scope.get(cart).run(async ({ actions }) => actions.add(await `item-${at}`));
    let html = "";
    await new Promise((resolve, reject) => {
      const sink = new Writable({ write: (chunk, _, next) => ((html += chunk), next()) }).on(
        "finish",
        resolve,
      );
      const { pipe } = renderToPipeableStream(
        <DataScope value={scope}>
          <Hydrate snapshot={scope.dehydrate()}>
            <main>
              <Suspense fallback="…">
                <Page />
              </Suspense>
            </main>
          </Hydrate>
        </DataScope>,
        {
          onError: reject,
          onShellReady() {
            pipe(sink);
            // Only once all are under way do they finish, the last one first.
            if (at === gates.length - 1) gates.toReversed().forEach((each) => each.resolve(1));
          },
        },
      );
    });
    scope.dispose();
    return /<p>(.*)<\/p>/.exec(html)[1];
  });
  expect(await Promise.all(pages)).toEqual(gates.map((_, at) => `user-${at},item-${at},ui`));
});
