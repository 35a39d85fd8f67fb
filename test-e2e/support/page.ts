import type { Browser, BrowserContextOptions, Page } from "playwright-core";

export interface WatchedPage {
  page: Page;
  /** Console errors and warnings, and uncaught errors, oldest first. */
  problems: string[];
  close(): Promise<void>;
}

/** Collects a page's console errors and warnings, and its uncaught errors. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(`uncaught: ${error.message}`));
  page.on("console", (message) => {
    if (message.location().url.endsWith("/favicon.ico")) return;
    const type = message.type();
    if (type === "error" || type === "warning") problems.push(`${type}: ${message.text()}`);
  });
  return problems;
}

/** Opens a page with storage and cookies of its own. Without a `url` it stays blank. */
export async function openPage(
  browser: Browser,
  url?: string,
  options?: BrowserContextOptions,
): Promise<WatchedPage> {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const problems = watchProblems(page);
  if (url) await page.goto(url);
  return { page, problems, close: () => context.close() };
}

/** Waits until the page has run the work that it has queued. */
export function idle(page: Page): Promise<void> {
  return page.evaluate(
    () =>
      new Promise<void>((resolve) => {
        // Headless Chromium sometimes grants no idle period until it has drawn another frame, and a
        // page at rest draws none.
        let frame = 0;
        const draw = () => void (frame = requestAnimationFrame(draw));
        draw();
        requestIdleCallback(() => resolve(cancelAnimationFrame(frame)), { timeout: 2000 });
      }),
  );
}

/** Retries an assertion about something that another process is doing, until it holds. */
export async function eventually(assertion: () => unknown, timeout = 20_000): Promise<void> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return void (await assertion());
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
