// jsdom hides these from a test, and React's server renderer needs them as it loads.
import { setImmediate } from "node:timers";
import { TextDecoder, TextEncoder } from "node:util";

const Bytes = new TextEncoder().encode().constructor;

Object.assign(globalThis, { setImmediate, TextDecoder, TextEncoder, Uint8Array: Bytes });
