import { createScope, origin, select } from "@headwater/core";
import { flush, isolateTests, shown } from "../../test/support/manual";

isolateTests();

test("a subscribed selector shows hydrated data whose source is lacking, then reads", async () => {
  const source = origin(({ context }) => context.where, { id: "source" });
  const selector = select(({ get }) => get(source), { id: "selector" });
  const [server, browser] = ["server", "browser"].map((where) =>
    createScope({ context: { where } }),
  );
  jest.useFakeTimers();
  const seen = shown(browser.get(selector));
  await flush();
  jest.advanceTimersByTime(1);
  await server.get(selector).read();
  browser.hydrate(server.dehydrate({ filter: ({ id }) => id === "selector" }));
  await flush();
  expect(seen).toEqual([undefined, "browser", "server", "browser"]);
});
