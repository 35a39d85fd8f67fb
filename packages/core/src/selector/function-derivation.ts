import { failureStands, isFresh } from "../engine/freshness";
import type { Cell, Edge, News } from "../engine/model";
import type { CleanOptions } from "../engine/source";
import { Derivation, FROM_SOURCE } from "./derivation";
import { DerivedProvider } from "./derived-provider";
import type { Pass } from "./pass";
import type { SelectorRun } from "./selector-run";

const baseReadMethod: unknown = /* @__PURE__ */ (() => DerivedProvider.prototype.readMethod)();

/** What `select` and `derive` do alike, and Data Provider's `Selector` must not. */
export abstract class FunctionDerivation extends Derivation {
  fn!: (args: never) => unknown;
  /** The sources whose failures went into its last result. */
  #caught: Cell[] | undefined;

  override get isPlain(): boolean {
    const { provider, options, scope } = this.cell;
    if (this.run || options.parse || provider.readMethod !== baseReadMethod) return false;
    for (const plugin of scope.plugins) if (plugin.read) return false;
    return true;
  }

  override get restartsAtOnce(): boolean {
    return true;
  }

  /** A source whose failure the function has caught isn't retried because another source changed. */
  override keepsFailureOf(source: Cell): boolean {
    return !!this.#caught?.includes(source) && failureStands(source);
  }

  override adopt(run: SelectorRun): void {
    // No source has marked it, so it runs because it failed, lapsed or has no cache.
    if (!this.markedAt) this.forgetResult();
    super.adopt(run);
  }

  override conclude(pass: Pass): void {
    this.#caught = pass.failures;
    super.conclude(pass);
  }

  override cleaned(options: CleanOptions | undefined): void {
    if (options !== FROM_SOURCE || !isFresh(this.cell)) this.forgetResult();
    super.cleaned(options);
  }

  protected override detach(): void {
    this.forgetResult();
    super.detach();
  }

  /** Something other than a source's clean has come between its last result and its next run. */
  protected forgetResult(): void {
    this.#caught = undefined;
  }

  override hear(news: News, source: Cell, edge: Edge): void {
    if (news !== "refreshed") return super.hear(news, source, edge);
    // The pass under way has used a failure that this source has now recovered from.
    if (this.pass?.failures?.includes(source)) super.hear("changed", source, edge);
    else if (!this.run && !this.markedAt) this.cleanForRefresh();
  }

  /** Cleans it because a source has new data, though no clean came from that. */
  protected cleanForRefresh(): void {
    this.mark();
    this.cell.provider.cleanCache(FROM_SOURCE);
  }
}
