"use client";

export { connect, type Connector, type StoreProps } from "./connect";
export { type Selected, Select, type SelectProps } from "./select";
export { useExpose, useExposed } from "./use-expose";
export { type PathSetter, usePath } from "./use-path";
export { useStore } from "./use-store";
export { type InputChange } from "./input-value";
export {
  type UiOptions,
  type UiState,
  type UiValues,
  useUiState,
  useUiValues,
} from "./use-ui-state";
export { useView, type View } from "./use-view";
