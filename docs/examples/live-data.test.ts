import { eventually, streamServer } from "../../packages/live/test/stream-server";
import { portfolioValue } from "./live-data";

test("the value follows the prices while it has a subscriber", async () => {
  const server = await streamServer();
  const value = portfolioValue(server.url, { TEA: 2, INK: 10 });
  const stop = value.subscribe(() => {});
  try {
    await eventually(() => expect(value.state.data).toBe(0));
    server.publish({ symbol: "TEA", price: 5 }, { symbol: "INK", price: 3 });
    await eventually(() => expect(value.state.data).toBe(40));
  } finally {
    stop();
    await eventually(() => expect(server.open()).toBe(0)).finally(server.stop);
  }
});
