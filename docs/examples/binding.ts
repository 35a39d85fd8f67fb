// A binding for custom elements, which have no signals and render when they choose to.
import type { DataOf, Scope } from "@headwater/core";
import {
  type AnyReadOptions,
  createWriteTracker,
  type Environment,
  type InputStatus,
  type MaybeProvider,
  observeRead,
  READ,
  type ReadActions,
  type ReadObserver,
  scopeEnvironment,
  type StateFor,
  type StatusFor,
  type TrackedWriteOptions,
  type UseReadOptions,
  withGetters,
  WRITE_FIELDS,
  type WriteAction,
  type WriteControls,
} from "@headwater/core/binding";

// #region element
export abstract class DataElement extends HTMLElement {
  readonly #environment: Environment;
  readonly #observers: ReadObserver[] = [];
  /** Each write's way to be subscribed to, and the ways to end those subscriptions. */
  readonly #writes: ((onChange: () => void) => () => void)[] = [];
  #stops: (() => void)[] = [];
  #isQueued = false;

  constructor(scope?: Scope) {
    super();
    this.#environment = scope ? scopeEnvironment("DataElement", scope) : {};
  }

  abstract render(): void;

  /** Renders once for all the changes of this tick, so a source and its selectors always agree. */
  readonly requestUpdate = (): void => {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      for (const observer of this.#observers) observer.prepare()();
      if (this.isConnected) this.render();
    });
  };

  connectedCallback(): void {
    this.#stops = this.#writes.map((subscribe) => subscribe(this.requestUpdate));
    this.requestUpdate();
  }

  disconnectedCallback(): void {
    for (const { stop } of this.#observers) stop();
    for (const stop of this.#stops) stop();
  }
  // #endregion

  // #region read
  protected read<P extends MaybeProvider>(
    provider: () => P,
    options?: UseReadOptions<DataOf<P>>,
  ): StateFor<P> & StatusFor<P> & ReadActions {
    const host = {
      name: "data-element",
      environment: this.#environment,
      isLive: () => this.isConnected,
      track() {},
      trigger: this.requestUpdate,
    };
    const observer = observeRead(host, provider, () => options as AnyReadOptions);
    this.#observers.push(observer);
    const fields = withGetters(READ.fields, (field) => observer.get()[field as "data"]);
    return Object.assign(fields, observer.actions) as never;
  }
  // #endregion

  // #region write
  protected write<Input, Result>(
    action: WriteAction<Input, Result>,
    options?: TrackedWriteOptions<Input, Result>,
  ): InputStatus<Input, Result> & WriteControls<Input, Result> {
    const { get, subscribe, run, reset } = createWriteTracker<Input, Result>(
      this.#environment.scope,
    );
    this.#writes.push(subscribe);
    const fields = withGetters(WRITE_FIELDS, (field) => get()[field as "data"]);
    return Object.assign(fields, {
      run: (input: Input) => run(action, input, options),
      reset,
    }) as never;
  }
  // #endregion
}
