import type { Source } from "@headwater/core";
import { warnOnce } from "../origin/warn";

/** Warns of a key that would be dropped, as `params` from `openapi-fetch` is. For development only. */
export function warnOfParams(provider: Source, params: object | undefined, extra = ""): void {
  const known = `path query header ${extra}`.trim().split(" ");
  for (const key of Object.keys(params ?? {})) {
    if (!known.includes(key)) warnOnce(provider, `"${key}" is not sent. Use ${known.join(", ")}.`);
  }
}
