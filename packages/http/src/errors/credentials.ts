const HIDDEN = "[hidden]";
/** The names of headers, parameters and fields that may hold a credential. */
export const SECRET_NAME =
  /auth(?!or(?!iz)|enticate)|token|secret|passw|pwd|cookie|session|credential|signature|jwt|api.?key|(?:^|[-_])(?:key|sig)$/i;
const USER_INFO = /^((?:[a-z][a-z\d+.-]*:)?\/\/)([^/?#]*)@/i;
/** A password with an unescaped `/`, `?` or `#` reads as a bad port, and nothing shows its end. */
const UNESCAPED_PASSWORD = /^([^/]*\/\/)[^/?#:[]*:(?!\d*[/?#]).*@.*/;
const PARAMETER = /([?&#])([^=&#]+)=([^&#]*)/g;

/** Shorter values would match ordinary words and numbers. */
const MIN_SECRET_LENGTH = 6;

/** A URL without its user and password, and with the values of secret parameters hidden. */
export function publicUrl(url: string): string {
  const bare = splitUserInfo(url).url.replace(UNESCAPED_PASSWORD, `$1${HIDDEN}`);
  return bare.replace(PARAMETER, (whole, joint: string, name: string) =>
    SECRET_NAME.test(name) ? `${joint}${name}=${HIDDEN}` : whole,
  );
}

/** Makes a function that hides a request's credentials wherever a text repeats them. */
export function createHider(url = "", headers: object = {}): (text: string) => string {
  const inUrl = [...url.matchAll(PARAMETER)].map(([, , name, value]) => [name, value]);
  const secrets = [...inUrl, ...Object.entries(headers)]
    .filter(([name = ""]) => SECRET_NAME.test(name))
    .map(([, value]) => String(value).replace(/^(?:Bearer|Basic) /i, ""))
    .concat(splitUserInfo(url).userInfo?.replace(/^[^:]*:/, "") ?? [])
    .flatMap((secret) => [secret, decode(secret)])
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH);
  return (text) =>
    secrets.reduce(
      (shown, secret) => shown.replaceAll(secret, HIDDEN),
      url ? text.split(url).join(publicUrl(url)) : text,
    );
}

/** A JSON copy of a value, without secret-looking fields or the request's credentials. */
export function publicCopy(value: unknown, hide: (text: string) => string): unknown {
  const replace = (name: string, item: unknown): unknown => {
    if (item != null && typeof item !== "boolean" && SECRET_NAME.test(name)) return HIDDEN;
    return typeof item === "string" ? hide(item) : item;
  };
  try {
    return JSON.parse(JSON.stringify(value, replace));
  } catch {
    // No body, or one that JSON can't hold, such as a stream.
    return undefined;
  }
}

/** `decodeURIComponent`, leaving malformed text as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits `user:password@` off a URL. */
export function splitUserInfo(url: string): { url: string; userInfo: string | undefined } {
  return { url: url.replace(USER_INFO, "$1"), userInfo: USER_INFO.exec(url)?.[2] };
}
