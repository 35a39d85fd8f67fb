// Gives a test file React Native's networking globals in place of Node's, and takes away those that
// React Native 0.86 or its Hermes engine lack.
const { createNativeModules } = require("./native-modules.cjs");

// The tests' own servers share these globals, and need Node's URL classes.
const { URL, URLSearchParams } = globalThis;

globalThis.nodeGlobals = {};
for (const name of [
  ...["AbortController", "AbortSignal"],
  ...["fetch", "Headers", "Request", "Response", "FormData", "Blob", "File", "WebSocket"],
  ...["DOMException", "TextDecoder", "ReadableStream", "TransformStream", "structuredClone"],
  ...["FinalizationRegistry", "MessageChannel", "crypto", "navigator"],
]) {
  globalThis.nodeGlobals[name] = globalThis[name];
  delete globalThis[name];
}

globalThis.__DEV__ = false;
globalThis.nativeModuleProxy = createNativeModules(globalThis);
require("react-native/Libraries/Core/setUpNavigator");
require("react-native/Libraries/Core/setUpXHR");
Object.assign(globalThis, { URL, URLSearchParams });
// They load on first use, which must not come after a test file has ended.
void [fetch, Headers, Request, Response, XMLHttpRequest, WebSocket];
void [FormData, Blob, File, FileReader, AbortController, AbortSignal];

// The tests make Node's signals, and are given React Native's.
const NodeSignal = globalThis.nodeGlobals.AbortSignal;
globalThis.nodeGlobals.AbortSignal = class extends NodeSignal {
  static [Symbol.hasInstance](value) {
    return value instanceof NodeSignal || value instanceof AbortSignal;
  }
};
