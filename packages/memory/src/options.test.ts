import { providers } from "@headwater/core";
import { Memory } from "@headwater/memory";

afterEach(() => (providers.clear(), jest.restoreAllMocks()));

test("a short option that is mistyped is warned of once, and not again for a child", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  new Memory({ id: "view", tag: "saved" }).query({ prop: "page" });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"tag". Did you mean "tags"?')]]);
});
