// What the parts of a selector know of one another. A derivation has a run, a run has passes, and
// a pass has waits. Each part refers to the one above it only through these types.
import type { Cell, Derived, Edge, Run } from "../engine/model";
import type { Tick } from "../engine/time";

/**
 * Why a pass was started.
 * - `read`: it is the first pass of its run.
 * - `refresh`: it is the first, and only follows data that was fetched for something else.
 * - `restart`: the pass before it was overtaken.
 * - `edit`: an optimistic change is waiting to be shown, so it waits for no source that has data.
 */
export type PassReason = "read" | "refresh" | "restart" | "edit";

/**
 * - `current`: all that it has asked for is up to date.
 * - `overtaken`: some of that is out of date, so it will stop at its next dependency.
 * - `previewing`: it is overtaken, but goes on while it is consistent, for subscribers to see.
 * - `incomplete`: it has left a dependency out, so its outcome means nothing.
 * - `interrupted`: it was given up, and waits for nothing more.
 * - `done`: it has an outcome.
 */
export type PassPhase =
  "current" | "overtaken" | "previewing" | "incomplete" | "interrupted" | "done";

/** A pass, as its waits and the search for cycles see it. */
export interface PassView {
  readonly run: PassOwner;
  readonly reason: PassReason;
  readonly phase: PassPhase;
  readonly validUntil: Tick | undefined;
  /** It is inside a source's `read`, further up the stack. */
  readonly isReading: boolean;
  /** Whether it makes do with what it last had of a source, for as long as that isn't cleaned. */
  keeps(source: Cell): boolean;
  take(edge: Edge | undefined, validFrom: Tick, validUntil?: Tick): void;
  /** One of its waits has had its answer, which if it is a failure is that of `failed`. */
  answered(failed: Cell | undefined): void;
  interrupt(): void;
}

/** A selector's run, as its passes see it. */
export interface PassOwner extends Run {
  /** How many passes have followed its first. */
  readonly restarts: number;
  endPass(pass: PassView, ok: boolean, outcome: unknown): void;
}

/** A derivation, as its runs and passes see it. */
export interface DerivationView extends Derived {
  readonly cell: Cell;
  /** A waiting selector always outranks the one that it waits on: see `cycle.ts`. */
  rank: number;
  /** Why its next pass will be started, where a source or a write has said so. */
  readonly nextReason: "refresh" | "edit" | undefined;
  /** The newest pass of the run that a read would join. Only this pass makes edges. */
  readonly pass: PassView | undefined;
  /** Whether a pass is to take a source's last failure, and not read the source again. */
  keepsFailureOf(source: Cell): boolean;
}

export const viewOf = (cell: Cell): DerivationView => cell.derivation as DerivationView;
