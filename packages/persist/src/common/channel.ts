/** A line to the other tabs of this origin. A tab doesn't hear itself. */
export interface Channel {
  post(message: unknown): void;
  close(): void;
}

/** With no BroadcastChannel, what is posted goes nowhere. */
export function openChannel(name: string, onMessage: (message: unknown) => void): Channel {
  let channel = typeof BroadcastChannel === "function" ? new BroadcastChannel(name) : undefined;
  if (channel) {
    channel.onmessage = ({ data }) => onMessage(data);
    (channel as { unref?(): void }).unref?.();
  }
  return {
    post: (message) => channel?.postMessage(message),
    close() {
      channel?.close();
      channel = undefined;
    },
  };
}
