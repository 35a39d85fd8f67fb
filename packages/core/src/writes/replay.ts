import { report } from "../values/errors";
import type { Layer } from "./layer";

const changeOf = ({ update }: Layer): unknown => update.record!.change;

/** Applies layers to data, and starts where it can from a result of its last replay. */
export class Replay {
  #base: unknown;
  #layers: readonly Layer[] = [];
  /** The results of the first so many layers. They thin out with depth, so there are about log n. */
  #results: { count: number; data: unknown }[] = [];

  /** It keeps `layers`, which the caller must then leave unchanged. */
  run(base: unknown, layers: readonly Layer[]): unknown {
    let same = 0;
    if (Object.is(base, this.#base)) {
      while (same < layers.length && layers[same] === this.#layers[same]) same++;
    }
    const isKept = (count: number): boolean => layers.length - count < 2 * (count & -count);
    const valid = this.#results.filter((each) => each.count <= same);
    const results = valid.filter((each) => isKept(each.count));
    let { count, data } = valid.at(-1) ?? { count: 0, data: base };
    while (count < layers.length) {
      const { update } = layers[count]!;
      const place = update.record?.place;
      const from = count++;
      while (place && layers[count]?.update.record?.place === place) count++;
      try {
        data = place ? place.apply(data, layers.slice(from, count).map(changeOf)) : update(data);
      } catch (error) {
        // The data beneath it changed into something that it can't handle. The others still apply.
        report(error);
      }
      if (isKept(count)) results.push({ count, data });
    }
    this.#base = base;
    this.#layers = layers;
    this.#results = results;
    return data;
  }
}
