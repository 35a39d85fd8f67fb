import { defaultScope, origin } from "@headwater/core";

test("a second copy of the package finds the engine and the brands under fixed names", () => {
  const provider = origin(() => 1);
  expect(globalThis[Symbol.for("headwater.engine")]().defaultScope).toBe(defaultScope);
  expect(provider[Symbol.for("headwater.cell")]).toBeDefined();
  expect(provider.constructor[Symbol.for("headwater.shares")]).toBe(provider.constructor);
});
