import { mayBeReceipts, mergeReceipts, withReceipt } from "./receipts";

const of = (object) => new Map(Object.entries(object));
const run = (from, length) => new Map(Array.from({ length }, (_, n) => [`e${from + n}`, from + n]));

test("receipts are numbered in order, and the last 16 are kept", () => {
  expect(withReceipt(withReceipt(undefined, "b"), "a")).toEqual(of({ b: 1, a: 2 }));
  expect(withReceipt(run(1, 16), "e17")).toEqual(run(2, 16));
});

test("a merge has the receipts of both, each with its higher number", () => {
  expect(mergeReceipts(of({ a: 1, b: 5 }), of({ a: 2, b: 3, c: 1 }))).toEqual(
    of({ a: 2, b: 5, c: 1 }),
  );
  expect(mergeReceipts(undefined, of({ a: 1 }))).toEqual(of({ a: 1 }));
  expect(mergeReceipts(run(5, 16), of({ e1: 1, e21: 21 }))).toEqual(run(6, 16));
});

test.each([[undefined], [run(5, 16)], [run(1, 4)]])(
  "a merge that adds nothing gives ours (%#)",
  (theirs) => {
    const ours = run(5, 16);
    expect(mergeReceipts(ours, theirs)).toBe(ours);
  },
);

test("of two receipts with one number, both tabs keep the same", () => {
  const [a, b] = ["a", "b"].map((id) => new Map([...run(2, 15), [id, 1]]));
  expect([mergeReceipts(a, b), mergeReceipts(b, a)]).toEqual([a, a]);
});

test("only a Map of up to 16 ids with whole numbers passes for receipts", () => {
  expect([undefined, run(1, 16)].map(mayBeReceipts)).toEqual([true, true]);
  const damaged = [null, [], run(1, 17), new Map([[1, 1]]), of({ a: 1, b: 1.5 })];
  expect(damaged.filter(mayBeReceipts)).toEqual([]);
});
