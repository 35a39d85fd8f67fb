/** The request that the Worker is serving. A socket throws when another request uses it. */
let serving;

globalThis.WebSocketPair = function () {
  const owner = serving;
  const socket = {
    get readyState() {
      if (serving !== owner) throw new Error("I/O on behalf of a different request");
      return 1;
    },
  };
  return [socket, socket];
};

// Core looks for `WebSocketPair` as it loads.
const { batch } = jest.requireActual("@headwater/core");

afterEach(() => jest.useRealTimers());

test("a request's batch goes on gathering when another request's is sent", () => {
  jest.useFakeTimers();
  const sent = [];
  const book = batch((ids) => (sent.push(ids), ids), { wait: 20 });
  for (const [id, request] of ["first", "second", "second"].entries()) {
    serving = request;
    book.query(id).read();
    jest.advanceTimersByTime(10);
  }
  expect(sent).toEqual([[0], [1, 2]]);
});
