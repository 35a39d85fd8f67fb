import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { providers } from "@headwater/core";

afterEach(() => (providers.clear(), jest.restoreAllMocks()));

describe.each([LocalStorage, SessionStorage])("%p", (Storage) => {
  test("a mistyped option is warned of once, and not again for a child", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    new Storage({ id: "prefs", storageFalback: false }).query({ prop: "theme" });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "storageFallback"?')]]);
  });
});
