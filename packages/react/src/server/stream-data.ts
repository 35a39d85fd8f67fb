import type { Transform } from "node:stream";
import type { ScopeHandle } from "@headwater/core";
import { type DataScriptOptions, senderOf, takeDataScript } from "./data-script";
import { HtmlInserter } from "./html-inserter";

/** A transform for either kind of stream. Where there is no Node, only the web side exists. */
export type DataStream = Transform & ReadableWritablePair<Uint8Array, Uint8Array>;

/**
 * Adds to React's HTML the data that it shows, each part ahead of its Suspense boundary, so that
 * the browser asks for none of it again.
 *
 * @example
 * renderToPipeableStream(app, options).pipe(streamData(scope)).pipe(response);
 * (await renderToReadableStream(app)).pipeThrough(streamData(scope));
 */
export function streamData(scope: ScopeHandle, options?: DataScriptOptions): DataStream {
  senderOf(scope, options);
  const inserter = new HtmlInserter(() => takeDataScript(scope, options));
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = new TextEncoder();
  const write = (chunk: Uint8Array | string): Uint8Array => {
    const piece = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    return encoder.encode(inserter.write(piece));
  };
  const end = (): Uint8Array => encoder.encode(inserter.write(decoder.decode()) + inserter.end());

  const createWebStream = (): TransformStream<Uint8Array, Uint8Array> => {
    const send = (bytes: Uint8Array, to: TransformStreamDefaultController<Uint8Array>): void => {
      if (bytes.length) to.enqueue(bytes);
    };
    return new TransformStream({
      transform: (chunk, controller) => send(write(chunk), controller),
      flush: (controller) => send(end(), controller),
    });
  };

  // Not imported, so that this module also loads in edge runtimes and in a client's bundle.
  const node = globalThis.process?.getBuiltinModule?.("node:stream");
  if (!node) return createWebStream() as unknown as DataStream;

  const answer = (make: () => Uint8Array, done: (error?: Error, data?: unknown) => void): void => {
    let bytes: Uint8Array;
    try {
      bytes = make();
    } catch (error) {
      return done(error as Error);
    }
    done(undefined, bytes.length ? bytes : undefined);
  };
  const transform = new node.Transform({
    transform: (chunk: Uint8Array, _encoding, done) => answer(() => write(chunk), done),
    flush: (done) => answer(end, done),
  });
  // `pipeThrough` wants streams under the names of two of Node's flags. Whatever uses a Node stream
  // listens to it, so the first listener brings the flags back.
  let web: TransformStream<Uint8Array, Uint8Array> | undefined;
  const sides = ["readable", "writable"] as const;
  for (const side of sides) {
    const get = (): unknown => (web ??= createWebStream())[side];
    Object.defineProperty(transform, side, { configurable: true, get });
  }
  transform.once("newListener", () =>
    sides.forEach((side) => Reflect.deleteProperty(transform, side)),
  );
  return transform as DataStream;
}
