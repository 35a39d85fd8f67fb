import { LEAVES } from "./schedules";

/** What one scope's origins have been through, by which any data shown can be judged. */
export class Model {
  /** Each clean: when, and the origins that it reached. */
  cleans = [];
  resetAt = 0;
  /** When a run was last cancelled on purpose. */
  cancelledAt = 0;
  fetches = [];

  constructor(name) {
    this.name = name;
  }

  cleaned(at, leaves) {
    this.cleans.push({ at, leaves: new Set(leaves) });
  }

  lastClean(leaf, before = Infinity) {
    return this.cleans.findLast(({ at, leaves }) => at < before && leaves.has(leaf))?.at ?? 0;
  }

  static reachedBy(leaf) {
    return LEAVES.filter((other) => other === leaf || other.startsWith(`${leaf}/`));
  }

  checkFresh(facts, askedAt) {
    for (const { leaf, at } of facts) {
      if (at < this.lastClean(leaf, askedAt)) throw new Error(`1: ${leaf}@${at} predates a clean`);
    }
  }

  checkOneRequest(leaf) {
    const since = Math.max(this.lastClean(leaf), this.resetAt);
    const twin = this.fetches.find(
      (fetch) => fetch.leaf === leaf && fetch.at > since && !fetch.failed && !fetch.signal.aborted,
    );
    if (twin && twin.at > this.cancelledAt) throw new Error(`3: ${leaf} was fetched twice`);
  }

  checkConsistent(facts) {
    for (const { at, leaves } of this.cleans) {
      const reached = facts.filter(({ leaf }) => leaves.has(leaf));
      if (reached.some((fact) => fact.at < at) && reached.some((fact) => fact.at >= at)) {
        throw new Error(`5: a mix around the clean at ${at}: ${JSON.stringify(reached)}`);
      }
    }
  }

  checkIsolated(facts) {
    for (const { leaf, at, scope } of facts) {
      if (scope !== this.name) throw new Error(`8: ${leaf} crossed from ${scope} to ${this.name}`);
      if (at < this.resetAt) throw new Error(`8: ${leaf}@${at} outlived a reset`);
    }
  }
}
