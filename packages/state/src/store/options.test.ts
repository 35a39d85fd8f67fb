import { createState } from "@headwater/state";

afterEach(() => jest.restoreAllMocks());

test.each([
  ["action", "actions"],
  ["middlewares", "middleware"],
  ["reducers", "reducer"],
])('the option "%s" is warned of as a slip for "%s"', (given, meant) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  createState({ initial: 0, [given]: {} });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`Did you mean "${meant}"?`)]]);
});
