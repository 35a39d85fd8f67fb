/** @jest-environment jsdom */
import { useView } from "@headwater/state/react";
import { renderHook } from "@testing-library/react";

class Point {
  x = 1;
}
const bare = (object) => Object.assign(Object.create(null), object);

function entries(first, second) {
  const initialize = jest.fn();
  const useParams = ({ params }) => useView({ initialize }, params);
  renderHook(useParams, { initialProps: { params: first } }).rerender({ params: second });
  return initialize.mock.calls.length;
}

test.each([
  ["NaN", NaN, NaN],
  ["invalid dates", new Date(NaN), new Date(NaN)],
  ["equal Maps", new Map([[1, { a: 1 }]]), new Map([[1, { a: 1 }]])],
  ["an object, and one with no prototype", { a: 1 }, bare({ a: 1 })],
])("useView stays entered between %s", (_, first, second) => {
  expect(entries(first, second)).toBe(1);
});

test.each([
  ["a list and an object", [], {}],
  ["a list and a Set", [1], new Set([1])],
  ["null and an object", null, {}],
  ["two functions", () => {}, () => {}],
  ["two instances of a class", new Point(), new Point()],
  ["an object and an instance", { x: 1 }, new Point()],
  ["an instance and an object", new Point(), { x: 1 }],
  ["Maps with other values", new Map([[1, 1]]), new Map([[1, 2]])],
  ["two WeakMaps", new WeakMap(), new WeakMap()],
  ["an object, and one with a key more", { a: 1 }, { a: 1, b: 2 }],
  ["objects with other keys for undefined", { a: undefined }, { b: undefined }],
])("useView enters again between %s", (_, first, second) => {
  expect(entries(first, second)).toBe(2);
});

test("a view may have only terminate", () => {
  const terminate = jest.fn();
  renderHook(() => useView({ terminate }, 7)).unmount();
  expect(terminate.mock.calls).toEqual([[7]]);
});
