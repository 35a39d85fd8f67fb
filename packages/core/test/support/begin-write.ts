import { write } from "@headwater/core";
import { deferred, flush } from "./manual";

/** Starts a write that the test settles. */
export function begin(options) {
  const answer = deferred();
  const done = write(() => answer.promise, options);
  const handle = {
    done,
    isDone: false,
    succeed: (value) => (answer.resolve(value), flush()),
    fail: (error = new Error("refused")) => (answer.reject(error), flush()),
  };
  void done.catch(() => {}).then(() => (handle.isDone = true));
  return handle;
}
