export { eventNames, HttpError } from "@headwater/http";
export type { HttpHeaders, HttpOptions, HttpQuery, HttpWriteOptions } from "@headwater/http";
export { Axios, type AxiosOptions } from "./axios";
