import { CacheKeys, isRoot, isWithin, readTime } from "./cache-format";

const keys = new CacheKeys("a/b%", 3);
const PREFIX = "headwater/cache/a%2Fb%25/";

test.each([
  ["cleared", { kind: "cleared" }],
  ['1/12/["a"]', { kind: "entry", version: 12, address: '["a"]' }],
  ['1/cleaned/["a/\u2028"]', { kind: "cleaned", address: '["a/\u2028"]' }],
  [
    "state/1/c%2Fd%25/12/34/x",
    { kind: "state", id: "c/d%", address: '["c/d%"]', version: 12, span: 34 },
  ],
])("the key %p is understood", (rest, parsed) => {
  expect(keys.parse(PREFIX + rest)).toEqual(parsed);
});

test.each([
  "scanned",
  "2/1/[]",
  "11/1/[]",
  "x1/1/[]",
  "1/x/[]",
  "state/2/c/1/0/x",
  "state/1/c/d/1/0/x",
])("the key %p is another release's", (rest) => {
  expect(keys.parse(PREFIX + rest)).toEqual({ kind: "foreign" });
});

test("a store's new keys differ even if chance repeats itself", () => {
  const random = jest.spyOn(Math, "random").mockReturnValue(0.5);
  const made = [keys.newState("c/d", 2), keys.newState("c/d", 2)];
  random.mockRestore();
  expect(made).toEqual([1, 2].map((n) => `${PREFIX}state/1/c%2Fd/3/2/i-${n}`));
});

test("an entry is covered by its own mark, its ancestors' and its cover's", () => {
  const marks = ['["a"]', '["a","1"]', '["b"]'].map((address) => `${PREFIX}1/cleaned/${address}`);
  expect(keys.covering({ id: "a", keys: ["1"], cover: '["b"]' })).toEqual(marks);
  expect(keys.covering({ id: "a", keys: ["1"] })).toEqual(marks.slice(0, 2));
});

test("an address is within itself and its ancestors only", () => {
  const addresses = ['["a"]', '["a","1"]', '["a","1","2"]', '["a","12"]', '["ab"]'];
  expect(addresses.filter((each) => isWithin(each, '["a","1"]'))).toEqual(addresses.slice(1, 3));
});

test("a root's address is told from a child's, whatever its id holds", () => {
  const roots = ["books", 'a","b', "a\\"].map((id) => JSON.stringify([id]));
  expect([...roots, '["a","b"]', 'x["a"]', '["a"]x'].filter(isRoot)).toEqual(roots);
});

test("a mark that isn't a time covers everything", () => {
  expect(["12", "x12", "12x", "1".repeat(16), 12].map(readTime)).toEqual([
    12,
    ...Array(4).fill(Infinity),
  ]);
});
