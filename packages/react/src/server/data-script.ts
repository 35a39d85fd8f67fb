import {
  addPlugin,
  type DehydrateOptions,
  HeadwaterError,
  type ScopeHandle,
  serialize,
  type Snapshot,
  type SnapshotEntry,
} from "@headwater/core";
import { addressText, checkOptionNames, createDehydrator } from "@headwater/core/addon";
import { createElement, type ReactElement } from "react";
import { type Chunk, QUEUE, STREAM_VERSION } from "../stream/format";

/** But for `nonce`, the options of a scope's first call hold for its whole page. */
export interface DataScriptOptions extends DehydrateOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string | undefined;
  /** A snapshot that the page carries anyway, for `Hydrate`. Its entries aren't sent again. */
  except?: Snapshot | undefined;
  /** Told of data that can't be serialised, and is left for the browser to fetch. Default: logs. */
  onError?: ((error: unknown) => void) | undefined;
}

/** On the scope itself, so that every copy of this module knows what has been sent. */
const SENDER: unique symbol = /* @__PURE__ */ Symbol.for("headwater.react.sender");

const CARRIED: unique symbol = /* @__PURE__ */ Symbol.for("headwater.react.carried");

/** The entries that the page carries by other means, by address. */
const carriedBy = (scope: ScopeHandle): Map<string, SnapshotEntry> =>
  ((scope as { [CARRIED]?: Map<string, SnapshotEntry> })[CARRIED] ??= new Map());

/** Keeps a snapshot's entries out of a scope's stream, since the page carries them anyway. */
export function markCarried(scope: ScopeHandle, snapshot: Snapshot): void {
  for (const entry of snapshot.entries) carriedBy(scope).set(addressText(entry), entry);
}

/** The snapshot as text, without any entry that can't be written. */
function textOf(snapshot: Snapshot, onError: (error: unknown) => void): string {
  try {
    return serialize(snapshot);
  } catch {
    const entries = snapshot.entries.filter((entry) => {
      try {
        return serialize({ ...snapshot, entries: [entry] });
      } catch (error) {
        return void onError(error);
      }
    });
    return serialize({ ...snapshot, entries });
  }
}

function createSender(scope: ScopeHandle, options: DataScriptOptions): () => string {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("streamData", options, "nonce except onError");
  }
  const { except, onError = console.error } = options;
  const dehydrate = createDehydrator(scope, options);
  if (except) markCarried(scope, except);
  const isNew = (entry: SnapshotEntry): boolean => {
    const known = carriedBy(scope).get(addressText(entry));
    return known?.updatedAt !== entry.updatedAt || known.data !== entry.data;
  };
  // A page comes in many pieces, and looking through the scope for each would be quadratic.
  let changed = true;
  addPlugin({ changed: () => (changed = true), disposed: () => (changed = false) }, scope);

  return () => {
    if (!changed) return "";
    changed = false;
    const snapshot = dehydrate();
    const entries = snapshot.entries.filter(isNew);
    if (!entries.length) return "";
    const chunk: Chunk = {
      version: STREAM_VERSION,
      text: textOf({ ...snapshot, entries }, onError),
    };
    // `serialize` leaves no "<" or line separator. The script then takes itself out of the page,
    // where React would not expect it.
    const push = `(self.${QUEUE}=self.${QUEUE}||[]).push(${JSON.stringify(chunk)})`;
    return `document.currentScript?.remove();${push}`;
  };
}

/** A function that gives the code for what has loaded since it was last called, or `""`. */
export function senderOf(scope: ScopeHandle, options: DataScriptOptions = {}): () => string {
  if (!scope?.context) {
    const message = `streaming needs the request's scope, but got ${typeof scope}`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  return ((scope as { [SENDER]?: () => string })[SENDER] ??= createSender(scope, options));
}

const escapeAttribute = (text: string): string =>
  text.replace(/["&'<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * The HTML of a `<script>` with what has loaded in a scope since the last call, or `""` if nothing
 * has. It must reach the page before the HTML that shows that data.
 */
export function takeDataScript(scope: ScopeHandle, options?: DataScriptOptions): string {
  const code = senderOf(scope, options)();
  const nonce = options?.nonce ? ` nonce="${escapeAttribute(options.nonce)}"` : "";
  return code && `<script${nonce}>${code}</script>`;
}

/**
 * As `takeDataScript`, but as a React element, or `null`.
 *
 * @example
 * useServerInsertedHTML(() => takeDataElement(scope)); // in Next.js
 */
export function takeDataElement(
  scope: ScopeHandle,
  options?: DataScriptOptions,
): ReactElement | null {
  const __html = senderOf(scope, options)();
  if (!__html) return null;
  return createElement("script", { nonce: options?.nonce, dangerouslySetInnerHTML: { __html } });
}
