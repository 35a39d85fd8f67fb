/** Makes a Jest resolver that finds React from `basedir`, whoever asks, and by its own `exports`. */
module.exports = (basedir) => (request, options) =>
  options.defaultResolver(
    request,
    /^react(-dom)?($|\/)/.test(request) ? { ...options, basedir } : options,
  );
