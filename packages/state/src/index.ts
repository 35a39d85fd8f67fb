export type { PathHandlers } from "./paths/handlers";
export type { AnyPath, Path, ValueAt } from "./paths/path-types";
export type { Mergeable, StatePath } from "./paths/state-path";
export type { Action, ActionMap, BoundActions, Dispatch, Enhancer, Reducer } from "./store/action";
export { createState, type ReducerOptions } from "./store/create-state";
export { logger, type LoggerOptions } from "./store/logger";
export { addMiddleware, type Middleware, type MiddlewareApi } from "./store/middleware";
export type { RunArguments, StateOptions, StateStore } from "./store/state-store";
export type { TaskArguments } from "./store/tasks";
