import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { type Reply, send } from "./exchange";

const KINDS = ["dropped", "stalled", "truncated", "limited"] as const;
const LONGEST_STALL = 200;

/** How many requests met each fault, and how many met none. */
export type FaultCounts = Record<(typeof KINDS)[number] | "spared", number>;

/** Runs the route. It gives no reply if the route streams its own. */
type Answer = () => Promise<Reply | void>;

/** Numbers from 0 up to 1, the same ones for the same seed. */
export function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(Math.trunc(seed)) % (MODULUS - 1)) + 1;
  const next = (): number => ((state = (state * 48_271) % MODULUS) - 1) / (MODULUS - 1);
  // Small seeds begin with small numbers.
  next();
  return next;
}

/** A bad network and an overloaded server, for a share of requests. */
export class Faults {
  readonly counts: FaultCounts = { dropped: 0, stalled: 0, truncated: 0, limited: 0, spared: 0 };
  readonly #random: () => number;

  constructor(
    /** The share of requests that meet a fault, from 0 to 1. It may be changed. */
    public rate: number,
    seed: number,
  ) {
    this.#random = seededRandom(seed);
  }

  /** Gives the reply to send, or nothing if it has dealt with the response itself. */
  async apply(response: ServerResponse, answer: Answer): Promise<Reply | void> {
    if (!this.rate) return answer();
    const [chance, amount] = [this.#random(), this.#random()];
    const kind = KINDS[Math.floor((chance / this.rate) * KINDS.length)] ?? "spared";
    this.counts[kind]++;
    if (kind === "spared") return answer();
    if (kind === "limited") {
      return { status: 429, headers: { "retry-after": amount < 0.9 ? "0" : "1" } };
    }
    if (kind === "dropped") {
      // The client can't tell whether the route ran.
      if (amount < 0.5) await answer();
      return void response.destroy();
    }
    return (kind === "stalled" ? stall : truncate)(response, answer, amount);
  }
}

/** The answer comes late, with data that may be old by then, or never. */
async function stall(response: ServerResponse, answer: Answer, amount: number): Promise<void> {
  response.cork();
  const reply = await answer();
  if (reply && amount > 0.75) return;
  await sleep(amount * LONGEST_STALL, undefined, { ref: false });
  response.uncork();
  if (reply) send(response, reply);
}

/** The connection closes part of the way through the body, or through an event of a stream. */
async function truncate(response: ServerResponse, answer: Answer, amount: number): Promise<void> {
  const reply = await answer();
  const body = Buffer.from(reply ? (reply.body ?? "") : 'data: {"cut":"short"}');
  if (reply) {
    response.writeHead(reply.status ?? 200, { ...reply.headers, "content-length": body.length });
  }
  response.write(body.subarray(0, Math.floor(amount * body.length)), () => response.destroy());
}
