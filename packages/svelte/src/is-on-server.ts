/** Whether this code runs where there is no page. */
export const isOnServer = (): boolean => typeof document === "undefined";
