import { SortedList } from "./sorted-list";

const item = (n) => (n === undefined ? undefined : { n });
function listOf(...numbers) {
  const list = new SortedList((a, b) => a.n - b.n);
  for (const n of numbers) list.replace(undefined, item(n));
  return list;
}
const _ = undefined;

test.each([
  ["adding at the end", _, 40, [10, 20, 30, 40], false],
  ["adding before the end", _, 25, [10, 20, 25, 30], true],
  ["removing the first", 10, _, [20, 30], false],
  ["removing another", 20, _, [10, 30], false],
  ["replacing the first in its place", 10, 5, [5, 20, 30], false],
  ["replacing one in its place", 20, 25, [10, 25, 30], false],
  ["replacing the last in its place", 30, 35, [10, 20, 35], false],
  ["moving one up", 20, 5, [5, 10, 30], true],
  ["moving one to the end", 10, 40, [20, 30, 40], true],
])(
  "%s keeps the order, and says whether that was disturbed",
  (_name, old, next, numbers, isMoved) => {
    const fromQueue = listOf(1, 10, 20, 30);
    fromQueue.replace(item(1), undefined);
    for (const list of [listOf(30, 10, 20), fromQueue]) {
      const { version } = list;
      expect(list.replace(item(old), item(next))).toBe(isMoved);
      expect(list.toArray()).toEqual(numbers.map(item));
      expect([list.size, list.first.n, list.version]).toEqual([
        numbers.length,
        numbers[0],
        version + 1,
      ]);
    }
  },
);

test("replacing nothing with nothing is no change", () => {
  const list = listOf(1);
  expect([list.replace(_, _), list.version, list.size]).toEqual([false, 1, 1]);
});
