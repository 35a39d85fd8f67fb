import {
  defaultScope,
  deserialize,
  HeadwaterError,
  hydrate,
  type ScopeHandle,
  type Snapshot,
  type Source,
  type State,
} from "@headwater/core";
import { resetCount } from "@headwater/core/addon";
import { firstStateFrom, snapshotStates, type SnapshotStates } from "@headwater/core/binding";
import { type Chunk, QUEUE, STREAM_VERSION } from "./format";

/** The page's chunks and, once a scope has claimed them, what they said. */
type Queue = Chunk[] & { owner?: { scope: ScopeHandle; states: SnapshotStates } };

const page = globalThis as { [QUEUE]?: Queue };

function open(chunk: Chunk): Snapshot {
  if (chunk?.version === STREAM_VERSION) return deserialize(chunk.text);
  const message = `streamed data of version ${chunk?.version} is not ${STREAM_VERSION}. Run one release on the server and in the browser`;
  throw new HeadwaterError("INVALID_SNAPSHOT", undefined, message);
}

function listen(scope: ScopeHandle, isRendering: boolean): void {
  if (typeof document === "undefined") return;
  const queue = (page[QUEUE] ??= []);
  if (queue.owner) return;
  const { states } = (queue.owner = { scope, states: snapshotStates() });

  const attempt = (step: () => void): void => {
    // The page was asked for before any logout, so all that it streams is the last user's.
    if (resetCount(scope)) return;
    try {
      step();
    } catch (error) {
      // The providers will fetch for themselves what this chunk held.
      console.error(error);
    }
  };
  const take = (chunk: Chunk, skipSubscribed: boolean): void =>
    attempt(() => {
      const snapshot = open(chunk);
      states.add(snapshot);
      hydrate(snapshot, { scope, skipSubscribed });
      if (!skipSubscribed) return;
      void Promise.resolve().then(() => attempt(() => hydrate(snapshot, { scope })));
    });

  for (const chunk of queue.splice(0)) take(chunk, isRendering);
  queue.push = (chunk: Chunk) => (take(chunk, false), 0);
}

/** During a hydrating render: takes the page's stream for this scope, unless another has it. */
export const claimStream = (scope: ScopeHandle): void => listen(scope, true);

/**
 * Fills a scope with the data that the server has streamed and will stream. `DataScope`, `Hydrate`
 * and `useSuspenseData` do so as they hydrate. Call this before `hydrateRoot` if the page has none
 * of them, or to say which of several scopes the data is for.
 */
export const receiveData = (scope: ScopeHandle = defaultScope): void => listen(scope, false);

/**
 * The state with which the server rendered a provider, if it streamed one. A `derive` may have had
 * some of its sources from a snapshot, whose states `inSnapshot` gives.
 */
export function streamedState(
  scope: ScopeHandle,
  provider: Source,
  inSnapshot?: (provider: Source) => State | undefined,
): State | undefined {
  claimStream(scope);
  const owner = page[QUEUE]?.owner;
  if (owner?.scope !== scope || resetCount(scope)) return;
  return firstStateFrom(provider, (source) => owner.states.get(source) ?? inSnapshot?.(source));
}
