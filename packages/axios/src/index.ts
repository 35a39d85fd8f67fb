export { eventNames, HttpError, isHttpError } from "@headwater/http";
export type {
  HttpHeaders,
  HttpOptions,
  HttpQuery,
  HttpWriteOptions,
  Progress,
} from "@headwater/http";
export { Axios, type AxiosOptions } from "./axios";
