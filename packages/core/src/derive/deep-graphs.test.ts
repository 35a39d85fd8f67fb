import { derive } from "@headwater/core";
import { initialStateOf } from "@headwater/core/binding";
import { createState } from "@headwater/state";
import { isolateTests, shown } from "../../test/support/manual";

isolateTests();

const addOne = (get, below) => get(below) + 1;

/** Stacks derives on a provider, and returns the top one. */
function chain(bottom, length, step = addOne) {
  let top = bottom;
  for (let level = 0; level < length; level++) {
    const below = top;
    top = derive(({ get }) => step(get, below));
  }
  return top;
}

function addOneOrGiveUp(get, below) {
  try {
    return get(below) + 1;
  } catch {
    return NaN;
  }
}

describe.each([
  ["its state", 450, (provider) => provider.state],
  ["its state for a first render", 250, initialStateOf],
])("a long chain that is asked for %s", (_, length, look) => {
  test("gives its result, and calls no function more than twice", () => {
    const calls = new Map();
    const top = chain(createState({ initial: 0 }), length, (get, below) => {
      calls.set(below, (calls.get(below) ?? 0) + 1);
      return get(below) + 1;
    });
    expect(look(top)).toEqual({ loaded: true, loading: false, error: null, data: length });
    expect(Math.max(...calls.values())).toBeLessThanOrEqual(2);
  });

  test("gives the same result if its functions catch whatever get throws", () => {
    expect(look(chain(createState({ initial: 0 }), length, addOneOrGiveUp)).data).toBe(length);
  });

  test("gives its result when it is too long for the stack", () => {
    expect(look(chain(createState({ initial: 0 }), 2000)).data).toBe(2000);
  });

  test("gives the result of each branch when two are joined", () => {
    const branches = [0, 1000].map((initial) => chain(createState({ initial }), length / 2 + 1));
    const both = derive(({ get }) => get(branches));
    expect(look(both).data).toEqual([length / 2 + 1, length / 2 + 1001]);
  });

  test("fails with CYCLE if it leads back to its top", () => {
    const top = chain(
      derive(({ get }) => get(top)),
      length,
    );
    expect(look(top)).toMatchObject({ loaded: false, error: { code: "CYCLE" } });
  });
});

test("the first look at a chain 200 deep calls each function once", () => {
  const step = jest.fn(addOne);
  expect(chain(createState({ initial: 0 }), 200, step).state.data).toBe(200);
  expect(step).toHaveBeenCalledTimes(200);
});

test("a first render calls each function once, however many derives stand side by side", () => {
  const fn = jest.fn(({ query }) => query);
  const row = derive(fn);
  const rows = Array.from({ length: 150 }, (_, at) => row.query(at + 1));
  const total = jest.fn(({ get }) => get(rows).length);
  expect(initialStateOf(derive(total)).data).toBe(150);
  expect([fn.mock.calls.length, total.mock.calls.length]).toEqual([150, 1]);
});

test("a change goes up a long chain with one call of each function", () => {
  const [bottom, step] = [createState({ initial: 0 }), jest.fn(addOne)];
  const rate = createState({ initial: 0 });
  const seen = shown(chain(bottom, 250, (get, below) => step(get, below) + get(rate)));
  step.mockClear();
  rate.setData(1);
  expect(seen).toEqual([250, 500]);
  expect(step).toHaveBeenCalledTimes(250);
});

test("a long chain whose levels first ask for another source follows that source", () => {
  const rate = createState({ initial: 1 });
  const seen = shown(chain(rate, 250, (get, below) => get(rate) + get(below)));
  rate.setData(2);
  expect(seen).toEqual([251, 502]);
});
