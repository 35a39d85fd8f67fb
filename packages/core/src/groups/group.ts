import { settingsOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import { isListed } from "../engine/release";
import { engine } from "../engine/shared";
import type { CleanOptions, Instance } from "../engine/source";
import { together } from "../engine/wave";
import { checkGroupOptions } from "../provider/check-options";
import type { ProviderOptions } from "../provider/options";
import type { EventListener, Provider } from "../provider/provider";
import { contain, warn } from "../values/errors";
import type { Dictionary } from "../values/plain";

type Subscribe = "on" | "once" | "onChild" | "onceChild";

const asProvider = (cell: Cell): Provider => cell.provider as unknown as Provider;

/** A live set of providers, children included, that can be configured and cleaned as one. */
export class Group {
  readonly #find: () => Cell[];
  /** Members from before this were forgotten by `clear`. */
  #since = 0;
  #configuration: Dictionary | undefined;
  readonly #greeters = new Set<(provider: Provider) => void>();

  /** @internal */
  constructor(find: () => Cell[]) {
    this.#find = find;
  }

  /** @internal What `config` has been given, for new members. */
  static configurationOf(group: Group | undefined): Dictionary | undefined {
    return group && group.#configuration;
  }

  /** @internal */
  static greet(group: Group | undefined, provider: Instance): void {
    if (group)
      for (const greeter of group.#greeters) contain(greeter, provider as unknown as Provider);
  }

  #cells(): Cell[] {
    const cells = this.#find().filter((cell) => cell.createdAt > this.#since);
    return cells.sort((a, b) => a.createdAt - b.createdAt);
  }

  /** A child that a reset unlisted is among them, since the app may still hold it. */
  #members(): Provider[] {
    return this.#cells().map(asProvider);
  }

  /** The members, in the order of their creation. */
  get elements(): Provider[] {
    return this.#cells().filter(isListed).map(asProvider);
  }

  get size(): number {
    return this.elements.length;
  }

  /** Adds to the group's configuration, and applies all of it to members now and to come. */
  config(options?: ProviderOptions & Dictionary): this {
    const configuration = (this.#configuration = { ...this.#configuration, ...options });
    if (process.env.NODE_ENV !== "production") checkGroupOptions(configuration, options);
    for (const cell of this.#cells()) {
      // A child made again would get this again, so it is no reason to keep the child.
      const { overrides } = settingsOf(cell);
      cell.provider.config(configuration);
      settingsOf(cell).overrides = overrides;
    }
    return this;
  }

  /** Cleans each member, so that those on screen fetch again. */
  cleanCache(options?: CleanOptions): this {
    together(() => this.#members().forEach((provider) => provider.cleanCache(options)));
    return this;
  }

  /** Cleans the origins behind each member. */
  cleanDependenciesCache(options?: CleanOptions): this {
    together(() => this.#members().forEach((provider) => provider.cleanDependenciesCache(options)));
    return this;
  }

  /** Returns each member to its initial state. To log out, use `providers.reset()`. */
  resetState(): this {
    for (const provider of this.#members()) provider.resetState();
    return this;
  }

  #subscribe(method: Subscribe, name: string, listener: EventListener): () => void {
    const stops = this.#members().map((provider) => provider[method](name, listener));
    return () => stops.forEach((stop) => stop());
  }

  /** Listens on each present member. */
  on(name: string, listener: EventListener): () => void {
    return this.#subscribe("on", name, listener);
  }

  /** Listens once on each present member. */
  once(name: string, listener: EventListener): () => void {
    return this.#subscribe("once", name, listener);
  }

  onChild(name: string, listener: EventListener): () => void {
    return this.#subscribe("onChild", name, listener);
  }

  onceChild(name: string, listener: EventListener): () => void {
    return this.#subscribe("onceChild", name, listener);
  }

  /** Calls a method on each member, and returns the results. */
  call(method: string, ...args: unknown[]): unknown[] {
    return this.elements.map((provider) => {
      const member = (provider as unknown as Dictionary)[method];
      if (typeof member === "function") return member.apply(provider, args) as unknown;
      if (process.env.NODE_ENV !== "production")
        warn(`"${provider.id}" has not method "${method}"`);
    });
  }

  /** Calls back during the construction of each new member. Returns a function that stops it. */
  onNewProvider(listener: (provider: Provider) => void): () => void {
    this.#greeters.add(listener);
    return () => void this.#greeters.delete(listener);
  }

  /** Forgets the members and the configuration. The providers themselves go on working. */
  clear(): this {
    this.#since = ++engine.clock;
    this.#configuration = undefined;
    return this;
  }
}
