// Compiles for Jest. React Native's sources go through its Babel preset, as in Metro.
const { createTransformer } = require("@swc/jest");

/** The tests use these for their own work. Only the packages under test must do without them. */
const FOR_TESTS =
  "const { AbortController, AbortSignal, DOMException, ReadableStream, TextDecoder, " +
  "structuredClone } = globalThis.nodeGlobals;";

function compileReactNative(code, filename) {
  const presets = [[require("@react-native/babel-preset"), { enableBabelRuntime: false }]];
  const options = { filename, presets, babelrc: false, configFile: false };
  return require("@babel/core").transformSync(code, options);
}

exports.createTransformer = (swcOptions) => {
  const swc = createTransformer(swcOptions);
  return {
    process(code, filename, options) {
      const path = filename.replaceAll("\\", "/");
      if (path.includes("/node_modules/react-native/")) return compileReactNative(code, filename);
      const isTest = /\.test\.ts$|\/packages\/\w+\/test\//.test(path);
      return swc.process(isTest ? FOR_TESTS + code : code, filename, options);
    },
  };
};
