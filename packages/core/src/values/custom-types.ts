// The slot that `addSerializer` fills. All the work is in `snapshot/add-serializer.ts`, so an app
// that doesn't import that function ships only this.

/** A value of an app's own type, as it is written: its serializer's name, and its encoding. */
export type Encoded = [name: string, data: unknown];

export interface CustomTypes {
  /** Gives `undefined` for a value that no serializer takes. */
  encode(value: unknown): Encoded | undefined;
  /** The function that decodes for the serializer of this name, if there is one. */
  decoderFor(name: string): ((data: unknown) => unknown) | undefined;
  /** Whether two values have one type and one encoding, or `undefined` if `next` has no serializer. */
  areEqual(previous: unknown, next: unknown): boolean | undefined;
}

/** It is global so that every copy of core sees it, and behind a function as the engine is. */
export const CUSTOM_TYPES: unique symbol = /* @__PURE__ */ Symbol.for("headwater.customTypes@1");

export type CustomTypesHost = { [CUSTOM_TYPES]?: () => CustomTypes };

export const customTypes = (): CustomTypes | undefined =>
  (globalThis as CustomTypesHost)[CUSTOM_TYPES]?.();
