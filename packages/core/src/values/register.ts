/**
 * Augment this to give every `error` in an app one type. It is a promise that you make to the
 * compiler: nothing checks what an origin throws.
 *
 * @example
 * declare module "@headwater/core" {
 *   interface Register {
 *     error: ApiError;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Register {}

/** The type of a failure: `Register["error"]`, or by default `Error`. */
export type RegisteredError = Register extends { error: infer Registered } ? Registered : Error;
