const { TestEnvironment } = require("jest-environment-jsdom");

/** jsdom has no `fetch`, and Node's takes only Node's own signals. */
module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const request = { fetch, Headers, Request, Response, AbortController, AbortSignal };
    Object.assign(this.global, request, { TextDecoder, TextEncoder, setImmediate });
  }
};
