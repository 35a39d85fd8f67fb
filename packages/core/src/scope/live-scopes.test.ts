import { createScope, defaultScope } from "@headwater/core";
import { liveScopes } from "@headwater/core/addon";
import { collectOnce, isolateTests } from "../../test/support/manual";

isolateTests();

test("a scope that was dropped without being disposed of leaves the list", async () => {
  const kept = createScope();
  createScope();
  await collectOnce();
  expect(liveScopes().map((scope) => [defaultScope, kept].indexOf(scope))).toEqual([0, 1]);
  kept.dispose();
});

test("a server that never disposes of its scopes doesn't keep a reference for each", async () => {
  const Real = WeakRef;
  const references = [];
  globalThis.WeakRef = class extends Real {
    constructor(target) {
      super(target);
      references.push(new Real(this));
    }
  };
  createScope();
  globalThis.WeakRef = Real;
  await collectOnce();
  for (let request = 0; request < 1100; request++) createScope();
  await collectOnce();
  expect(references.map((reference) => reference.deref())).toEqual([undefined]);
});
