import fc from "fast-check";
import fixture from "../fixtures/v1.json";
import { cleansChannel, decodeClean, encodeClean, entryKeys } from "./format";

const seeded = { seed: 1, numRuns: 1000 };
const text = fc.string({ unit: "binary" });
const address = fc.record({ id: text, keys: fc.array(text, { maxLength: 3 }) });

test("the keys, channel and message of version 1 are as its fixture has them", () => {
  const { prefix, id, keys, vary, entryKey, generationKeys, message } = fixture;
  expect(entryKeys(prefix, { id, keys }, vary)).toEqual({
    entry: entryKey,
    generations: generationKeys,
  });
  expect(cleansChannel(prefix)).toBe(fixture.channel);
  expect(decodeClean(message)).toEqual({ from: "c2VydmVyLTAx", id, keys });
  expect(encodeClean(decodeClean(message))).toBe(message);
});

test("whatever the id, an entry's keys have one hash tag, and it isn't empty", () => {
  const id = fc.string({ unit: fc.constantFrom("{", "}", "a", ":", " ", "\ud800"), minLength: 1 });
  const property = fc.property(id, fc.array(text), text, (id, keys, vary) => {
    const { entry, generations } = entryKeys("shop", { id, keys }, vary);
    const tags = [entry, ...generations].map((key) => /{([^}]*)}/.exec(key)[1]);
    return tags.every((tag) => tag && tag === tags[0]);
  });
  fc.assert(property, seeded);
});

test("addresses and variants that look alike have different keys", () => {
  const keys = [
    [{ id: "a b", keys: [] }, null],
    [{ id: "a_b", keys: [] }, null],
    [{ id: "a_b", keys: [] }, ""],
    [{ id: "a_b", keys: [] }, "null"],
    [{ id: "a_b", keys: [] }, "\ud800"],
    [{ id: "a_b", keys: [] }, "\ud801"],
    [{ id: "a_b", keys: ["x", "y"] }, null],
    [{ id: "a_b", keys: ["x,y"] }, null],
  ].map(([address, vary]) => entryKeys("shop", address, vary).entry);
  expect(new Set(keys).size).toBe(keys.length);
});

test("any address comes through a message unchanged", () => {
  const property = fc.property(address, (address) => {
    const sent = Buffer.from(encodeClean({ ...address, from: "me" })).toString();
    expect(decodeClean(sent)).toEqual({ ...address, from: "me" });
  });
  fc.assert(property, seeded);
});

test("a damaged message is refused, or else is whole", () => {
  const field = fc.constantFrom("version", "from", "id", "keys", "__proto__");
  const damaged = fc.oneof(
    text,
    fc.json(),
    fc
      .tuple(field, fc.jsonValue())
      .map(([name, value]) => JSON.stringify({ ...JSON.parse(fixture.message), [name]: value })),
    fc
      .tuple(fc.nat(fixture.message.length), fc.nat(3), fc.string({ maxLength: 2 }))
      .map(
        ([at, cut, put]) => fixture.message.slice(0, at) + put + fixture.message.slice(at + cut),
      ),
  );
  const outcomes = new Set();
  const property = fc.property(damaged, (message) => {
    let decoded;
    try {
      decoded = decodeClean(message);
    } catch {
      return void outcomes.add("refused");
    }
    outcomes.add("whole");
    expect(JSON.parse(message).version).toBe(1);
    expect(Array.isArray(decoded.keys)).toBe(true);
    for (const part of [decoded.from, decoded.id, ...decoded.keys])
      expect(typeof part).toBe("string");
  });
  fc.assert(property, { ...seeded, numRuns: 5000 });
  expect(outcomes.size).toBe(2);
});
