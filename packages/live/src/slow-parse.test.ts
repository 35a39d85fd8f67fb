import { createScope } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { nextTasks } from "../test/stream-server";
import { live } from "./index";

let scope, send, log, onError, finishParsing;

/** Each test starts while the message "first" is being parsed. */
beforeEach(async () => {
  const channel = manual();
  [scope, send, onError] = [createScope(), channel.send, jest.fn()];
  const parsed = new Promise((resolve) => {
    finishParsing = (outcome) => (resolve(outcome), nextTasks());
  });
  const parse = (message) => (message === "first" ? parsed : message);
  const reduce = (all = [], message) => [...all, message];
  log = scope.get(live(channel.source, { parse, reduce, onError }));
  log.subscribe(() => {});
  await send("first");
});
afterEach(() => scope.dispose());

test("a message is taken once, though the provider is cleaned while it is parsed", async () => {
  log.cleanCache();
  await nextTasks();
  await finishParsing("first");
  await send("second");
  expect(log.state.data).toEqual(["first", "second"]);
});

test("a message that was being parsed at a reset doesn't reach the next user", async () => {
  scope.reset();
  await nextTasks();
  await finishParsing("first");
  await send("second");
  expect(log.state.data).toEqual(["second"]);
});

test("a parse that fails after a reset is no error of the next user's", async () => {
  scope.reset();
  await nextTasks();
  await finishParsing(Promise.reject(new Error("No")));
  expect(onError).not.toHaveBeenCalled();
  expect(log.state).toMatchObject({ loading: true, error: null });
});
