// What Data Provider 4 promises of groups is tested in test/contract.
import { createScope, Provider, providers, write } from "@headwater/core";
import { collect, isolateTests } from "../../test/support/manual";

isolateTests();

const ids = (group) => group.elements.map(({ id }) => id);

test("getById finds a child, though its root's id or its query has brackets", () => {
  const root = new Provider({ id: "f(x)" });
  const [child] = ["(", "other"].map((text) => root.query({ text }));
  expect(ids(providers.getById(child.id))).toEqual([child.id]);
  expect(providers.getById("nobody({})").size).toBe(0);
});

test("a tag's group has only the members of a family that have the tag", () => {
  class Tagged extends Provider {
    get baseTags() {
      return this.queryValue.tag;
    }
  }
  const root = new Tagged();
  const child = root.query({ tag: "t" });
  expect(ids(providers.getByTag("t"))).toEqual([child.id]);
});

test("a provider may have a tag that no group has been asked for", () => {
  const error = jest.spyOn(console, "error");
  const group = providers.getByTag("known");
  new Provider({ id: "both", tags: ["other", "known"] });
  expect(ids(group)).toEqual(["both"]);
  expect(error).not.toHaveBeenCalled();
});

test("a write cleans the providers of a tag in the order of their creation", async () => {
  const cleaned = [];
  class Tagged extends Provider {
    get baseTags() {
      return this.queryValue.tag;
    }
  }
  const [first, second] = [new Tagged(), new Tagged()];
  [first, second, first].forEach((root, at) =>
    root.query({ tag: "t", at }).on("cleanCache", () => cleaned.push(at)),
  );
  await write(() => {}, { cleans: ["t"] });
  expect(cleaned).toEqual([0, 1, 2]);
});

test("a tag keeps no provider in memory once providers.clear() has freed its id", async () => {
  const old = new WeakRef(new Provider({ id: "reused", tags: "t" }));
  expect(providers.getByTag("t").size).toBe(1);
  providers.clear();
  new Provider({ id: "reused" });
  await collect(2);
  expect(old.deref()).toBeUndefined();
});

test("groups made after providers.clear() lack the providers from before", () => {
  new Provider({ id: "old", tags: "t" });
  providers.clear();
  expect([providers.getByTag("t").size, providers.getById("old").size]).toEqual([0, 0]);
});

test("a new provider is announced and configured once, however many groups are in use", () => {
  const configured = jest.fn();
  class Counting extends Provider {
    configMethod() {
      configured();
    }
  }
  const [scope, original, listener] = [createScope(), new Counting({ tags: "t" }), jest.fn()];
  configured.mockClear();
  scope.providers.onNewProvider(listener);
  scope.providers.getByTag("t");
  scope.get(original);
  expect([listener.mock.calls.length, configured.mock.calls.length]).toEqual([1, 1]);
});

test("a group's config keeps no child from being released, unlike the child's own", async () => {
  const root = new Provider({ id: "root", maxEntries: 0 });
  root.query({ by: "group" });
  root.query({ by: "itself" }).config({ own: true });
  providers.config({ shared: true });
  await collect();
  expect(root.children.map(({ queryValue }) => queryValue.by)).toEqual(["itself"]);
  expect(createScope().get(root.children[0]).options.own).toBe(true);
});

test("reset empties its scope's providers and returns the group", () => {
  const provider = new Provider();
  provider.setData(1);
  expect(providers.reset()).toBe(providers);
  expect(provider.state.data).toBeUndefined();
});

test("call doesn't warn of a missing method in production", () => {
  const warn = jest.spyOn(console, "warn");
  jest.replaceProperty(process, "env", { NODE_ENV: "production" });
  new Provider();
  expect(providers.call("missing")).toEqual([undefined]);
  expect(warn).not.toHaveBeenCalled();
});
