import { hold, type Holder } from "../addon/hold";
import { call } from "../engine/call-context";
import { CELL, cellOf, withDescendants } from "../engine/cell";
import { setStateSilently } from "../engine/commit";
import type { Cell, ScopeState } from "../engine/model";
import { engine, featureState } from "../engine/shared";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { together } from "../engine/wave";
import { Provider } from "../provider/provider";
import { MIRROR_TAG } from "../store/marks";
import { checkOptionNames } from "../values/option-names";
import type { Dictionary } from "../values/plain";
import { type Activity, type ActivityQuery, type Tally, tallyOf } from "./tally";

/** Runs `work` without the scope's plugins and groups, which must not save, show or configure it. */
function unheard<Result>(scope: ScopeState, work: () => Result): Result {
  const { plugins, configure } = scope;
  scope.plugins = [];
  scope.configure = undefined;
  try {
    return work();
  } finally {
    scope.plugins = plugins;
    scope.configure = configure;
  }
}

const isSame = (a: Activity, b: Activity): boolean =>
  a.reads === b.reads &&
  a.writes.length === b.writes.length &&
  a.writes.every((write, at) => write === b.writes[at]);

function create(options: Dictionary, query?: Dictionary): ActivityProvider {
  const scope = call.construction?.scope ?? engine.defaultScope;
  const provider = unheard(scope, () => new ActivityProvider(options, query));
  // Groups, snapshots and resets find providers by their roots.
  if (!cellOf(provider).parent) scope.roots.delete(provider.id);
  return provider;
}

/** It counts nothing until it is used, so that importing it costs no read anything. */
class ActivityProvider extends Provider<Activity> {
  #counting: { tally: Tally; holder: Holder<Activity> } | undefined;
  /** The state as of a version of the tally, which subscribers may be yet to hear of. */
  #latest: { version: number; state: State<Activity> } | undefined;

  override get baseTags(): string {
    return MIRROR_TAG;
  }

  override get state(): State<Activity> {
    const { tally } = this.#start();
    const shown = cellOf(this).state as State<Activity>;
    if (this.#latest?.version !== tally.version) {
      const data = tally.count(cellOf(this).query as ActivityQuery | undefined);
      const state = isSame(data, shown.data!) ? shown : { ...shown, data };
      this.#latest = { version: tally.version, state };
    }
    return this.#latest.state.data === shown.data ? shown : this.#latest.state;
  }

  override read(): Promise<Activity> {
    this.#show();
    return this.#start().holder.read();
  }

  override subscribe(listener: (state: State<Activity>) => void): () => void {
    this.#show();
    return super.subscribe(listener);
  }

  /** It is never out of date. */
  override cleanCache(): void {}

  override resetState(): void {}

  override createChildMethod(options: Dictionary, query?: Dictionary): Source {
    if (process.env.NODE_ENV !== "production") checkOptionNames("activity", query, "tags name");
    const provider = create(options, query);
    provider.#start();
    return provider;
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }

  /** Nothing follows it yet, so its first count needs no announcing, and a render may cause it. */
  #start(): { tally: Tally; holder: Holder<Activity> } {
    const cell = cellOf(this);
    if (this.#counting) return this.#counting;
    const tally = tallyOf(cell.scope, ActivityProvider.#showFamily.bind(null, cell.root));
    const data = tally.count(cell.query as ActivityQuery | undefined);
    setStateSilently(cell, { ...cell.state, data });
    return (this.#counting = { tally, holder: hold(this) });
  }

  /** The default scope's is made at import. Any use of a provider begins by asking for its cell. */
  static onFirstUse(provider: ActivityProvider): ActivityProvider {
    const value = cellOf(provider);
    return Object.defineProperty(provider, CELL, {
      configurable: true,
      get() {
        Object.defineProperty(provider, CELL, { value });
        provider.#start();
        return value;
      },
    });
  }

  static #showFamily(root: Cell): void {
    together(() => {
      for (const { provider } of withDescendants([root])) {
        (provider as unknown as ActivityProvider).#show();
      }
    });
  }

  #show(): void {
    const { data } = this.state;
    const { holder } = this.#start();
    together(() => unheard(cellOf(this).scope, () => holder.show(data!)));
  }
}

/**
 * A provider of what is under way: the count of `reads`, and the list of pending `writes`. Narrow
 * it with `query({ tags })` or `query({ name })`.
 *
 * @example
 * const isSaving = useRead(activity).data.writes.length > 0;
 */
export const activity: Provider<Activity, ActivityQuery, unknown> = /* @__PURE__ */ featureState(
  "activity",
  () => ActivityProvider.onFirstUse(create({ initialState: { loaded: true } })) as never,
);
