import { useSyncExternalStore } from "react";

const subscribe = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

/** Whether this render makes a server's HTML, or hydrates it. */
export const useFirstRender = (): boolean => useSyncExternalStore(subscribe, no, yes);
