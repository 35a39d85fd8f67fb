// Deno asks its user for permission when a program reads `process.env`, even for `NODE_ENV`. So in
// the built files, each check of it first asks whether that permission has been given already.

/** A line of a comment, which is left as it is, or a check. */
const CHECK = /^\s*(?:\/?\*|\/\/).*|process\.env\.NODE_ENV ([!=])== "production"/gm;

// It is marked as pure and written out at each check, so that a production bundle keeps none of it.
const MAY_READ =
  '/* @__PURE__ */ (function () { return typeof Deno === "undefined" || ' +
  'Deno.permissions?.querySync?.({ name: "env", variable: "NODE_ENV" }).state === "granted"; })()';

const IS_DEVELOPMENT = `(${MAY_READ} && process.env.NODE_ENV !== "production")`;

const guarded = (text, sign) => (sign ? `${sign === "=" ? "!" : ""}${IS_DEVELOPMENT}` : text);

/** A tsdown plugin. Without the permission, the packages behave as in production. */
export const guardEnv = () => ({
  name: "guard-env",
  // Any earlier, and the build's own simplifying would take the mark off.
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (/\.[cm]js$/.test(file.fileName)) file.code = file.code.replace(CHECK, guarded);
    }
  },
});
