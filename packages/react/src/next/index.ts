// `@headwater/react/next`, for Server Components, Server Actions and route handlers.
export { HeadwaterRoot, type HeadwaterRootProps } from "./client";
export { createHeadwater, type Headwater, type HeadwaterOptions } from "./create-headwater";
export type { PreloadProps } from "./create-headwater";
export type { StatusHandlers } from "@headwater/core/binding";
