import { join } from "node:path";
import { repositoryRoot, startNodeServer } from "../support/commands";
import { describeTodoApp } from "../support/todo-app";

describeTodoApp("todos", (app) => {
  test("keeps its state in the app's own Redux store", async () => {
    const { page, site } = app;
    await page.getByText("Loaded from the server once").waitFor();
    const hold = site.hold("GET /api/todos");
    await page.getByRole("checkbox", { name: "Finish Emma" }).click();
    await page.getByText("Loading from the server…").waitFor();
    hold.release();
    await page.getByText("Loaded from the server 2 times").waitFor();
    expect(site.requestsTo("GET /api/todos")).toHaveLength(2);
  });
});

describeTodoApp("todos-vue");
describeTodoApp("todos-svelte");
describeTodoApp("todos-dom");

test.each(["todos", "todos-vue", "todos-svelte", "todos-dom"])(
  "the development server of examples/%s prints an address that serves the page and its API",
  async (name) => {
    const cwd = join(repositoryRoot, "examples", name);
    const server = await startNodeServer(["node_modules/vite/bin/vite.js"], { cwd });
    try {
      expect(await (await fetch(server.url)).text()).toContain("/src/main.ts");
      expect(await (await fetch(`${server.url}/api/todos`)).json()).toHaveLength(3);
    } finally {
      await server.close();
    }
  },
);
