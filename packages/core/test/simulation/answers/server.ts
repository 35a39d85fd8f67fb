import { IDS, idsOnPage, KINDS } from "./app";

export const REFUSAL = new Error("refused");
export const NOT_FOUND = new Error("404");

const take = (list, at) => list.splice(at % list.length, 1)[0];

/** It takes each request in at one moment, and the answer arrives at a later one. */
export class Server {
  /** The writes that it has taken in. */
  applied = [];
  reads = [];
  served = [];
  writes = [];
  taken = [];

  #namesOf(kind, id) {
    return this.applied.filter((it) => it.kind === kind && it.id === id).map(({ name }) => name);
  }

  record(id) {
    return { id, votes: this.#namesOf("vote", id) };
  }

  #rows(ids) {
    return ids.filter((id) => !this.#namesOf("delete", id).length).map((id) => this.record(id));
  }

  dataOf(source, { kind, page, id }) {
    if (source === "detail") return this.#rows(IDS).find((row) => row.id === id);
    if (source === "page") return { page, rows: this.#rows(idsOnPage(page)) };
    const notes = this.#namesOf("note").map((name) => `${name} ${kind}`);
    return { kind, notes, rows: this.#rows(KINDS[kind]) };
  }

  receive(list, request) {
    return new Promise((resolve, reject) => list.push({ ...request, resolve, reject }));
  }

  get isBusy() {
    return [this.reads, this.served, this.writes, this.taken].some(({ length }) => length);
  }

  // Each step gives what it acted on, if there was anything.

  serve(at) {
    const read = take(this.reads, at);
    if (read) this.served.push({ ...read, data: this.dataOf(read.source, read.query) });
    return read;
  }

  deliver(at) {
    const read = take(this.served, at);
    if (read?.data) read.resolve(read.data);
    else read?.reject(NOT_FOUND);
    return read;
  }

  apply(at) {
    const call = take(this.writes, at);
    if (!call) return;
    this.applied.push(call.write);
    this.taken.push({ ...call, answer: this.record(call.write.id) });
    return call;
  }

  reply(at) {
    const call = take(this.taken, at);
    call?.resolve(call.answer);
    return call;
  }

  refuse(at) {
    const call = take(this.writes, at);
    call?.reject(REFUSAL);
    return call;
  }
}
