import { derive } from "@headwater/core";
import { firstStateFrom, initialStateOf } from "@headwater/core/binding";
import { Memory } from "@headwater/memory";
import { createState } from "@headwater/state";
import { isolateTests, manual } from "../../test/support/manual";

isolateTests();

const BLANK = { loaded: false, loading: false, error: null, data: undefined };
const settled = (data) => ({ ...BLANK, loaded: true, data });

test("a derive is worked out from the states that were sent, and its own state is left alone", () => {
  const { provider, calls } = manual();
  provider.setData(1);
  const double = derive(({ get }) => get(provider) * 2);
  const label = derive(({ get }) => `${get(double)} books`);
  const sent = (source) => (source === provider ? settled(5) : undefined);
  expect(firstStateFrom(label, sent)).toEqual(settled("10 books"));
  expect([label.state.data, calls.length]).toEqual(["2 books", 0]);
});

test("it has no initial data if a source has none, whatever has loaded since", () => {
  const { provider } = manual();
  provider.setData(1);
  expect(initialStateOf(derive(({ get }) => get(provider)))).toEqual(BLANK);
});

test("it takes the initial value of a Memory that was never read", () => {
  const filter = new Memory({ initialState: { data: { text: "a" } } });
  expect(initialStateOf(derive(({ get }) => get(filter).text))).toEqual(settled("a"));
});

test("get.state gives the initial state of a source, or of a derive over it", () => {
  const { provider } = manual();
  provider.setData(1);
  const copy = derive(({ get }) => get(provider));
  const both = derive(({ get }) => [get.state(provider), get.state(copy)]);
  expect(initialStateOf(both).data).toEqual([BLANK, BLANK]);
});

test("what a function throws is the error of its derive, and of those over it", () => {
  const error = new Error("broken");
  const broken = derive(() => {
    throw error;
  });
  expect(initialStateOf(broken)).toEqual({ ...BLANK, error });
  expect(initialStateOf(derive(({ get }) => get(broken)))).toEqual({ ...BLANK, error });
});

test("a derive that two paths lead to is worked out once", () => {
  const fn = jest.fn(() => 2);
  const shared = derive(fn);
  const sides = [1, 10].map((by) => derive(({ get }) => get(shared) * by));
  expect(initialStateOf(derive(({ get }) => get(sides))).data).toEqual([2, 20]);
  expect(fn).toHaveBeenCalledTimes(1);
});

test("a cycle is an error that names the derive", () => {
  const loop = derive(({ get }) => get(loop), { id: "loop" });
  const { error } = initialStateOf(loop);
  expect(error.code).toBe("CYCLE");
  expect(error.message).toContain("loop → loop");
});

test("a function that looks at its own derive's state still gets the initial data", () => {
  const count = createState({ initial: 1 });
  count.setData(5);
  const logged = [];
  const double = derive(({ get }) => {
    logged.push(double.state.data);
    return get(count) * 2;
  });
  expect(initialStateOf(double)).toEqual(settled(2));
  expect(logged).toContain(10);
});
