import { warnOnce } from "./errors";

/** A `WeakRef`. Where there is none, as on older Cloudflare Workers, it holds its target for good. */
export function weakRef<Target extends object>(target: Target): WeakRef<Target> {
  if (globalThis.WeakRef) return new WeakRef(target);
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      weakRef,
      "This runtime has no WeakRef, so memory is freed only by a scope's dispose(). On Cloudflare " +
        'Workers, add the compatibility flag "enable_weak_ref".',
    );
  }
  return { deref: () => target } as WeakRef<Target>;
}
