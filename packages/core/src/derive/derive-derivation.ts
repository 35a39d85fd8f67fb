import { dependentsOfCell } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Cell, Edge, News } from "../engine/model";
import type { CleanOptions } from "../engine/source";
import type { EpochMs, Tick } from "../engine/time";
import { asRefresh } from "../engine/wave";
import { FROM_SOURCE } from "../selector/derivation";
import { link, prune } from "../selector/edges";
import { FunctionDerivation } from "../selector/function-derivation";
import type { Pass } from "../selector/pass";
import type { SelectorRun } from "../selector/selector-run";
import { DerivePass } from "./derive-pass";
import { type Caller, type Evaluation, Failure, type Input } from "./evaluate";
import { flushAfterWave, mark } from "./scheduler";
import { View, type ViewOwner } from "./view";

/**
 * A `derive` has two sides. Its view gives the state. For `read()`, and so for the selectors that
 * await it, it is a selector like a `select`, whose runs leave the state alone.
 */
export class DeriveDerivation extends FunctionDerivation implements ViewOwner {
  memo: Evaluation | undefined;
  expiresAtMs: EpochMs | undefined;
  readonly #view = new View(this);
  /** The `order` of the pass behind the cached result. */
  #resultPass: Tick = 0;

  /** A mocked `derive` has none, and loads like an origin. */
  view = this.#viewUnlessMocked();
  optionalInputs: readonly Input[] = [];
  caller: Caller | undefined;

  #viewUnlessMocked(): View | undefined {
    return this.cell.scope.isMocked?.(this.cell) ? undefined : this.#view;
  }

  get cachesStates(): boolean {
    return this.optionalInputs.length > 0 && !this.markedAt && !this.run;
  }

  protected override newPass(run: SelectorRun, reason: Pass["reason"]): Pass {
    return new DerivePass(run, reason);
  }

  compute(pass: DerivePass): void {
    pass.step(this.#view);
  }

  relink(): void {
    const { cell, sources } = this;
    for (const { source } of this.#view.inputs) if (!sources.has(source)) link(cell, source, 0);
    this.pruneAfter(this.run ? 1 : this.markedAt ? Infinity : this.#resultPass);
  }

  protected override pruneAfter(pass: Tick): boolean {
    const shown = new Set(this.#view.inputs.map(({ source }) => source));
    return prune(this.cell, ({ askedBy }, source) => askedBy >= pass || shown.has(source));
  }

  override conclude(pass: Pass): void {
    this.#resultPass = pass.order;
    this.#view.refresh();
    super.conclude(pass);
  }

  checkStates(): void {
    const { cell } = this;
    const hasChanged = this.optionalInputs.some(({ source, given }) => stateOf(source) !== given);
    const { data, error } = stateOf(cell);
    // When the function throws, its last data stays on show, so equal data isn't enough.
    const isSame = Object.is(data, cell.value) && !(this.memo?.outcome instanceof Failure);
    const isRight = cell.status === "fresh" ? isSame : error !== null;
    if (this.cachesStates && hasChanged && !isRight) asRefresh(() => this.cleanForRefresh());
  }

  override hear(news: News, source: Cell, edge: Edge): void {
    this.#markView();
    super.hear(news, source, edge);
  }

  override cleaned(options: CleanOptions | undefined): void {
    if (options !== FROM_SOURCE) {
      this.memo = undefined;
      if (this.view !== this.#viewUnlessMocked()) this.#switchMock();
      this.#markView();
    }
    super.cleaned(options);
  }

  /** A mock has come or gone, which changes what gives the state, and who reads for subscribers. */
  #switchMock(): void {
    this.view = this.#viewUnlessMocked();
    this.#view.phase = "current";
    const above = dependentsOfCell(this.cell).map(({ derivation }) => derivation!.view);
    for (const view of [this.#view, ...above]) (view as View | undefined)?.demand.update();
    flushAfterWave();
  }

  #markView(): void {
    if (this.#view.phase !== "current") return;
    mark(this.#view);
    flushAfterWave();
  }

  override reset(): void {
    super.reset();
    this.memo = undefined;
    this.optionalInputs = [];
    this.#view.reset();
    prune(this.cell);
  }
}
