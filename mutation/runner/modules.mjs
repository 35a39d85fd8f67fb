// `require` inside an environment. Installed packages load once, and our own modules in every run.
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { BUILT_INS, compile, isInstalled, resolve } from "./compile.mjs";

const nodeRequire = createRequire(import.meta.url);

/** It adds its hooks to the running test file as it loads. */
const RELOADED = "@testing-library/react/dist/index.js";

export class Modules {
  #installed = new Map();
  #own = new Map();
  #factories = new Map();
  #mocks = new Map();
  #formOf;

  constructor(environment) {
    this.context = environment.getVmContext();
    this.global = environment.global;
    this.builtIns = BUILT_INS.map((name) => this.global[name]);
    this.conditions = ["require", "default", ...environment.exportConditions()];
  }

  /** Forgets our own modules. `formOf(file)` says how each is to be compiled from now on. */
  reset(formOf) {
    this.#formOf = formOf;
    this.#own = new Map();
    this.#mocks = new Map();
  }

  /** Runs `body` with copies of our own modules that nothing else gets. */
  isolate(body) {
    const outer = this.#own;
    this.#own = new Map();
    try {
      body();
    } finally {
      this.#own = outer;
    }
  }

  mock(name, from, factory) {
    let made;
    this.#mocks.set(this.#find(name, from), () => (made ??= factory()));
  }

  require(name, from, { actual = false } = {}) {
    if (isBuiltin(name))
      return /^(node:)?process$/.test(name) ? this.global.process : nodeRequire(name);
    const file = this.#find(name, from);
    return !actual && this.#mocks.has(file) ? this.#mocks.get(file)() : this.load(file);
  }

  load(file) {
    const loaded = isInstalled(file) && !file.endsWith(RELOADED) ? this.#installed : this.#own;
    if (loaded.has(file)) return loaded.get(file).exports;
    const module = { exports: new this.global.Object(), filename: file };
    const require = (name) => this.require(name, file);
    require.resolve = (name) => this.#find(name, file);
    module.require = require;
    loaded.set(file, module);
    try {
      this.#factory(file).call(
        module.exports,
        module,
        module.exports,
        require,
        file,
        dirname(file),
      );
    } catch (error) {
      loaded.delete(file);
      throw error;
    }
    return module.exports;
  }

  #factory(file) {
    const script = compile(file, isInstalled(file) ? "installed" : this.#formOf(file));
    if (!this.#factories.has(script)) {
      this.#factories.set(script, script.runInContext(this.context)(...this.builtIns));
    }
    return this.#factories.get(script);
  }

  #find(name, from) {
    const file = resolve(name, from, this.conditions);
    if (file) return file;
    throw Object.assign(new Error(`Cannot find module '${name}' from '${from}'`), {
      code: "MODULE_NOT_FOUND",
    });
  }
}
