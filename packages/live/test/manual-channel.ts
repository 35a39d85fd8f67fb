import { EventEmitter, on } from "node:events";
import { channel } from "@headwater/live";
import { nextTasks } from "./stream-server";

/** A channel that the test feeds. It takes no signal, so only ending its iterator closes it. */
export function manual(settings = { retryDelay: 0 }) {
  const emitter = new EventEmitter();
  const calls = [];
  const source = channel((args) => {
    calls.push(args);
    const events = on(emitter, "message");
    const next = async () => {
      const { done, value } = await events.next();
      return { done, value: value?.[0] };
    };
    return { [Symbol.asyncIterator]: () => ({ next, return: () => events.return() }) };
  }, settings);
  const after =
    (act) =>
    async (...args) => {
      await nextTasks();
      act(...args);
      await nextTasks();
    };
  return {
    source,
    calls,
    listening: () => emitter.listenerCount("message"),
    send: after((...messages) => messages.forEach((message) => emitter.emit("message", message))),
    fail: after((error) => emitter.emit("error", error)),
  };
}
