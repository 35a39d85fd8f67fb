// What one operation takes and gives, read from the types that `openapi-typescript` generates.

/** The HTTP methods that `openApi` sends. */
export type Method = "get" | "post" | "put" | "patch" | "delete";

/**
 * An operation's type, or `never` if the document lacks it. Written with `Path extends keyof Paths`,
 * it would be worked out for every path of the document: bench/openapi-types.mjs shows the cost.
 */
export type OperationOf<Paths, Path, M extends Method> = Path extends string
  ? Paths extends Record<Path, Record<M, infer Operation extends object>>
    ? Operation
    : never
  : never;

type Containing<Word extends string> = `${string}${Word}${string}`;

/** The names that `Endpoint` refuses. The option `headers` supplies them. */
type IsCredential<Name> =
  Lowercase<Name & string> extends Containing<
    "idempoten" | "partition" | "page" | "pagin" | "continu" | "next"
  >
    ? false
    : Lowercase<Name & string> extends
          | Containing<"authoriz" | "auth-" | "token" | "secret" | "passw" | "cookie" | "session">
          | Containing<"credential" | "signature" | "jwt" | "apikey">
          | `${string}${"auth" | "-key" | "_key"}`
      ? true
      : false;

type HeaderOf<Header> = {
  [Name in keyof Header as IsCredential<Name> extends true ? never : Name]: Header[Name];
};

/** An object that may be left out if nothing in it is required. */
type Part<Key extends string, Value> = [keyof Value] extends [never]
  ? unknown
  : Partial<Value> extends Value
    ? { [K in Key]?: Value }
    : { [K in Key]: Value };

type ParametersIn<Operation, Place extends string> = Operation extends {
  parameters?: { [P in Place]?: infer Value };
}
  ? [Value] extends [undefined]
    ? unknown
    : Value extends object
      ? Value
      : unknown
  : unknown;

/** The parameters of an operation. */
export type RequestOf<Operation> = Part<"path", ParametersIn<Operation, "path">> &
  Part<"query", ParametersIn<Operation, "query">> &
  Part<"header", HeaderOf<ParametersIn<Operation, "header">>>;

/** The query of an operation's provider. Children fill it in step by step. */
export interface QueryOf<Operation> {
  path?: Partial<ParametersIn<Operation, "path">>;
  query?: Partial<ParametersIn<Operation, "query">>;
  header?: Partial<HeaderOf<ParametersIn<Operation, "header">>>;
}

/** The generator types a file as `string`, so a `Blob` is taken wherever any text is. */
type OrFile<Value> = string extends Value
  ? Value | Blob
  : Value extends readonly (infer Item)[]
    ? OrFile<Item>[]
    : Value;

type JsonType = Containing<"/json" | "+json">;

type BodyAs<Type, Body> = Type extends "application/json"
  ? { body: Body; contentType?: Type }
  : Type extends JsonType
    ? { body: Body; contentType: Type }
    : Type extends `multipart/form-data${string}`
      ? | { body: { [Field in keyof Body]: OrFile<Body[Field]> }; contentType: Type }
        | { body: FormData; contentType?: Type }
      : Type extends Containing<"urlencoded">
        ? { body: Body; contentType: Type } | { body: URLSearchParams; contentType?: Type }
        : {
            body: Body | Blob | BufferSource | ReadableStream;
            contentType: Type extends Containing<"*"> ? string : Type;
          };

type BodyIn<Content> = { [Type in keyof Content]: BodyAs<Type, Content[Type]> }[keyof Content];

interface NoBody {
  body?: never;
  contentType?: never;
}

type BodyOf<Operation> = Operation extends { requestBody: { content: infer Content } }
  ? BodyIn<Content>
  : Operation extends { requestBody?: infer Given }
    ? Given extends { content: infer Content }
      ? BodyIn<Content> | NoBody
      : NoBody
    : NoBody;

/** What a call of an operation takes: its parameters and, for a write, its body. */
export type ParamsOf<Paths, M extends Method, Path> = M extends "get"
  ? RequestOf<OperationOf<Paths, Path, M>> & { body?: never }
  : RequestOf<OperationOf<Paths, Path, M>> & BodyOf<OperationOf<Paths, Path, M>>;

/** A response's JSON if it offers that, and `""` if it has no body, as from `Fetch`. */
type ContentOf<Response> = Response extends { content: infer Content }
  ? [Content] extends [never]
    ? ""
    : [keyof Content & JsonType] extends [never]
      ? Content[keyof Content]
      : Content[keyof Content & JsonType]
  : "";

/** The responses of an operation, by status. */
type ResponsesOf<Operation> = Operation extends { responses: infer Responses } ? Responses : never;

type Success = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | "2XX";

/** The body of the response with one of these keys, or else `Otherwise`. */
type BodyAt<Responses, Keys, Otherwise> = [keyof Responses & Keys] extends [never]
  ? Otherwise
  : ContentOf<Responses[keyof Responses & Keys]>;

type BodyOrDefault<Responses, Keys> = BodyAt<
  Responses,
  Keys,
  BodyAt<Responses, "default", unknown>
>;

/** What an operation answers when it succeeds. */
export type AnswerOf<Paths, M extends Method, Path> = BodyOrDefault<
  ResponsesOf<OperationOf<Paths, Path, M>>,
  Success
>;

type RangeOf<Status extends number> = `${Status}` extends `${infer Digit}${string}`
  ? `${Digit}XX`
  : never;

/** The body of an operation's error with this status. */
export type ErrorBodyOf<Paths, M extends Method, Path, Status extends number> = BodyAt<
  ResponsesOf<OperationOf<Paths, Path, M>>,
  Status,
  BodyOrDefault<ResponsesOf<OperationOf<Paths, Path, M>>, RangeOf<Status>>
>;
