import { testStorage } from "../../test/support";
import { timedBrowser } from "../../test/timed-browser";
import { takeLock } from "../common/locks";
import { replaceText } from "./replace-text";

const browser = timedBrowser();
const timed = async (work) => (await Promise.all([work, browser.wait()]))[0];

test.each([
  ["writes over the text that was merged", "merged", "next", true, "next"],
  ["deletes the text that was merged", "merged", undefined, true, undefined],
  ["doesn't write over another tab's text", "theirs", "next", false, "theirs"],
  ["doesn't delete another tab's text", "theirs", undefined, false, "theirs"],
])("it %s, says so, and frees the lock", async (_, stored, next, did, left) => {
  const storage = testStorage({ key: stored });
  expect(await timed(replaceText(storage, "key", "merged", next))).toBe(did);
  expect([storage.texts.get("key"), browser.locks.held.size]).toEqual([left, 0]);
});

describe("while another tab is replacing that text", () => {
  test("a deletion is left to that tab", async () => {
    const storage = testStorage({ key: "merged" });
    await timed(takeLock("key", {}));
    const ended = jest.fn();
    void replaceText(storage, "key", "merged").then(ended, ended);
    await browser.wait();
    expect([ended.mock.calls, storage.texts.get("key")]).toEqual([[[false]], "merged"]);
  });

  test("a write waits its turn", async () => {
    const storage = testStorage({ key: "merged" });
    const release = await timed(takeLock("key", {}));
    const replacing = replaceText(storage, "key", "merged", "next");
    await browser.wait();
    expect(storage.texts.get("key")).toBe("merged");
    release();
    expect([await timed(replacing), storage.texts.get("key")]).toEqual([true, "next"]);
  });
});
