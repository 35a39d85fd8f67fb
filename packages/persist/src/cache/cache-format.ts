// The saved cache's keys, under `headwater/cache/<name>/`:
//
//   <format>/<app's version>/<address>   an entry: `serialize` of its snapshot entry
//   <format>/cleaned/<address>           when it and its children were last cleaned, in epoch ms
//   state/<format>/<id>/<app's version>/<span>/<random>   one tab's version of a store
//   cleared                              when the last logout or unfinished clear began, in epoch ms
//   scanned                              no root's entry is from a release that counted no logouts
//
// Both versions are in the key, so no release can write over what a newer one saved. The records of
// logouts are under `headwater/logout/<name>`, since older releases delete all of the prefix.
import { type Address, deserialize, HeadwaterError, type SnapshotEntry } from "@headwater/core";
import { addressText, isSnapshotEntry, needsSerializer } from "@headwater/core/addon";
import { mayBeReceipts, type Receipts } from "../state/receipts";
import { isStamps, type Stamps } from "../state/stamp-tree";
import { keyPart } from "../storage/text-storage";

const FORMAT = 1;
const STATE_FORMAT = 1;

/** An address, with that of a relative whose every clean reaches it too, as text. */
export interface CoveredAddress extends Address {
  readonly cover?: string | undefined;
}

/** An entry as it is stored. Releases that counted no logouts wrote none of these fields. */
export interface SavedEntry extends SnapshotEntry, CoveredAddress {
  /** How many logouts came before it. */
  readonly span?: number;
  /** The stamp of the last of those, if its tab uses `syncTabs`. */
  readonly logoutAt?: number;
  /** The stamp of its saving. */
  readonly savedAt?: number;
  /** For client state: when each path changed. */
  readonly stamps?: Stamps;
  readonly receipts?: Receipts;
}

export type CacheKey =
  | { kind: "entry"; version: number; address: string }
  | { kind: "cleaned"; address: string }
  | { kind: "state"; version: number; address: string; id: string; span: number }
  | { kind: "cleared" | "foreign" };

export class CacheKeys {
  readonly prefix: string;
  readonly cleared: string;
  readonly scanned: string;
  readonly logout: string;
  /** How many keys of stores this tab has made. */
  #made = 0;

  constructor(
    name: string,
    readonly version: number,
  ) {
    this.prefix = `headwater/cache/${keyPart(name)}/`;
    this.cleared = `${this.prefix}cleared`;
    this.scanned = `${this.prefix}scanned`;
    this.logout = `headwater/logout/${keyPart(name)}`;
  }

  /** The prefix of one store's versions, or of all stores'. */
  states(id?: string): string {
    return `${this.prefix}state/${STATE_FORMAT}/${id === undefined ? "" : `${keyPart(id)}/`}`;
  }

  /** A key for a version of a store that no tab has used. */
  newState(id: string, span: number): string {
    return `${this.states(id)}${this.version}/${span}/${Math.random().toString(36).slice(2)}-${++this.#made}`;
  }

  entry(address: Address): string {
    return `${this.prefix}${FORMAT}/${this.version}/${addressText(address)}`;
  }

  cleaned(address: Address): string {
    return `${this.prefix}${FORMAT}/cleaned/${addressText(address)}`;
  }

  /** The keys whose marks would cover this address: its own, each ancestor's and its cover's. */
  covering({ id, keys, cover }: CoveredAddress): string[] {
    const marks = [...keys, ""].map((_, depth) => this.cleaned({ id, keys: keys.slice(0, depth) }));
    return typeof cover === "string"
      ? [...marks, `${this.prefix}${FORMAT}/cleaned/${cover}`]
      : marks;
  }

  parse(key: string): CacheKey {
    if (key === this.cleared) return { kind: "cleared" };
    if (key.startsWith(this.states())) {
      const parts = /^([^/]*)\/(\d+)\/(\d+)\//.exec(key.slice(this.states().length));
      if (!parts) return { kind: "foreign" };
      const id = parts[1]!.replace(/%25|%2F/g, decodeURIComponent);
      const address = addressText({ id, keys: [] });
      return { kind: "state", id, address, version: Number(parts[2]), span: Number(parts[3]) };
    }
    const [, format, slot, address = ""] =
      /^(\d+)\/(\d+|cleaned)\/(.*)$/s.exec(key.slice(this.prefix.length)) ?? [];
    if (format !== `${FORMAT}`) return { kind: "foreign" };
    if (slot === "cleaned") return { kind: "cleaned", address };
    return { kind: "entry", version: Number(slot), address };
  }
}

/** Whether one address, as text, is another or a descendant of it. */
export const isWithin = (address: string, ancestor: string): boolean =>
  address === ancestor || address.startsWith(`${ancestor.slice(0, -1)},`);

/** Whether an address, as text, is a root's. A quote inside an id is escaped. */
export const isRoot = (address: string): boolean => /^\["(?:[^"\\]|\\.)*"]$/s.test(address);

/** The time in a mark. One that can't be read covers everything, which errs towards a new read. */
export const readTime = (text: unknown): number =>
  typeof text === "string" && /^\d{1,15}$/.test(text) ? Number(text) : Infinity;

/** Opens an entry. It throws `CORRUPT_ENTRY`, or an error that `needsSerializer` knows. */
export function readEntry(key: string, address: string, text: unknown): SavedEntry {
  try {
    const entry = deserialize<unknown>(text as string);
    const { stamps, receipts } = Object(entry) as SavedEntry;
    if (stamps !== undefined && !isStamps(stamps)) throw new Error("its stamps are damaged");
    if (!mayBeReceipts(receipts)) throw new Error("its receipts are damaged");
    if (isSnapshotEntry(entry) && addressText(entry) === address) return entry;
    throw new Error("it is not the entry that its key names");
  } catch (cause) {
    if (needsSerializer(cause)) throw cause;
    const message = `dropped the saved entry ${key}: ${(cause as Error).message}`;
    throw new HeadwaterError("CORRUPT_ENTRY", undefined, message, { cause });
  }
}
