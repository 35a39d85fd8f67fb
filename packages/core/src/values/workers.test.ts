/** The request that the Worker is serving. There is none while its modules load. */
let serving;

globalThis.WebSocketPair = function () {
  const owner = serving;
  if (!owner) throw new Error("Disallowed operation called within global scope");
  const socket = {
    get readyState() {
      if (serving !== owner) throw new Error("I/O on behalf of a different request");
      return 0;
    },
  };
  return [socket, socket];
};

// Core looks for `WebSocketPair` as it loads.
const { markRequest } = jest.requireActual("@headwater/core/addon");

test.each([
  ["one request", "one request", false],
  ["one request", "another", true],
  [undefined, undefined, false],
  [undefined, "the first request", true],
])("for a mark made in %s and checked in %s, the answer is %s", (marked, checked, isOther) => {
  serving = marked;
  const isOtherRequest = markRequest();
  serving = checked;
  expect(isOtherRequest()).toBe(isOther);
});
