import { createScope, requireScopes } from "@headwater/core";
import { codeOf, makeCart } from "../../test/fixtures";

test("after requireScopes, modules may still declare, but only a scope reads and writes", () => {
  requireScopes();
  const cart = makeCart().addInitial({ theme: "light" });
  cart.addReducer((n = 0) => n, "n", { at: "n" });
  const theme = cart.at("theme");
  for (const use of [
    cart.get,
    cart.actions.empty,
    theme.clear,
    () => cart.publish({ type: "a" }),
  ]) {
    expect(codeOf(use)).toBe("SCOPE_REQUIRED");
  }
  const scope = createScope();
  scope.get(theme).set("dark");
  expect(scope.get(cart).get()).toMatchObject({ theme: "dark", n: 0 });
});
