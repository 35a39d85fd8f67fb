// For frameworks whose server waits for the reads that a render starts. Each read's data travels to
// the browser in parcels, by whatever means the framework has.
import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import { featureState } from "../engine/shared";
import type { Source } from "../engine/source";
import type { Tick } from "../engine/time";
import { addressOfCell } from "../snapshot/address";
import { snapshotEntryOf } from "../snapshot/dehydrate";
import { type Snapshot, SNAPSHOT_VERSION } from "../snapshot/format";
import { belongsToDevice } from "../snapshot/private-data";
import { serialize } from "../snapshot/serialize";
import { contain, warnOnce } from "../values/errors";
import { type Environment, firstStateIn, offerSnapshot } from "./environment";
import { providerIn, snapshotEnvironment } from "./environment";
import { logFailures } from "./log-failures";
import { openSnapshotOnce } from "./open-snapshot";
import type { MaybeProvider } from "./state-for";

/**
 * A serialised snapshot of one provider. It is in a list so that it has an identity: all the reads
 * that need it get the same one, and a page can carry it once.
 */
export type Parcel = readonly [text: string];

/** Whether a read is loaded on a server that can wait for it. */
export interface ServerOptions {
  /** With `false`, the server renders it as pending, and only the browser reads it. */
  server?: boolean | undefined;
}

/** How a page's reads load on the server, and reach the browser. */
export interface Transfer {
  /** On a server: the provider's twin, if the render should wait for it. */
  wanted(
    environment: Environment,
    provider: MaybeProvider,
    options?: ServerOptions,
  ): Source | undefined;
  /** Reads that twin. It never rejects: a failure is logged, and the browser tries for itself. */
  load(twin: Source): Promise<Parcel[]>;
  /** The environment whose first render shows these parcels. In a browser, it fills the scope. */
  receive(environment: Environment, parcels: readonly Parcel[], isServer: boolean): Environment;
}

function mayTravel(cell: Cell): boolean {
  if (cell.derivation?.view || addressOfCell(cell)) return true;
  if (process.env.NODE_ENV !== "production" && cell.state.data === undefined) {
    warnOnce(
      cell.root,
      `"${cell.root.id}" has no id of its own, so the server can't send its data and doesn't read ` +
        "it. Give the provider an id, or give the read { server: false }.",
    );
  }
  return false;
}

/** Whether a server should read a twin for a component: only if its data can reach the browser. */
export const isReadOnServer = (twin: Source): boolean =>
  !belongsToDevice(cellOf(twin)) && mayTravel(cellOf(twin));

function parcelsOf(cell: Cell): Parcel[] {
  const made = featureState("parcels", () => new WeakMap<Cell, [Tick, Parcel]>());
  const parcels: Parcel[] = [];
  for (const each of withSources([cell])) {
    // Data that can't be serialised is reported, and costs the page no other data.
    contain(() => {
      const entry = snapshotEntryOf(each.provider);
      if (!entry) return;
      if (made.get(each)?.[0] !== each.resultOrder) {
        made.set(each, [
          each.resultOrder,
          [serialize({ version: SNAPSHOT_VERSION, entries: [entry] })],
        ]);
      }
      parcels.push(made.get(each)![1]);
    });
  }
  return parcels;
}

function unpack(parcels: readonly Parcel[]): Snapshot {
  const entries = parcels.flatMap((parcel) => openSnapshotOnce(parcel, parcel[0]).entries);
  return { version: SNAPSHOT_VERSION, entries };
}

/** Makes a binding's transfer. Failures are logged under `name`. */
export const createTransfer = (name: string): Transfer => ({
  wanted(environment, provider, options) {
    // All of a server's users share its default scope, so nothing may be loaded into that.
    if (!environment.scope || !provider || options?.server === false) return;
    const twin = providerIn(environment, provider);
    return !firstStateIn(environment, twin).loaded && !belongsToDevice(cellOf(twin))
      ? twin
      : undefined;
  },
  async load(twin) {
    if (!mayTravel(cellOf(twin))) return [];
    const read = (async () => twin.read())();
    logFailures(name, twin)(read);
    return read.then(
      () => parcelsOf(cellOf(twin)),
      () => [],
    );
  },
  receive(environment, parcels, isServer) {
    const snapshot = unpack(parcels);
    if (!isServer) offerSnapshot(environment, snapshot, "hydrating");
    return snapshotEnvironment(environment, snapshot);
  },
});
