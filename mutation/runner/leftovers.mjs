// What a test file leaves in an environment, so that the next one finds it as new.

/** Returns a function that gives `object` its present own properties back. */
export function rememberProperties(object) {
  const before = Object.getOwnPropertyDescriptors(object);
  return () => {
    for (const key of Reflect.ownKeys(object)) {
      if (!Object.hasOwn(before, key)) Reflect.deleteProperty(object, key);
    }
    for (const key of Reflect.ownKeys(before)) {
      const now = Object.getOwnPropertyDescriptor(object, key);
      if (!now || !Object.is(now.value, before[key].value) || now.get !== before[key].get) {
        Reflect.defineProperty(object, key, before[key]);
      }
    }
  };
}

/** Returns a function that removes the listeners added to `target` since it was last called. */
export function trackListeners(target) {
  const add = target.addEventListener;
  const added = [];
  target.addEventListener = (...args) => {
    added.push(args);
    add.apply(target, args);
  };
  return () => added.splice(0).forEach((args) => target.removeEventListener(...args));
}

/**
 * Returns a function that closes the channels opened since it was last called. Names repeat from one
 * run to the next, so a tab that a failed test left open would answer the next run's tabs.
 */
export function trackChannels(global) {
  const opened = [];
  if (global.BroadcastChannel) {
    global.BroadcastChannel = class extends global.BroadcastChannel {
      constructor(name) {
        super(name);
        opened.push(this);
      }
    };
  }
  return () => opened.splice(0).forEach((channel) => channel.close());
}

/** Follows the real timers that are set through `global`. */
export function trackTimers(global) {
  const dueAt = new Map();
  const { clearTimeout } = global;
  for (const name of ["setTimeout", "setInterval"]) {
    const set = global[name];
    global[name] = (callback, ms, ...args) => {
      const fire = () => {
        if (name === "setTimeout") dueAt.delete(timer);
        callback(...args);
      };
      const timer = set(fire, ms);
      dueAt.set(timer, performance.now() + (Number(ms) || 0));
      return timer;
    };
  }
  const clear = (timer) => {
    dueAt.delete(timer);
    clearTimeout(timer);
  };
  global.clearTimeout = global.clearInterval = clear;
  return {
    dueWithin: (ms) => [...dueAt.values()].some((at) => at <= performance.now() + ms),
    clear: () => [...dueAt.keys()].forEach(clear),
  };
}
