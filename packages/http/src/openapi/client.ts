import type { Provider } from "@headwater/core";
import type { HttpError } from "../errors/http-error";
import type { FetchOptions } from "../fetch/fetch";
import type { HttpOptions } from "../origin/http-origin";
import type { HttpWriteOptions } from "../origin/send-write";
import type { AnswerOf, ErrorBodyOf, Method, OperationOf, ParamsOf, QueryOf } from "./operation";
import type { OpenApiQuery } from "./request";

// No text has these three types. The compiler prints their names, which say what is wrong.
interface NoSuchPath<Path> {
  readonly "~path": Path;
}
interface PathLacksMethod<Path, M> {
  readonly "~method": [Path, M];
}
interface ParametersAreMissing<Names> {
  readonly "~missing": Names;
}

/** The path itself if it has the method. For a wrong one, editors suggest the document's paths. */
type Checked<Paths, M extends Method, Path extends string> = [OperationOf<Paths, Path, M>] extends [
  never,
]
  ? Paths extends Record<Path, unknown>
    ? PathLacksMethod<Path, M>
    : NoSuchPath<Path> | keyof Paths
  : Path;

type RequiredKeys<Params> = {
  [Key in keyof Params]-?: undefined extends Params[Key] ? never : Key;
}[keyof Params];

/** As `Checked`, for a call that gives the path alone. */
type Alone<Paths, M extends Method, Path extends string> = [OperationOf<Paths, Path, M>] extends [
  never,
]
  ? Checked<Paths, M, Path>
  : Record<never, never> extends ParamsOf<Paths, M, Path>
    ? Path
    : ParametersAreMissing<RequiredKeys<ParamsOf<Paths, M, Path>>>;

/** The provider of a path's reads. */
export type OpenApiProvider<Paths, Path> = Provider<
  AnswerOf<Paths, "get", Path>,
  QueryOf<OperationOf<Paths, Path, "get">>,
  HttpOptions<OpenApiQuery> & FetchOptions
>;

/** Sends a write, then cleans every read of that path with the same path parameters. */
interface Write<Paths, M extends Method> {
  <Path extends string>(path: Alone<Paths, M, Path>): Promise<AnswerOf<Paths, M, Path>>;
  <Path extends string>(
    path: Checked<Paths, M, Path>,
    params: NoInfer<ParamsOf<Paths, M, Path>>,
    options?: HttpWriteOptions<NoInfer<AnswerOf<Paths, M, Path>>>,
  ): Promise<AnswerOf<Paths, M, Path>>;
}

/** What `openApi` returns. */
export interface OpenApi<Paths> {
  /** The provider for a request. Equal calls give the same one. */
  get<Path extends string>(path: Alone<Paths, "get", Path>): OpenApiProvider<Paths, Path>;
  get<Path extends string>(
    path: Checked<Paths, "get", Path>,
    params: NoInfer<ParamsOf<Paths, "get", Path>>,
  ): OpenApiProvider<Paths, Path>;
  /** The provider that every `get` of a path descends from. Its id is `<the API's id> <path>`. */
  all<Path extends string>(path: Checked<Paths, "get", Path>): OpenApiProvider<Paths, Path>;
  readonly post: Write<Paths, "post">;
  readonly put: Write<Paths, "put">;
  readonly patch: Write<Paths, "patch">;
  readonly delete: Write<Paths, "delete">;
  /** Whether `error` is that operation's answer with this status. If so, its `data` is typed. */
  isError<M extends Method, Path extends string, Status extends number>(
    error: unknown,
    method: M,
    path: Checked<Paths, M, Path>,
    status: Status,
  ): error is HttpError<ErrorBodyOf<Paths, M, Path, Status>> & { readonly status: Status };
}
