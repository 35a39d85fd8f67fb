// #region serializer
import { addSerializer } from "@headwater/core";
import { Fetch } from "@headwater/http";

export class Money {
  constructor(readonly cents: bigint) {}
}

addSerializer("Money", {
  test: (value) => value instanceof Money,
  encode: (money) => money.cents,
  decode: (cents) => new Money(cents),
});

export const balance = new Fetch({
  id: "balance",
  url: "/api/balance",
  parse: (body) => new Money(BigInt((body as { cents: string }).cents)),
});
// #endregion
