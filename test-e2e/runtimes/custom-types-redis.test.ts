import { addSerializer, createScope, origin } from "@headwater/core";
import { shareCache } from "@headwater/redis";
import { createClient } from "redis";
import { describeWithRedis, eventually, startRedis } from "../support/redis";

class Money {
  constructor(readonly text) {}
}

describeWithRedis("a class with a serializer", () => {
  let redis, client, shared;
  const errors = [];

  beforeAll(async () => {
    redis = await startRedis(false);
    client = await createClient(redis.options).connect();
    const onError = (error) => errors.push(error);
    shared = await shareCache({
      client,
      prefix: "money",
      tags: "public",
      timeout: 10_000,
      onError,
    });
  });
  afterAll(async () => {
    await shared?.close();
    client?.destroy();
    await redis?.stop();
  });

  test("crosses Redis, and a server that can't decode it fetches for itself", async () => {
    const add = (decode) =>
      addSerializer("Money", {
        test: (value) => value instanceof Money,
        encode: (money) => money.text,
        decode,
      });
    const fetcher = jest.fn(() => new Money("5"));
    const price = origin(fetcher, { id: "price", tags: "public" });
    const read = () => createScope().get(price).read();

    const decode = jest.fn((text) => new Money(text));
    add(decode);
    await read();
    await eventually(async () => {
      expect(await read()).toStrictEqual(new Money("5"));
      expect(decode).toHaveBeenCalled();
    });
    expect([fetcher.mock.calls.length, errors]).toEqual([1, []]);

    add(() => JSON.parse("{"));
    await eventually(async () => {
      expect(await read()).toStrictEqual(new Money("5"));
      expect(errors[0]).toMatchObject({ code: "REDIS_INVALID", cause: { code: "DECODE_FAILED" } });
    });
  });
});
