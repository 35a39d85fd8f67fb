import { addPlugin, createScope, origin } from "@headwater/core";
import { HttpOrigin, withDefaults } from "@headwater/http";
import { outbox, persist, syncTabs } from "@headwater/persist";
import { createState } from "@headwater/state";
import { logoutsOf } from "../../src/common/logouts";
import { Lane } from "./event-loop";

/** An HTTP origin with all the real rules for retries and tokens, on the simulated network. */
class Api extends HttpOrigin {
  transportConfigMethod() {}

  async sendMethod(request) {
    const { server } = this.context.device;
    for (let attempt = 1; ; attempt++) {
      const { authorization, "idempotency-key": key } = request.headers;
      try {
        return await server.write(authorization, key, request.body.id);
      } catch (failure) {
        if (attempt > 1 || !(await request.prepareRetry(failure, attempt))) throw failure;
      }
    }
  }
}

/** The providers of the app that every page runs. Each page has its own twins of them. */
export function defineApp() {
  const fetchNotes = async ({ context: { device } }) =>
    (await device.server.read(device.user)).data;
  const api = {
    url: "https://example.test/notes",
    retryDelay: 50,
    headers: ({ context }) => ({ authorization: context.device.user }),
    refreshAuth: () => new Promise((resolve) => setTimeout(resolve, 20)),
  };
  return {
    notes: origin(fetchNotes, { id: "simulated-notes" }),
    // Each page appends to a path of its own in `lines`. All write to `title` and change the list
    // `cart`, and the outbox appends to `sent`.
    draft: createState({
      id: "simulated-draft",
      initial: { lines: {}, title: 0, cart: [], sent: [] },
    }),
    api: new Api(withDefaults({}, api)),
  };
}

/** One load of the app in a tab, until it is closed or crashes. */
export class Page {
  isGone = false;
  isHidden = false;
  isReady = false;
  frozenUntil = 0;
  /** It crashes in place of the storage operation after these. */
  operationsLeft = Infinity;
  /** How many of its writes the storage has refused. */
  refusals = 0;
  /** How often it was told that a logout couldn't be saved. */
  failedLogouts = 0;
  /** How many of its own logouts it is saving. */
  loggingOut = 0;
  latestStamp = 0;
  listeners = [];
  /** Its twin of the store, once it has used that. */
  #draft;

  constructor(device, name) {
    const { loop, model } = device;
    Object.assign(this, { device, name, openedAt: device.elapsed });
    /** It has been reset for, or opened after, at least so many logouts. */
    this.epoch = model.logoutsEnded;
    /** The latest stamp of those logouts. */
    this.logoutAt = model.endedLogoutAt;
    /** How many logouts the sender of its latest message, or the storage, had seen the end of. */
    this.knowsOf = this.epoch;
    for (const lane of ["timerLane", "diskLane", "answerLane", "lockLane"])
      this[lane] = new Lane(loop, this, lane === "diskLane");
  }

  start() {
    const { device } = this;
    const { app, options } = device;
    const scope = (this.scope = createScope({ context: { device } }));
    const storage = device.disk.storageOf(this);
    const onError = (error) => device.reported(this, error);
    const reset = () => {
      this.epoch = Math.max(this.epoch, this.knowsOf);
      this.logoutAt = Math.max(this.logoutAt, logoutsOf(scope).current().at);
      device.note(this, () => `is reset, for logout ${this.epoch}`);
    };
    addPlugin({ reset }, scope);
    this.saved = persist({ storage, scope, onError, restore: options.restore });
    syncTabs({ channel: "app", scope, onError, maxWait: 2000 });

    const action = (id, { idempotencyKey, signal }) =>
      scope.get(app.api).create({ id }, { signal, headers: { "idempotency-key": idempotencyKey } });
    // The server may have the note already, so this edit is safe to apply twice, as the manual asks.
    const showNote = (edit, id) =>
      edit(app.notes, (data) =>
        data.rows.includes(id) ? data : { ...data, rows: [...data.rows, id] },
      );
    // Nothing fetches client state, so this edit needn't be.
    const logNote = (edit, id) => {
      showNote(edit, id);
      edit(this.draft.at("sent"), (ids) => [...ids, id]);
    };
    const handlers = {
      add: { action, optimistic: showNote },
      log: { action, optimistic: logNote },
    };
    const owner = () => device.user;
    this.send = outbox({ name: "edits", storage, scope, onError, owner, handlers });

    this.notes = scope.get(app.notes);
    this.notes.subscribe(() => {});
    if (!options.usesStoreLate) void this.draft;
    void this.saved.ready.then(() => (this.isReady = true));
  }

  /** Queues the answer to a storage request. One task may bring several, which saves much time. */
  answer(settle) {
    const { model, random } = this.device;
    const last = this.answerLane.tasks.at(-1);
    const knowsOf = model.logoutsEnded;
    const before = last && random() < 0.8 ? last.run : undefined;
    const run = () => (before?.(), (this.knowsOf = knowsOf), settle());
    if (before) last.run = run;
    else this.answerLane.add(run);
  }

  get draft() {
    return (this.#draft ??= this.scope.get(this.device.app.draft));
  }

  /** The store's state, if the page has used the store. */
  get shownDraft() {
    return this.#draft?.get();
  }

  dispatch(type) {
    for (const each of [...this.listeners]) if (each.type === type) each.listener({ type });
  }

  setHidden(isHidden) {
    this.isHidden = isHidden;
    this.dispatch("visibilitychange");
    if (!isHidden) this.dispatch("focus");
  }
}
