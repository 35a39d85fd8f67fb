/** Told of what went wrong where no caller could be. */
export type OnError = (error: unknown) => void;

/** Wraps an app's `onError`, so that what it throws stops nothing. The default is the console. */
export function reporter(onError: OnError = console.error): OnError {
  return (error) => {
    try {
      onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  };
}
