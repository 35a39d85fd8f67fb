const { TestEnvironment } = require("jest-environment-jsdom");

/** jsdom with Node's `fetch`, which takes only Node's own signals, files and forms. */
module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const request = { fetch, Headers, Request, Response, AbortController, AbortSignal };
    const bodies = { Blob, File, ReadableStream, TransformStream, URLSearchParams };
    const rest = { TextDecoder, TextEncoder, BroadcastChannel, setImmediate };
    Object.assign(this.global, request, bodies, rest, { NodeFormData: FormData });
    // jsdom's can't send Node's files, and without one, uploads go through `fetch`.
    this.global.XMLHttpRequest = undefined;
  }
};
