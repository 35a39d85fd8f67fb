import { HeadwaterError } from "@headwater/core";

/** Refuses, where it is declared, what would otherwise fail only when it is first called. */
export function assertFunction(value: unknown, what: string, id: string | undefined): void {
  if (typeof value === "function") return;
  throw new HeadwaterError(
    "INVALID_OPTIONS",
    id,
    `${what} must be a function, not ${typeof value}`,
  );
}

export const noop = (): void => {};
