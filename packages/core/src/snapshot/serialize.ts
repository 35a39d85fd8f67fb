import { defaultParseOperations, defaultStringifyOperations, stringify, unflatten } from "devalue";
import { customTypes, type Encoded } from "../values/custom-types";
import { HeadwaterError } from "../values/errors";
import { copyBytes, isPlain } from "../values/plain";
import type { Snapshot } from "./format";

/** Version 2 is version 1 with the tag `Custom`. Text that needs none stays readable by 0.1.0. */
const TEXT_VERSION = 1;
const CUSTOM_VERSION = 2;

/** The total length of a text's sparse arrays. Each takes a few characters, whatever its length. */
const MAX_SPARSE = 2 ** 22;

// devalue refuses a key named `__proto__`, which `JSON.parse` makes like any other.
const toEntries = (value: unknown): unknown =>
  isPlain(value) && Object.hasOwn(value, "__proto__") && Object.entries(value);

function decode([name, data]: Encoded): unknown {
  const decoder = customTypes()?.decoderFor(name);
  if (decoder) return decoder(data);
  const message = `call addSerializer(${JSON.stringify(name)}, …) before this data is read`;
  throw new HeadwaterError("UNKNOWN_SERIALIZER", undefined, message);
}

/** Stands in for `decode` in a trial. A value within its own encoding is met before that is whole. */
function assertWhole(encoded: Encoded): void {
  if (!(1 in encoded)) throw new Error(`a "${encoded[0]}" is part of its own encoding`);
}

/** devalue writes the whole buffer behind a view. That of a Node `Buffer` holds other requests' data. */
const viewInfo: typeof defaultStringifyOperations.viewInfo = (view: ArrayBufferView) =>
  defaultStringifyOperations.viewInfo(
    view.byteLength < view.buffer.byteLength ? copyBytes(view) : view,
  );

function revive(flat: never, Custom: (encoded: Encoded) => unknown): unknown {
  let room = MAX_SPARSE;
  const createSparseArray = (length: number): unknown => {
    if ((room -= length) < 0) throw new Error(`arrays with holes are over ${MAX_SPARSE} long`);
    return defaultParseOperations.createSparseArray(length);
  };
  const revivers = { Custom, Entries: Object.fromEntries };
  return unflatten(flat, revivers, { operations: { createSparseArray } });
}

/**
 * A snapshot, or other data, as JSON text that is safe inside a `<script>` element. It keeps Date,
 * Map, Set, BigInt, RegExp, `undefined`, repeated references, and what `addSerializer` was told of.
 */
export function serialize(value: unknown): string {
  try {
    const types = customTypes();
    let version = TEXT_VERSION;
    const Custom = (part: unknown): unknown => {
      const encoded = types!.encode(part);
      if (encoded) version = CUSTOM_VERSION;
      return encoded;
    };
    const reducers = { ...(types && { Custom }), Entries: toEntries };
    const flat = stringify(value, reducers, { operations: { viewInfo } });
    // What couldn't be read back isn't written. A sparse array begins with -7.
    if (flat.includes("[-7,") || version === CUSTOM_VERSION) {
      revive(JSON.parse(flat) as never, assertWhole);
    }
    return `{"version":${version},"value":${flat}}`;
  } catch (cause) {
    const { message, path = "" } = cause as { message: string; path?: string };
    const at = /^\.entries\[(\d+)]/.exec(path)?.[1];
    const id = at && (value as Snapshot).entries[+at]!.id;
    const cure = /non-POJO/.test(message) ? ". A class needs addSerializer" : "";
    throw new HeadwaterError("UNSERIALIZABLE", id, `${message} at value${path}${cure}`, { cause });
  }
}

/** Whether `deserialize` failed only for want of a working serializer. The text is worth keeping. */
export const needsSerializer = (error: unknown): error is HeadwaterError =>
  /^(UNKNOWN_SERIALIZER|DECODE_FAILED)$/.test((error as HeadwaterError | undefined)?.code ?? "");

/** The reverse of `serialize`. It evaluates no code. */
export function deserialize<Value = Snapshot>(text: string): Value {
  try {
    // `trim` also takes a byte order mark off.
    const { version, value } = JSON.parse(text.trim()) as { version?: unknown; value: never };
    if (version !== TEXT_VERSION && version !== CUSTOM_VERSION) {
      throw new Error(`version ${JSON.stringify(version)} is not ${TEXT_VERSION}`);
    }
    return revive(value, decode) as Value;
  } catch (cause) {
    if (needsSerializer(cause)) throw cause;
    const message = `not text from serialize (${(cause as Error).message})`;
    throw new HeadwaterError("INVALID_SNAPSHOT", undefined, message, { cause });
  }
}
