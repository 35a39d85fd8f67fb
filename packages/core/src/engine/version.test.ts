// test-e2e loads two whole releases side by side. These stand-ins have only the marks that they go by.
import { addPlugin, select } from "@headwater/core";
import { isProvider, watch } from "@headwater/core/addon";
import { version } from "../../package.json";
import { isolateTests } from "../../test/support/manual";

isolateTests();

const providerWith = (marks) => ({ id: "books", [Symbol.for("headwater.cell")]: {}, ...marks });

test.each([
  ["0.1.0", {}],
  ["99.0.0", { "~version": "99.0.0" }],
])("a provider of release %s is known for one, and is refused", async (other, marks) => {
  const books = providerWith(marks);
  expect(isProvider(books)).toBe(true);
  await expect(select(({ get }) => get(books)).read()).rejects.toMatchObject({
    code: "MIXED_RELEASES",
    message: `MIXED_RELEASES in "books": core ${version} met core ${other}. Install only one`,
  });
});

test("release 0.1.0 is refused when it looks for the cell of one of our providers", () => {
  const ours = select(() => 1);
  expect(() => ours[Symbol.for("headwater.cell")]).toThrow(`core ${version} met core 0.1.0`);
});

test("a scope of another release is refused", () => {
  const scope = { context: {}, roots: new Map(), "~version": "99.0.0" };
  expect(() => addPlugin({}, scope)).toThrow(`core ${version} met core 99.0.0`);
});

test.each([
  ["development", /: got undefined in place of a provider.* circular import$/],
  ["production", /^NOT_A_PROVIDER: got undefined$/],
])("what is no provider of any release is refused with the message for %s", (NODE_ENV, message) => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV });
  expect(() => watch(undefined, {})).toThrow(message);
});
