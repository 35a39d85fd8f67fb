/** Resolves React from this folder, whoever asks for it, and by the packages' own `exports`. */
module.exports = (request, options) =>
  options.defaultResolver(
    request,
    /^react(-dom)?($|\/)/.test(request) ? { ...options, basedir: __dirname } : options,
  );
