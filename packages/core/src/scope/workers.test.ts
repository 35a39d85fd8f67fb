// Core takes itself to be on Cloudflare Workers if it finds `WebSocketPair` as it loads.
globalThis.WebSocketPair = function () {
  return [{ readyState: 1 }, { readyState: 1 }];
};

const { createScope } = jest.requireActual("@headwater/core");
const { flush, isolateTests, manual } = jest.requireActual("../../test/support/manual");

isolateTests();

test("on Workers, settled resolves as soon as the last read has ended", async () => {
  jest.useFakeTimers();
  const scope = createScope();
  const { provider, answer } = manual();
  void scope.get(provider).read();
  const onSettled = jest.fn();
  void scope.settled().then(onSettled);
  await flush();
  expect(onSettled).not.toHaveBeenCalled();
  await answer(0, "Emma");
  expect(onSettled).toHaveBeenCalled();
  scope.dispose();
});
