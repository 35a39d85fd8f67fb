export { Memory, type MemoryQuery } from "./memory";
