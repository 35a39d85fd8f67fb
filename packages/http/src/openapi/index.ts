// `@headwater/http/openapi`: providers and writes from the types of an OpenAPI document.
export type { OpenApi, OpenApiProvider } from "./client";
export { openApi, type OpenApiOptions } from "./open-api";
export type { AnswerOf, ErrorBodyOf, ParamsOf } from "./operation";
export type { Parameter, ParameterStyle } from "./parameters";
export type { OpenApiQuery } from "./request";
