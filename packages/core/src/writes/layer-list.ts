import type { Layer, Writer } from "./layer";

/** Lists of layers, by something that they have in common. No list is empty. */
export class Index<Key> extends Map<Key, Layer[]> {
  add(key: Key, layer: Layer): void {
    if (!this.get(key)?.push(layer)) this.set(key, [layer]);
  }

  remove(key: Key, layer: Layer): void {
    const layers = this.get(key)!;
    layers.splice(layers.indexOf(layer), 1);
    if (!layers.length) this.delete(key);
  }
}

/** Layers in the order of their making, which can be looked up without a walk over them all. */
export class LayerList {
  readonly all = new Set<Layer>();
  readonly byWriter = new Index<Writer>();
  /** The writers that have yet to succeed. */
  readonly pending = new Set<Writer>();

  add(layer: Layer): void {
    const { writer } = layer;
    this.all.add(layer);
    this.byWriter.add(writer, layer);
    if (writer.succeededAt === Infinity) this.pending.add(writer);
  }

  /** Returns whether the layer was there. */
  delete(layer: Layer): boolean {
    const { writer } = layer;
    if (!this.all.delete(layer)) return false;
    this.byWriter.remove(writer, layer);
    if (!this.byWriter.has(writer)) this.pending.delete(writer);
    return true;
  }

  /** The layers that new data replaces, since their writes have succeeded. */
  get succeeded(): Layer[] {
    if (this.byWriter.size === this.pending.size) return [];
    return [...this.all].filter(({ writer, sticky }) => !sticky && !this.pending.has(writer));
  }
}
