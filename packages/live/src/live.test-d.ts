import { origin, type Provider } from "@headwater/core";
import { WebSocket } from "ws";
import { z } from "zod";
import { cleanOn, live, sse, webSocket } from "./index";

interface Tick {
  symbol: string;
  price: number;
}
type Prices = Record<string, number>;
const ticks = sse<Tick>("/prices");
const TickSchema = z.object({ symbol: z.string(), price: z.number() });

live(ticks) satisfies Provider<Tick>;
// @ts-expect-error The data is a tick.
live(ticks) satisfies Provider<string>;

live(ticks, {
  reduce: (all: Prices = {}, tick) => ({ ...all, [tick.symbol]: tick.price }),
}) satisfies Provider<Prices>;
live(ticks, { id: "prices", reduce: (all = {}, tick) => ({ ...all, [tick.symbol]: tick.price }) });
live(ticks, {
  initialState: { data: 0 },
  reduce: (sum, tick) => sum + tick.price,
}) satisfies Provider<number>;
// @ts-expect-error A tick has no such field.
live(ticks, { initialState: { data: 0 }, reduce: (sum, tick) => sum + tick.cost });

live(sse("/prices"), { parse: TickSchema }) satisfies Provider<Tick>;
live(sse("/prices"), {
  parse: TickSchema,
  reduce: (sum: number = 0, tick) => sum + tick.price,
}) satisfies Provider<number>;

live(async function* () {
  yield 1;
}) satisfies Provider<number>;

const room = live(
  webSocket<string, { room: string }>(({ query }) => `/${query.room}`, { WebSocket }),
);
room.query({ room: "lobby" });
// @ts-expect-error The query has no such key.
room.query({ hall: "lobby" });

const books = origin(() => ["Emma"]);
cleanOn(ticks, (tick) => [books, tick.price > 1 && "dear"], { onReconnect: books });
// @ts-expect-error A number is neither a provider nor a tag.
cleanOn(ticks, (tick) => tick.price);
