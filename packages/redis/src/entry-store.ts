import { randomBytes } from "node:crypto";
import { deserialize, serialize } from "@headwater/core";
import { delay, later } from "@headwater/core/addon";
import type { Link } from "./link";
import type { Settings } from "./options";
import type { OutgoingCleans } from "./outgoing-cleans";
import type { Report } from "./reporter";
import {
  type FetchDates,
  fetchOwn,
  isTooOld,
  type Request,
  type Result,
  UNSHAREABLE,
} from "./request";
import type { Rounds } from "./rounds";
import { ACQUIRE, KEEP, RELEASE } from "./scripts";

type Reply = [outcome?: string, text?: string, ...times: number[]];

const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 100;

/** Gets an entry from Redis, or else from the origin under a lock. No fault of Redis fails it. */
export class EntryStore {
  readonly #writes = new Set<Promise<unknown>>();

  constructor(
    private readonly settings: Settings,
    private readonly link: Link,
    private readonly cleans: OutgoingCleans,
    private readonly rounds: Rounds,
    private readonly report: Report,
  ) {}

  async get(request: Request): Promise<Result> {
    const { address, cleanedBy, keys, signal } = request;
    const trusted = this.link.responsive && (await this.cleans.acknowledged(cleanedBy));
    let passOver = false;
    for (let pause = FIRST_POLL_MS; trusted && this.link.responsive;) {
      signal.throwIfAborted();
      const token = randomBytes(12).toString("base64url");
      const args = [token, `${this.settings.lockTtl}`, passOver ? "1" : "0"];
      const sentAtMs = Date.now();
      const round = this.rounds.join(address.id);
      const reply = this.link.script(ACQUIRE, [keys.entry, ...keys.generations], args);
      round.commands.push(reply);
      const [outcome, text, ...times] = (await reply.catch(() => [])) as Reply;

      const isStored = outcome === "hit" && text !== UNSHAREABLE;
      const hit =
        isStored && (await this.#open(request, text!, this.#datesOf(request, sentAtMs, times)));
      if (hit) return hit;
      await round.ended;
      // After a wait, what the holder has stored will be new.
      passOver = isStored;
      if (passOver) continue;
      if (outcome === "locked") return this.#fetchLocked(request, token, sentAtMs);
      if (outcome !== "wait" || performance.now() >= request.giveUpAt) break;
      await (round.pause ??= delay(pause * (0.5 + Math.random() / 2)));
      pause = Math.min(2 * pause, LONGEST_POLL_MS);
    }
    return this.#fetch(request);
  }

  #datesOf({ ttl }: Request, sentAtMs: number, times: number[]): FetchDates {
    let [sinceStart, sinceEnd] = times as [number, number];
    if (times.length < 2) {
      // An entry of version 1 has no dates. It was stored with our `ttl`, if the servers agree on
      // that, by a holder whose lock lasts about `maxWait` at most.
      sinceEnd = ttl - times[0]!;
      sinceStart = sinceEnd + this.settings.maxWait;
    }
    const before = (dateMs: number, age: number): number => Math.max(1, dateMs - Math.max(0, age));
    return {
      startedAtMs: before(sentAtMs, sinceStart),
      // Both clocks are read in whole ms.
      startedByMs: before(Date.now() + 2, sinceStart),
      endedAtMs: before(Date.now(), sinceEnd),
    };
  }

  /** A stored value's data, or `undefined` if the entry must be replaced. */
  async #open(request: Request, text: string, dates: FetchDates): Promise<Result | undefined> {
    if (isTooOld(dates, request)) return undefined;
    try {
      const data = deserialize(text);
      await request.check(data);
      return { data, text, dates, isOwn: false };
    } catch (cause) {
      const what = "an entry that is damaged, or that parse refuses, is being replaced";
      this.report("REDIS_INVALID", request.address.id, what, cause);
    }
  }

  async #fetch(request: Request, startedAtMs?: number): Promise<Result> {
    const result = await fetchOwn(request, startedAtMs);
    // The text is made first, since `parse` may change the data that it is given.
    const text = this.#textOf(request, result.data);
    await request.check(result.data);
    return { ...result, text };
  }

  #textOf({ address, fullResponse }: Request, data: unknown): string {
    try {
      if (fullResponse && "headers" in Object(data))
        throw new Error(
          "fullResponse holds headers, which may be private: turn it off, or remove the tag",
        );
      const text = serialize(data);
      const size = Buffer.byteLength(text);
      const { maxSize } = this.settings;
      if (size > maxSize)
        throw new Error(`${size} bytes is over maxSize, ${maxSize}: raise that, or remove the tag`);
      return text;
    } catch (cause) {
      this.report(
        "NOT_SHARED",
        address.id,
        "its data can't be stored in Redis, so each reader asks the origin",
        cause,
      );
      return UNSHAREABLE;
    }
  }

  async #fetchLocked(request: Request, token: string, startedAtMs: number): Promise<Result> {
    const { cleanedBy, keys, signal } = request;
    const { lockTtl, maxWait } = this.settings;
    const renewUntil = performance.now() + maxWait;
    const keep = (...args: string[]): void =>
      this.#write(KEEP, [keys.entry, ...keys.generations], [token, ...args]);
    const renew = (): void => {
      // A request that hangs must not hold the entry for ever.
      if (performance.now() >= renewUntil) return;
      if (this.link.responsive) keep(`${lockTtl}`);
      stopRenewing = later(lockTtl / 3, renew);
    };
    let stopRenewing = later(lockTtl / 3, renew);
    let held = true;
    const release = (): void => {
      stopRenewing();
      if (held) this.#write(RELEASE, [keys.entry], [token]);
      held = false;
    };
    // An origin that ignores its signal mustn't keep others waiting.
    signal.addEventListener("abort", release);
    try {
      const result = await this.#fetch(request, startedAtMs);
      // The script refuses what a clean has overtaken, but only if Redis has heard of the clean.
      if (held && !this.cleans.reaches(cleanedBy)) {
        held = false;
        keep(`${request.ttl}`, result.text);
      }
      return result;
    } finally {
      signal.removeEventListener("abort", release);
      release();
    }
  }

  /** No reader waits for a write. If one fails, the lock expires. */
  #write(script: string, keys: string[], args: string[]): void {
    const write = this.link.script(script, keys, args).catch(() => {});
    this.#writes.add(write);
    void write.then(() => this.#writes.delete(write));
  }

  /** Resolves when the writes under way have ended. */
  async flush(): Promise<void> {
    await Promise.all(this.#writes);
  }
}
