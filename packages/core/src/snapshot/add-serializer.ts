import isPromise from "is-promise";
import {
  CUSTOM_TYPES,
  type CustomTypes,
  type CustomTypesHost,
  type Encoded,
} from "../values/custom-types";
import { assertFunction, HeadwaterError } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { share } from "../values/share";

/** How the values of one type are written as data that `serialize` takes, and read back. */
export interface Serializer<Value, Data = unknown> {
  /** Whether an object is of this type. It is never given a primitive. */
  test: ((value: unknown) => value is Value) | ((value: unknown) => boolean);
  /** Equal values must give equal data. It may hold values that other serializers take. */
  encode: (value: Value) => Data;
  /** Saved data outlives a release, so it must read what any earlier `encode` gave. */
  decode: (data: Data) => Value;
}

interface Named extends Serializer<unknown> {
  readonly name: string;
}

/**
 * A hot reload, or a second copy of a module, adds a name again for a new copy of its class. Values
 * of the old copy are still in the cache, so this many of a name's serializers go on encoding.
 */
const MAX_PER_NAME = 50;

class Serializers implements CustomTypes {
  /** Newest first. */
  #all: readonly Named[] = [];

  add(added: Named): () => void {
    let count = 1;
    const kept = this.#all.filter(({ name }) => name !== added.name || ++count <= MAX_PER_NAME);
    this.#all = [added, ...kept];
    return () => void (this.#all = this.#all.filter((each) => each !== added));
  }

  #find(value: unknown): Named | undefined {
    if (typeof value !== "object" || !value) return undefined;
    return this.#all.find(({ test }) => test(value));
  }

  encode(value: unknown): Encoded | undefined {
    const serializer = this.#find(value);
    if (!serializer) return undefined;
    const data = serializer.encode(value);
    // A function with braces and no `return` would otherwise lose every value in silence.
    if (data === undefined) throw new Error(`encode of "${serializer.name}" returned nothing`);
    return [serializer.name, data];
  }

  decoderFor(name: string): ((data: unknown) => unknown) | undefined {
    const serializer = this.#all.find((each) => each.name === name);
    if (!serializer) return undefined;
    return (data) => {
      try {
        const value = serializer.decode(data);
        if (value === undefined) throw new Error("it returned nothing");
        if (!isPromise(value)) return value;
        value.then(undefined, () => {});
        throw new Error("it must not be async");
      } catch (cause) {
        const message = `decode of "${name}" failed (${cause})`;
        throw new HeadwaterError("DECODE_FAILED", undefined, message, { cause });
      }
    };
  }

  areEqual(previous: unknown, next: unknown): boolean | undefined {
    try {
      const serializer = this.#find(next);
      if (!serializer) return undefined;
      if (this.#find(previous) !== serializer) return false;
      const data = serializer.encode(previous);
      return data !== undefined && Object.is(share(data, serializer.encode(next)), data);
    } catch {
      // Sharing only saves renders, so a faulty serializer must not fail a read.
      return false;
    }
  }
}

/**
 * Lets the values of a class cross snapshots, saved caches, the outbox, tabs and Redis. Call it
 * wherever they are written or read. Returns a function that removes the serializer.
 *
 * @example
 * addSerializer("Decimal", {
 *   test: (value) => value instanceof Decimal,
 *   encode: (value) => value.toString(),
 *   decode: (text) => new Decimal(text),
 * });
 */
export function addSerializer<Value, Data>(
  name: string,
  serializer: Serializer<Value, Data>,
): () => void {
  if (typeof name !== "string" || !name) {
    throw new HeadwaterError("INVALID_OPTIONS", undefined, "addSerializer needs a name first");
  }
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("addSerializer", serializer, "test encode decode");
  }
  for (const part of ["test", "encode", "decode"] as const) {
    assertFunction(serializer?.[part], `${part} of the serializer "${name}"`);
  }
  const own = new Serializers();
  const all = ((globalThis as CustomTypesHost)[CUSTOM_TYPES] ??= () => own)() as Serializers;
  return all.add({
    name,
    test: (value) => serializer.test(value),
    encode: (value) => serializer.encode(value as Value),
    decode: (data) => serializer.decode(data as Data),
  });
}
