export {
  type CheckFailure,
  checkOrigin,
  type CheckOriginOptions,
  type ConformanceReport,
} from "./check-origin";
export type { HeldRequest, Queryable, Subject } from "./subject";
