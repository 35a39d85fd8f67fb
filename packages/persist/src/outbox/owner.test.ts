import { outbox } from "@headwater/persist";
import { pages, testStorage } from "../../test/support";
import { timedBrowser } from "../../test/timed-browser";

const newPage = pages();
const { wait } = timedBrowser();

async function submitAs(user) {
  const storage = testStorage();
  const errors = [];
  const send = outbox({
    name: "edits",
    storage,
    scope: newPage(),
    owner: () => user,
    onError: (error) => errors.push(error),
    handlers: { add: { action: () => new Promise(() => {}) } },
  });
  const submitted = send.add(1).catch((error) => error);
  await wait();
  const owners = [...storage.texts.keys()].map((key) => key.split("/")[3]);
  return { result: await submitted, owners, errors };
}

test.each([[undefined], [null], [false], [""]])(
  "the owner %p is no one, which is no fault",
  async (user) => {
    expect(await submitAs(user)).toMatchObject({
      result: { code: "NO_OWNER" },
      owners: [],
      errors: [],
    });
  },
);

test.each([
  [0, "0"],
  [7, "7"],
  ["[object Object]", "[object Object]"],
  [{ toString: () => "ann" }, "ann"],
])("the owner %p has its entries stored under %p", async (user, text) => {
  expect(await submitAs(user)).toMatchObject({ owners: [text], errors: [] });
});

test.each([
  ["a symbol", Symbol("ann")],
  ["a function", () => "ann"],
  ["true", true],
  ["NaN", NaN],
  ["an object", { id: "ann" }],
  ["an object", Object.create(null)],
  ["a promise", Promise.resolve("ann")],
])("an owner that is %s stores nothing, and is named as the fault", async (flaw, user) => {
  const { result, owners, errors } = await submitAs(user);
  expect(owners).toEqual([]);
  const fault = [result, ...errors].find(({ code }) => code === "INVALID_OPTIONS");
  expect(fault.message).toContain(
    `"edits" needs owner() to return the user's id as text, at once, but got ${flaw}`,
  );
});
