import { HeadwaterError, type Source, write, type WriteOptions } from "@headwater/core";
import {
  assertUsable,
  checkOptionNames,
  inScope,
  isProvider,
  type OriginWriteOptions,
  scopeOf,
} from "@headwater/core/addon";
import type { HttpHeaders } from "../request/headers";
import type { ProgressOptions } from "../request/progress";
import { eventNames } from "./event-names";
import { optimisticUpdater, type WriteKind } from "./optimistic-patch";
import { settingsOf } from "./origin-state";
import { aliasesOf } from "./same-url";
import type { Sender } from "./sender";
import { type Intent, startRequest } from "./start-request";

/** The options of one `create`, `update` or `delete`: those of `write`, headers and progress. */
export interface HttpWriteOptions<Answer = unknown>
  extends Omit<WriteOptions<Answer>, "optimistic">, ProgressOptions {
  /**
   * Shows the change at once, and takes it back if the write fails. Give a function that edits
   * providers, or `true`. With `true`, `update` merges its data into this provider's record, and
   * `create` appends its data to this provider's list.
   */
  optimistic?: boolean | WriteOptions["optimistic"];
  /** For this call only. They win over the provider's. */
  headers?: HttpHeaders;
}

const EVENTS = {
  create: eventNames.CREATE_SUCCESS,
  update: eventNames.UPDATE_SUCCESS,
  delete: eventNames.DELETE_SUCCESS,
};

/** Sends a write. On success it emits the event, then cleans. Never throws. */
export function sendWrite(...args: Parameters<typeof beginWrite>): Promise<unknown> {
  // Not async: a `write` around this one knows it by its promise, and settles along with it.
  try {
    return beginWrite(...args);
  } catch (error) {
    return Promise.reject(error);
  }
}

function beginWrite(
  provider: Sender,
  kind: WriteKind,
  body: unknown,
  options: HttpWriteOptions<never> | undefined,
  request?: Pick<Intent, "method" | "url" | "body">,
): Promise<unknown> {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("A write", options, "headers onUploadProgress onDownloadProgress");
  }
  const { headers, optimistic, cleans, scope = scopeOf(provider), ...rest } = options ?? {};
  const origin = inScope(scope, provider);
  assertUsable(origin);
  const { cleans: always, fullResponse } = settingsOf(origin);
  const updater = optimistic === true && optimisticUpdater(kind, body, fullResponse, origin);
  const aliases = aliasesOf(origin);
  const named = [(typeof always === "function" ? always() : always) ?? [], cleans ?? []].flat();
  if (!named.every((each) => typeof each === "string" || isProvider(each))) {
    const message = "`cleans` must be a list of providers and tags";
    throw new HeadwaterError("NOT_A_PROVIDER", origin.id, message);
  }
  // An alias may come into use during the write, or go out of it.
  const changes = (): Source[] => [...new Set([origin, ...aliases, ...aliasesOf(origin)])];
  const send = async ({ signal }: { signal: AbortSignal }): Promise<unknown> => {
    // A failed write cleans nothing, so an empty one that succeeds does it.
    const onAnswerLost = (): unknown =>
      write(() => {}, { name: "clean", scope, signal, cleans: [...changes(), ...named] });
    const result = await startRequest(origin, {
      kind,
      signal,
      body,
      headers,
      progress: options,
      onAnswerLost,
      ...request,
    });
    origin.emit(EVENTS[kind], kind === "delete" ? undefined : body);
    return result;
  };
  const own: OriginWriteOptions<never> = {
    name: kind,
    input: body,
    ...rest,
    scope,
    optimistic: updater
      ? (edit) => [origin, ...aliases].forEach((each) => edit(each, updater))
      : typeof optimistic === "function"
        ? optimistic
        : undefined,
    cleans: named,
    "~changes": changes,
  };
  return write(send, own as WriteOptions);
}
