import { shareCache } from "./index";

const client = { isOpen: true, duplicate() {}, sendCommand() {} };

test.each([
  [undefined, "a client from createClient"],
  [{ client: "redis://127.0.0.1", tags: "a" }, "a client from createClient"],
  [{ client: { ...client, isOpen: false }, tags: "a" }, "connect()"],
  [{ client }, "tags"],
  [{ client, tags: [] }, "tags"],
  [{ client, tags: "a", prefix: "{shop}" }, "no braces"],
  [{ client, tags: "a", vary: "user" }, "vary to be a function"],
  [{ client, tags: "a", ttl: "60" }, "ttl to be a number"],
  [{ client, tags: "a", lockTtl: 0 }, "lockTtl to be a number"],
  [{ client, tags: "a", timeout: NaN }, "timeout to be a number"],
])("bad options are refused with their cause (%#)", async (options, cause) => {
  const error = { code: "INVALID_OPTIONS", message: expect.stringContaining(cause) };
  await expect(shareCache(options)).rejects.toMatchObject(error);
});
