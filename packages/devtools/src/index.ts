export { type DevtoolsOptions, mountDevtools } from "./mount";
export { connectReduxDevtools, type ReduxDevtoolsOptions } from "./redux";
