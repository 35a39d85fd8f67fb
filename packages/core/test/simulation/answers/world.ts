import { addPlugin, createScope, isAbortError, write } from "@headwater/core";
import { app, IDS } from "./app";
import { checkRequest, checkShown } from "./checks";
import { NOT_FOUND, REFUSAL, Server } from "./server";
import { WRITES } from "./writes";

/** One scope, its server, and what the app has done. Its public methods are the app's steps. */
export class World {
  server = new Server();
  writes = [];
  subscriptions = [];
  /** The ids whose detail a write has removed, and that the app hasn't asked for since. */
  removed = new Set();
  /** All was at rest, and since then there have only been writes that should need no request. */
  isCalm = false;

  constructor(options, verdict) {
    Object.assign(this, { options, verdict });
    const fetch = (source, query) => {
      this.note(`request for ${source} ${Object.values(query)}`);
      checkRequest(this, source, query);
      return this.server.receive(this.server.reads, { source, query });
    };
    this.scope = createScope({ context: { fetch } });
    addPlugin({ wrote: (record) => this.#wrote(record) }, this.scope);
  }

  note(text) {
    this.verdict.trace?.push(text);
  }

  get pending() {
    return this.writes.filter(({ status }) => status === "pending");
  }

  /** The writes of one kind that haven't failed. */
  standing(kind, id) {
    return this.writes.filter((it) => it.kind === kind && it.id === id && it.status !== "failed");
  }

  #wrote({ meta: write, status }) {
    this.note(`${write.name} is ${(write.status = status)}`);
    if (status !== "succeeded" || write.kind !== "delete") return;
    if (write.cleansDetails) this.removed.clear();
    this.removed.add(write.id);
  }

  #expect(promise) {
    promise.catch((error) => {
      const isExpected = error === REFUSAL || error === NOT_FOUND || isAbortError(error);
      this.verdict.check("10, calls fail only as the server does", isExpected, error);
    });
  }

  /** The node that the app is about to ask for. */
  #ask(target, verb) {
    const node = app().nodes[target % app().nodes.length];
    this.note(`${verb} ${node.name}`);
    this.isCalm = false;
    this.removed.delete(node.id);
    return [node, this.scope.get(node.provider)];
  }

  write(kind, target, n) {
    const { scope, server } = this;
    const blank = app().nodes.filter(({ provider }) => !scope.get(provider).state.loaded);
    const record = {
      kind,
      name: `w${this.writes.length}`,
      // Half of the writes are of the two records that have a detail.
      id: IDS[target % 2 ? (target >> 1) % 2 : (target >> 1) % IDS.length],
      status: "pending",
      blank: blank.map(({ name }) => name),
    };
    const options = WRITES[kind](this, record, n);
    if (!options) return false;
    this.note(`${record.name}: ${kind} ${record.id ?? ""}, variant ${n % 12}`);
    this.writes.push(record);
    this.isCalm &&= record.isFree;
    const action = () => server.receive(server.writes, { write: record });
    this.#expect(write(action, { ...options, scope, meta: record }));
  }

  subscribe(target) {
    const [node, twin] = this.#ask(target, "subscribes to");
    const stop = twin.subscribe(({ data, loading }) => {
      this.note(`${node.name} shows ${JSON.stringify(data)}${loading ? ", loading" : ""}`);
      // A selector catches up within the task, so it is judged between tasks.
      if (!node.isDerived) checkShown(this, node, data);
    });
    this.subscriptions.push(stop);
  }

  unsubscribe(target) {
    const { subscriptions } = this;
    if (!subscriptions.length) return false;
    subscriptions.splice(target % subscriptions.length, 1)[0]();
  }

  read(target) {
    this.#expect(this.#ask(target, "reads")[1].read());
  }

  clean(target) {
    this.#ask(target, "cleans")[1].cleanCache();
  }

  readMore() {
    this.note("asks for a page");
    this.isCalm = false;
    this.#expect(this.scope.get(app().feed).readMore());
  }
}
