import { decode, splitUserInfo } from "../errors/credentials";

/**
 * Whether this is a browser's page or worker, where requests pass through an HTTP cache and CORS,
 * and redirects are hidden. jsdom and React Native have a `window`, but not this global.
 */
export const isBrowser = (): boolean => typeof isSecureContext === "boolean";

/** Whether this is React Native, whose `fetch` streams nothing and has an HTTP cache of the system's. */
export const isReactNative = (): boolean => globalThis.navigator?.product === "ReactNative";

/** A URL as the platform would request it, or `undefined` if it isn't one. */
export function absoluteUrl(url: string, base = globalThis.location?.href): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Whether a response came from another URL than was asked for, where only its URL can tell. */
export function isElsewhere(responseUrl: string | undefined, url: string): boolean {
  // Platforms differ in which signs they escape, and may write other letters in the page's charset.
  const plain = (link: string): string | undefined =>
    absoluteUrl(splitUserInfo(link).url)
      ?.href.replace(/#.*/, "")
      .replace(/%[89a-f][\da-f]/gi, "")
      .replace(/%[\da-f]{2}/gi, decode);
  return !!responseUrl && plain(responseUrl) !== plain(url);
}
