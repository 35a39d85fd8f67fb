import { createScope } from "@headwater/core";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

test("a child's twin doesn't take over the listeners of its original", async () => {
  const child = served(({ id }) => `book ${id}`).provider.query({ id: 1 });
  const onSuccess = jest.fn();
  child.on("readSuccess", onSuccess);
  const scope = createScope();
  expect(await scope.get(child).read()).toBe("book 1");
  expect(onSuccess).not.toHaveBeenCalled();
  scope.dispose();
});
