import type { PluginProvider, Scope } from "@headwater/core";
import { providerAt } from "@headwater/core/addon";
import type { Membership } from "../common/members";
import { witness } from "../common/stamps";
import type { Applier } from "./applier";
import type { History } from "./history";
import type { Stamped, TabMessage } from "./tab-messages";

/** What the sharing of cleans and of data have in common. */
export interface Sharing {
  readonly scope: Scope;
  readonly addressIfShared: Membership;
  readonly history: History;
  readonly applier: Applier;
  post(message: TabMessage): void;
}

/** The provider that a message is about. If this tab has none, its history notes the missed news. */
export function subjectOf(
  { scope, history }: Sharing,
  { at, ...address }: Stamped,
): PluginProvider | undefined {
  const provider = providerAt(scope, address);
  witness(at);
  if (!provider) history.missed(at);
  return provider;
}
