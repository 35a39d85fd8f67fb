// All that `useRead` and `usePages` do in a framework with signals, whose components are set up once
// and are then told of new props.
import { HeadwaterError } from "../values/errors";
import { type Environment, providerIn } from "./environment";
import type { MaybeProvider } from "./state-for";
import {
  type AnyReadOptions,
  createStatusReader,
  type ExtendState,
  type StatusReader,
  type StatusState,
} from "./status-reader";
import type { Trail } from "./trail";

/** What an observer needs of a component. */
export interface Host {
  /** The binding's package, under which failures are logged. */
  readonly name: string;
  /** It may be a getter of a signal. */
  readonly environment: Environment;
  /** False on a server, and in a hydrating component until it has mounted. */
  isLive(): boolean;
  /** Makes the running computation depend on a signal of the observer's own. */
  track(): void;
  /** Tells that signal's dependents to run again. */
  trigger(): void;
  /** Calls a function with no dependency on what it reads, so an effect may call an action. */
  untrack?<Result>(work: () => Result): Result;
}

/** What sets `usePages` apart from `useRead`. */
export interface ReadKind {
  /** The state's fields, without its functions. */
  readonly fields: readonly string[];
  readonly extend?: ExtendState;
  /** More functions, by name. Each gets the provider that is the component's when it is called. */
  readonly actions?: Record<string, (name: string, provider: never) => unknown>;
}

/** The kind of `useRead`. */
export const READ: ReadKind = { fields: ["data", "loading", "loaded", "error", "status"] };

/** One component's view of whichever provider it is given. Its functions need no `this`. */
export interface ReadObserver {
  /**
   * What to show: the same object until a field changes. Call it in a computed value. It selects
   * again each time, since what `select` reads may have changed, unless `keepsSelection` is true.
   */
  get(keepsSelection?: boolean): StatusState;
  /**
   * Call it in an effect. It reads what the subscription depends on, and returns a function that
   * brings the subscription into line. Call that one untracked.
   */
  prepare(): () => void;
  /** Unsubscribes, as the component goes. */
  stop(): void;
  /** `refresh`, and the functions of the kind. */
  readonly actions: object;
}

/**
 * Follows a provider for a component. `provider` and `options` may read the framework's signals.
 *
 * @example
 * const observer = observeRead(host, () => books.query({ id: id() }), () => options);
 * const state = computed(() => observer.get());
 * effect(() => untrack(observer.prepare()));
 * onCleanup(observer.stop);
 */
export function observeRead(
  host: Host,
  provider: () => MaybeProvider,
  options: () => AnyReadOptions | undefined,
  { extend, actions }: ReadKind = READ,
): ReadObserver {
  const { name } = host;
  if (typeof provider !== "function") {
    const message = `${name} needs a function that gives the provider, as in () => books`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const trail: Trail = {};
  const twin = (): MaybeProvider => providerIn(host.environment, provider());
  let current:
    { environment: Environment; provider: MaybeProvider; reader: StatusReader } | undefined;
  let subscription: { reader: StatusReader; debounce: unknown; stop(): void } | undefined;
  /** The reader selects again only when this, or the data, is new. */
  let select: AnyReadOptions["select"];

  function readerNow(): StatusReader {
    const next = twin();
    const { environment } = host;
    if (current?.environment !== environment || !Object.is(current.provider, next)) {
      const reader = createStatusReader(name, environment, next, trail, extend);
      current = { environment, provider: next, reader };
    }
    return current.reader;
  }

  function stop(): void {
    subscription?.stop();
    subscription = undefined;
  }

  const { untrack = (work) => work() } = host;
  const bound: Record<string, () => unknown> = {
    refresh: () => untrack(() => readerNow().refresh()),
  };
  for (const each in actions) {
    bound[each] = () => untrack(() => actions[each]!(name, twin() as never));
  }

  return {
    get(keepsSelection) {
      host.track();
      const reader = readerNow();
      const given = options();
      if (!keepsSelection || !select || !given?.select) select = given?.select?.bind(undefined);
      return reader.get({ ...given, select }, !host.isLive());
    },
    prepare() {
      if (!host.isLive()) return stop;
      const reader = readerNow();
      // Copied, since each option may be a getter that reads a signal.
      const given = { ...options() };
      if (typeof given.poll === "function") {
        // Which signals the function reads may depend on the state.
        host.track();
        reader.interval(given);
      }
      return () => {
        const { debounce } = given;
        if (subscription?.reader !== reader || !Object.is(subscription.debounce, debounce)) {
          stop();
          subscription = { reader, debounce, stop: reader.subscribe(host.trigger, given) };
        }
        reader.update(given);
      };
    },
    stop,
    actions: bound,
  };
}
