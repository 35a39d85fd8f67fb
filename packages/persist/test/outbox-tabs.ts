import { setAppState } from "@headwater/core";
import { outbox } from "@headwater/persist";
import { writeStored } from "../src/outbox/outbox-format";
import { counted, deferred, pages, testStorage, unique } from "./support";
import { timedBrowser } from "./timed-browser";

/** What a tab shows when the outbox and the server's list are empty. */
export const NOTHING = { list: [], pending: [], failed: [] };

/** Gives each test of the file a browser on fake timers, in which `setUp` makes an outbox. */
export function outboxTabs() {
  const newPage = pages();
  const browser = timedBrowser();
  const { wait } = browser;
  afterEach(() => setAppState({ online: null, visible: null }));

  /** One outbox, in as many tabs as the test opens. The test answers each request in `calls`. */
  function setUp() {
    const [storage, name, calls] = [testStorage(), unique("edits"), []];
    const list = counted(() => []);
    const keyOf = (id, owner = "") => `headwater/outbox/${name}/${owner}/${id}`;

    function start({ handler = {}, scope = newPage(), ...options } = {}) {
      const errors = [];
      const action = (item, args) => {
        calls.push({ ...deferred(), ...args, item, scope });
        return calls.at(-1).promise;
      };
      const optimistic = (edit, item) => edit(list.provider, (items) => [...items, item]);
      const handlers = { add: { action, optimistic, ...handler } };
      const onError = (error) => errors.push(error);
      const send = outbox({ name, storage, scope, handlers, onError, ...options });
      const twin = scope.get(list.provider);
      twin.subscribe(() => {});
      const payloads = ({ state }) => state.data.map(({ payload }) => payload);
      const shown = () => ({
        list: twin.state.data,
        pending: payloads(send.pending),
        failed: payloads(send.failed),
      });
      const add = async (item) => (await Promise.all([send.add(item), wait()]))[0];
      const refresh = () => Promise.all([send.refresh(), wait()]);
      return { send, scope, errors, shown, add, refresh };
    }

    return {
      storage,
      name,
      calls,
      list,
      keyOf,
      start,
      open: async (options?) => (await Promise.all([start(options), wait()]))[0],
      sent: () => calls.map(({ item }) => item),
      accept: (answer?) => (calls.at(-1).resolve(answer), wait()),
      refuse: (status) => (calls.at(-1).reject({ status }), wait()),
      /** Makes every call of one method of the storage fail. */
      breaks(broken) {
        storage.before = (method) => method === broken && Promise.reject(new Error("busy"));
      },
      /** Holds up the calls of one method of the storage. Gives a function that lets them go on. */
      stalls(slow) {
        const gate = deferred();
        storage.before = (method) => method === slow && gate.promise;
        return () => (gate.resolve(), wait());
      },
      /** Stores an entry, whose id is also its payload, as a tab whose notice was lost would. */
      plant(id, order, { owner = "", ...fields } = {}) {
        const entry = { id, order, createdAt: 1, handler: "add", payload: id, ...fields };
        storage.texts.set(keyOf(id, owner), writeStored(entry));
      },
      /** Posts a notice, as another tab would. */
      post(notice) {
        const channel = new BroadcastChannel(`headwater/outbox/${name}/`);
        channel.postMessage({ version: 1, ...notice });
        channel.close();
        return wait();
      },
    };
  }
  return { browser, wait, newPage, setUp };
}
