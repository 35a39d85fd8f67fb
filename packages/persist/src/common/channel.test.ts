import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";
import { openChannel } from "./channel";

const newBrowser = browsers();
const { wait } = timedBrowser();

test("a channel that is closed neither hears nor posts, and may be closed again", async () => {
  const heard = jest.fn();
  const [closed, open] = [openChannel("news", heard), openChannel("news", heard)];
  closed.close();
  closed.post("from the closed one");
  open.post("to the closed one");
  await wait();
  closed.close();
  open.close();
  expect(heard).not.toHaveBeenCalled();
});

test("a store is saved and restored where there is no BroadcastChannel", async () => {
  Object.defineProperty(globalThis, "BroadcastChannel", { value: undefined });
  const [cart, { open }] = [makeCart(), newBrowser()];
  const { get, saved, errors } = await open();
  get(cart).at("items").set(["Emma"]);
  await saved.stop();
  expect([(await open()).get(cart).get().items, errors]).toEqual([["Emma"], []]);
});
