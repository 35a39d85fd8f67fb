import { weakRef } from "@headwater/core/addon";

/** Providers by their URL. It holds them weakly, so a released child can still be collected. */
export class UrlIndex<Provider extends object> {
  readonly #refs = new Map<string, WeakRef<Provider>[]>();
  readonly #urls = new WeakMap<Provider, string>();
  /** Entries that may be added before the next sweep. It follows the size, so sweeps stay cheap. */
  #room = 0;

  add(url: string | undefined, provider: Provider): void {
    if (url === undefined || this.#urls.get(provider) === url) return;
    if (--this.#room < 0) this.#sweep();
    this.#urls.set(provider, url);
    const refs = this.#refs.get(url) ?? [];
    refs.push(weakRef(provider));
    this.#refs.set(url, refs);
  }

  get(url: string): Provider[] {
    const found = new Set<Provider>();
    for (const ref of this.#refs.get(url) ?? []) {
      const provider = ref.deref();
      if (provider && this.#urls.get(provider) === url) found.add(provider);
    }
    return [...found];
  }

  #sweep(): void {
    this.#room = 64;
    for (const url of this.#refs.keys()) {
      const refs = this.get(url).map((provider) => weakRef(provider));
      this.#room += refs.length;
      if (refs.length) this.#refs.set(url, refs);
      else this.#refs.delete(url);
    }
  }
}
