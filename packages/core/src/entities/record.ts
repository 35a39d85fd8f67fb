import { define, type Dictionary } from "../values/plain";
import { share } from "../values/share";

/** The fields of `copy` that `base` lacks or holds otherwise, or `undefined` if there are none. */
export function differences(base: Dictionary, copy: Dictionary): Dictionary | undefined {
  let found: Dictionary | undefined;
  for (const field of Object.keys(copy)) {
    const held = base[field];
    const value = copy[field];
    const same = Object.is(held, value) || share(held, value) === held;
    if (!same || !Object.hasOwn(base, field)) define((found ??= {}), field, value);
  }
  return found;
}

/** `copy` with these fields, or `copy` itself if it has them already. */
export function withFields(copy: Dictionary, fields: Dictionary | undefined): Dictionary {
  const changed = fields && differences(copy, fields);
  return changed ? { ...copy, ...changed } : copy;
}

/** The newest known value of each field of one record. */
export class KnownRecord {
  data: Dictionary | undefined;
  /** When the newest copy was fetched, in epoch ms and by the engine's clock. */
  fetchedAtMs = 0;
  order = 0;
  /** The order of each field that the newest copy didn't have. Most records have none. */
  #lagging: Map<string, number> | undefined;

  forget(): void {
    this.data = this.#lagging = undefined;
  }

  /**
   * Takes in a copy. Returns the fields that it brought up to date, and those in which it is itself
   * out of date. With an `order` of 0 it gives only the fields that no dated copy has, and is out of
   * date only in those that came after `asOf`.
   */
  merge(
    copy: Dictionary,
    order: number,
    asOf = order,
  ): { news?: Dictionary; corrections?: Dictionary } {
    const { data } = this;
    if (!data) {
      this.data = copy;
      this.order = order;
      return { news: copy };
    }
    const orderOf = (field: string): number =>
      this.#lagging?.get(field) ?? (Object.hasOwn(data, field) ? this.order : 0);
    let news: Dictionary | undefined;
    let corrections: Dictionary | undefined;
    for (const [field, value] of Object.entries(differences(data, copy) ?? {})) {
      if (order >= orderOf(field)) define((news ??= {}), field, value);
      else if (asOf < orderOf(field)) define((corrections ??= {}), field, data[field]);
    }

    const merged = news ? { ...data, ...news } : data;
    const newest = Math.max(order, this.order);
    let lagging: Map<string, number> | undefined;
    for (const field of Object.keys(merged)) {
      const age = Math.max(orderOf(field), Object.hasOwn(copy, field) ? order : 0);
      if (age < newest) (lagging ??= new Map()).set(field, age);
    }
    this.data = merged;
    this.order = newest;
    this.#lagging = lagging;
    return { news, corrections };
  }
}
