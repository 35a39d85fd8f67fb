import { contextOf, resetCount, scopeOf } from "@headwater/core/addon";
import type { HttpResponse } from "../errors/failure";
import type { Call } from "../request/call";
import { Delivery } from "../request/delivery";
import { Exchange } from "../request/exchange";
import type { HttpHeaders } from "../request/headers";
import { isBrowser } from "../request/platform";
import type { ProgressOptions } from "../request/progress";
import { gateOf, RefreshStreak } from "../request/refresh";
import { numberOr } from "../request/retry-policy";
import { buildUrl } from "../url/build-url";
import { assertSendable } from "./check-options";
import { warnOfPlaceholder } from "./check-query";
import { ConditionalRead } from "./conditional-read";
import type { WriteKind } from "./optimistic-patch";
import { defaultOptions, type OriginOptions } from "./options";
import { runHooks, settingsOf, stateOf } from "./origin-state";
import { checkedReadBody, isBodiless } from "./read-body";
import type { Sender } from "./sender";

export interface Intent {
  kind: "read" | WriteKind;
  signal: AbortSignal;
  /** In place of the provider's own. The URL is built after the hooks, which may configure it. */
  method?: string;
  url?(origin: Sender): string;
  body?: unknown;
  headers?: HttpHeaders;
  progress?: ProgressOptions;
  /** Called before a write fails that the server had answered with a success or a redirect. */
  onAnswerLost?(): unknown;
}

/** Runs the hooks, builds the URL and sends, all before it returns. Never throws. */
export async function startRequest(origin: Sender, intent: Intent): Promise<unknown> {
  assertSendable(settingsOf(origin), ["onBeforeRequest", "onceBeforeRequest"], origin.id);
  runHooks(origin);
  const call = describeCall(origin, intent);
  const running = new Exchange(call).run();
  if (!intent.onAnswerLost) return running;
  try {
    return await running;
  } catch (error) {
    if (call.delivery.answered && !intent.signal.aborted) await intent.onAnswerLost();
    throw error;
  }
}

function describeCall(origin: Sender, intent: Intent): Call {
  const { kind, signal, headers, progress } = intent;
  const state = stateOf(origin);
  const options = (): OriginOptions => settingsOf(origin);
  const { etag, fullResponse, validateResponse, refreshAuth, refreshTimeout } = options();
  const providerId = origin.id;
  const verb = `${kind}Verb` as const;
  assertSendable(options(), [verb, "validateStatus", "validateResponse", "parseJson"], providerId);
  assertSendable({ headers: state.headers.fixed }, ["headers"], providerId);
  const method = intent.method ?? options()[verb] ?? defaultOptions()[verb]!;
  const url =
    intent.url?.(origin) ??
    origin["~url"]?.() ??
    buildUrl(options(), origin.queryValue, providerId);
  if (process.env.NODE_ENV !== "production") warnOfPlaceholder(origin, url);
  const context = contextOf(origin);
  const isGet = kind === "read" && isBodiless(method);
  const body = kind === "read" ? checkedReadBody(origin) : intent.body;
  const resets = resetCount(scopeOf(origin));
  // Our cache decides when data is fresh, so the browser's must ask the server. After a logout it
  // must not even ask whether its copy will do: by its date, the last user's may pass for the next's.
  const cache = resets > state.readAfterResets ? "reload" : "no-cache";
  // With any other verb, a matching tag means 412 and not 304.
  const conditional =
    etag && isGet
      ? new ConditionalRead(state.tagged, [
          url,
          fullResponse,
          validateResponse,
          options().parseJson,
        ])
      : undefined;

  const resultOf = (response: HttpResponse): unknown => (fullResponse ? response : response.data);

  async function accept(response: HttpResponse): Promise<unknown> {
    state.refreshes?.clear();
    if (isGet) state.readAfterResets = resets;
    const unchanged = conditional?.unchanged(response);
    if (unchanged) return unchanged.value;
    const raw = resultOf(response);
    const value = validateResponse ? await validateResponse(raw) : raw;
    // A reset while validating must leave nothing of the last user's behind.
    if (conditional && !signal.aborted) state.tagged = conditional.tag(response, value);
    return value;
  }

  return {
    providerId,
    method,
    url,
    delivery: new Delivery({ method, url, isWrite: kind !== "read", body }),
    progress,
    cache: isGet && isBrowser() ? cache : undefined,
    signal,
    configSignal: origin.transportConfigMethod()?.signal as AbortSignal | undefined,
    options,
    accept,
    resultOf,
    runHooks: () => runHooks(origin),
    send: (request) => origin.sendMethod(request),
    hasLiveHeaders: () => !!state.headers.compute,
    headers: () =>
      state.headers.resolve(
        () => ({ context, query: origin.queryValue }),
        origin.transportConfigMethod()?.headers,
        conditional?.headers ? { ...headers, ...conditional.headers } : headers,
      ),
    validateStatus() {
      const { validateStatus = defaultOptions().validateStatus } = options();
      return conditional ? conditional.accepting(validateStatus) : validateStatus;
    },
    authHandler() {
      const { authErrorHandler } = options();
      return typeof authErrorHandler === "function"
        ? (retry) => authErrorHandler(origin, retry)
        : undefined;
    },
    refresh:
      typeof refreshAuth === "function"
        ? {
            gate: gateOf(scopeOf(origin), refreshAuth),
            run: () => refreshAuth({ context }),
            limit: numberOr(30_000, refreshTimeout ?? undefined),
            streak: (state.refreshes ??= new RefreshStreak()),
          }
        : undefined,
  };
}
