import { HeadwaterError } from "@headwater/core";

export function assertFunction(value: unknown, need: string, id?: string): void {
  if (typeof value === "function") return;
  throw new HeadwaterError("INVALID_OPTIONS", id, `${need}, but got ${typeof value}`);
}

/** Surfaces an error that has no caller to go to. */
export const report = (error: unknown): void => (globalThis.reportError ?? console.error)(error);

/** Runs an app's callback so that what it throws is reported, and stops nothing. */
export function contain(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}
