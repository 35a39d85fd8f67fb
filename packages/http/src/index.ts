export type { HttpResponse, Redirect, RequestFailure } from "./errors/failure";
export { HttpError, isHttpError } from "./errors/http-error";
export { Fetch, type FetchOptions } from "./fetch/fetch";
export type { FetchConfig } from "./fetch/send-with-fetch";
export { eventNames } from "./origin/event-names";
export type { HeadersFunction, HeadersSource } from "./origin/header-state";
export type { HttpOptions, HttpOriginInit } from "./origin/http-origin";
export type { Cleans, QueryShape } from "./origin/options";
export type { HttpWriteOptions } from "./origin/send-write";
export type { HttpHeaders } from "./request/headers";
export type { Progress } from "./request/progress";
export { buildUrl, type HttpQuery } from "./url/build-url";
export type { UrlParams } from "./url/fill-template";
export type { QueryString, QueryStringConfig } from "./url/query-string";

// For building an origin on another transport.
export { brokenJson } from "./errors/failure";
export { HttpOrigin } from "./origin/http-origin";
export { withDefaults } from "./origin/options";
export { settingsOf } from "./origin/origin-state";
export type { HttpRequest } from "./request/call";
export { headerOf } from "./request/headers";
export { isBrowser, isElsewhere } from "./request/platform";
export { classOf } from "./request/request-body";
export { retriesOf } from "./request/retry-policy";
export { decodeBody, isJsonType, parseBody } from "./request/response-body";
