import { JSDOM } from "jsdom";

/** A page for React to render into, in place of a browser's. */
export async function openScreen() {
  const { window } = new JSDOM("<main></main>");
  globalThis.window = window;
  globalThis.document = window.document;
  globalThis.navigator ??= window.navigator;
  // React DOM looks for those as it loads.
  const { flushSync } = await import("react-dom");
  const { createRoot } = await import("react-dom/client");
  const root = createRoot(window.document.querySelector("main"));
  return {
    render: (element) => flushSync(() => root.render(element)),
    lines: () => [...window.document.querySelectorAll("li")].map((item) => item.textContent),
  };
}
