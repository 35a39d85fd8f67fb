import { stringify, unflatten } from "devalue";
import { HeadwaterError } from "../values/errors";
import { isPlain } from "../values/plain";
import type { Snapshot } from "./format";

const TEXT_VERSION = 1;

// devalue refuses a key named `__proto__`, which `JSON.parse` makes like any other.
const reducers = {
  Entries: (value: unknown) =>
    isPlain(value) && Object.hasOwn(value, "__proto__") && Object.entries(value),
};
const revivers = { Entries: (entries: [string, unknown][]) => Object.fromEntries(entries) };

/**
 * A snapshot, or other data, as JSON text that is safe inside a `<script>` element. It keeps Date,
 * Map, Set, BigInt, RegExp, `undefined` and repeated references.
 */
export function serialize(value: unknown): string {
  try {
    return `{"version":${TEXT_VERSION},"value":${stringify(value, reducers)}}`;
  } catch (cause) {
    const { message, path = "" } = cause as { message: string; path?: string };
    const at = /^\.entries\[(\d+)]/.exec(path)?.[1];
    const id = at && (value as Snapshot).entries[+at]!.id;
    throw new HeadwaterError("UNSERIALIZABLE", id, `${message} at value${path}`, { cause });
  }
}

/** The reverse of `serialize`. It evaluates no code. */
export function deserialize<Value = Snapshot>(text: string): Value {
  try {
    // `trim` also takes a byte order mark off.
    const { version, value } = JSON.parse(text.trim()) as { version?: unknown; value: never };
    if (version !== TEXT_VERSION)
      throw new Error(`version ${JSON.stringify(version)} is not ${TEXT_VERSION}`);
    return unflatten(value, revivers) as Value;
  } catch (cause) {
    const message = `not text from serialize (${(cause as Error).message})`;
    throw new HeadwaterError("INVALID_SNAPSHOT", undefined, message, { cause });
  }
}
