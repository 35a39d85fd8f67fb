import { deserialize } from "@headwater/core";
import { Lane } from "./event-loop";
import { readable } from "./story";

/** Stand-ins for a browser's globals. Each acts for the page whose task is running on `current()`. */
export function browserGlobals(current) {
  const page = () => current().loop.page;
  const hex = () => (0x100000000 + Math.floor(current().random() * 2 ** 32)).toString(16).slice(1);

  class BroadcastChannel {
    onmessage;

    constructor(name) {
      this.name = name;
      this.page = page();
      this.lane = new Lane(current().loop, this.page);
      current().channels.add(this);
    }

    postMessage(data) {
      const device = current();
      if (this.page.isGone) return;
      if (data.includes?.('"reset"')) device.model.announced(this.page, deserialize(data).at);
      const knowsOf = this.page.epoch;
      for (const other of device.channels) {
        if (other === this || other.name !== this.name || other.page.isGone) continue;
        if (device.losesMessage()) continue;
        other.lane.add(() => {
          device.note(other.page, () => `hears ${readable(data)}`);
          other.page.knowsOf = knowsOf;
          if (device.channels.has(other)) other.onmessage?.({ data });
        });
      }
    }

    close() {
      current().channels.delete(this);
    }
  }

  const events = {
    addEventListener: (type, listener) => void page().listeners.push({ type, listener }),
    removeEventListener(type, listener) {
      const isOther = (each) => each.type !== type || each.listener !== listener;
      page().listeners = page().listeners.filter(isOther);
    },
  };

  return {
    ...events,
    BroadcastChannel,
    Date: class extends Date {
      static now = () => current().now;
      constructor(time = current().now) {
        super(time);
      }
    },
    performance: { now: () => current().elapsed - page().openedAt },
    setTimeout(callback, ms) {
      const lane = page().timerLane;
      return { lane, task: lane.add(callback, Math.max(1, Math.ceil(ms) || 0)) };
    },
    clearTimeout: (timer) => timer?.lane.remove(timer.task),
    crypto: {
      randomUUID: () => hex() + hex(),
      getRandomValues: (array) => array.map(() => current().random() * 2 ** 32),
    },
    navigator: {
      get onLine() {
        return current().isOnline;
      },
      locks: {
        request: (name, options, callback) =>
          current().locks.request(page(), name, callback ? options : {}, callback ?? options),
      },
    },
    document: {
      ...events,
      get visibilityState() {
        return page().isHidden ? "hidden" : "visible";
      },
    },
  };
}
