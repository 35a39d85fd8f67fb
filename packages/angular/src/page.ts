import {
  afterNextRender,
  inject,
  InjectionToken,
  PLATFORM_ID,
  signal,
  type StateKey,
  TransferState,
} from "@angular/core";
import { oncePer, type Parcel } from "@headwater/core/binding";

/** One app, as it is rendered on a server or runs in a browser. */
export interface Page {
  readonly isServer: boolean;
  /** False on a server, and in a browser until the render that hydrates its HTML. */
  isLive(): boolean;
  /** What the server has loaded for its reads. */
  readonly parcels: Set<Parcel>;
}

const KEY = "headwater" as StateKey<Parcel[]>;

function createPage(): Page {
  const state = inject(TransferState);
  const isServer = inject(PLATFORM_ID) === "server";
  const parcels = new Set(state.get(KEY, []));
  // The key is sent even with no parcel, since it also tells the browser that it is hydrating.
  if (isServer) state.onSerialize(KEY, () => [...parcels]);
  const isLive = signal(!isServer && !state.hasKey(KEY));
  if (!isServer) afterNextRender(() => isLive.set(true));
  return { isServer, isLive, parcels };
}

/** A token that the ESM and CJS builds share. */
export const tokenFor = <Value>(name: string, factory?: () => Value): InjectionToken<Value> =>
  oncePer(InjectionToken, name, () => new InjectionToken(name, factory && { factory }));

export const PAGE: InjectionToken<Page> = /* @__PURE__ */ tokenFor("headwater.page", createPage);
