/** The first broken guarantee of one schedule, and a count of what the schedule put to the test. */
export class Verdict {
  fault;

  /** `counts` is added to. With a `trace`, each event is described in it. */
  constructor(counts, trace) {
    this.counts = counts;
    this.trace = trace;
  }

  count(name) {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  /** Counts a check, whose name begins with its guarantee's number. It never throws into the engine. */
  check(name, holds, subject) {
    this.count(name);
    if (holds || this.fault) return;
    this.fault = new Error(`Guarantee ${name}: not so for ${subject?.name ?? subject}`);
    this.trace?.push(`^ ${this.fault.message}`);
  }
}
