import { addPlugin, createScope, defaultScope } from "@headwater/core";

function resetsHeard(scope?) {
  const plugin = { reset: jest.fn() };
  const remove = addPlugin(plugin, scope);
  const count = (...scopes) => {
    plugin.reset.mockClear();
    scopes.forEach((each) => each.reset());
    return plugin.reset.mock.calls.length;
  };
  return { plugin, remove, count };
}

test("a plugin for all scopes is in those present and to come, until it is removed", () => {
  const before = createScope();
  const { remove, count } = resetsHeard();
  const after = createScope();
  expect(count(defaultScope, before, after)).toBe(3);
  remove();
  expect(count(defaultScope, before, after, createScope())).toBe(0);
});

test("a plugin for one scope is in no other, and leaves without its neighbours", () => {
  const scope = createScope();
  const [leaving, staying] = [resetsHeard(scope), resetsHeard(scope)];
  expect([leaving.count(scope), leaving.count(defaultScope, createScope())]).toEqual([1, 0]);
  leaving.remove();
  expect([leaving.count(scope), staying.count(scope)]).toEqual([0, 1]);
});

test("removing a plugin from one scope leaves it for the scopes to come", () => {
  const { plugin, remove, count } = resetsHeard();
  addPlugin(plugin, createScope())();
  expect(count(createScope())).toBe(1);
  remove();
});
