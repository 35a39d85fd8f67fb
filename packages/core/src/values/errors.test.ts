import { HeadwaterError, isAbortError, isProvider, Provider, queryKeyOf } from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

test("a HeadwaterError has its code and provider as fields, and in its message", () => {
  expect(new HeadwaterError("CODE", "books", "why", { status: 1 })).toMatchObject({
    name: "HeadwaterError",
    message: 'CODE in "books": why',
    code: "CODE",
    providerId: "books",
    status: 1,
  });
  expect(new HeadwaterError("CODE", undefined, "why").message).toBe("CODE: why");
});

test("isAbortError knows a cancel from anything else that may be thrown", () => {
  const thrown = [AbortSignal.abort().reason, new Error("AbortError"), null, undefined];
  expect(thrown.map(isAbortError)).toEqual([true, false, false, false]);
});

test.each([null, undefined, {}, "books"])("%p is refused where a provider is due", (value) => {
  expect(isProvider(value)).toBe(false);
  expect(() => queryKeyOf(value)).toThrow(`NOT_A_PROVIDER: got ${typeof value}`);
});

test("a listener's error goes to reportError where there is one", () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const reported = (globalThis.reportError = jest.fn());
  const provider = new Provider();
  provider.on("mine", () => {
    throw new Error("mine");
  });
  provider.emit("mine");
  delete globalThis.reportError;
  expect(reported.mock.calls).toEqual([[new Error("mine")]]);
  expect(error).not.toHaveBeenCalled();
});
