import { join } from "node:path";
import { repositoryRoot, startNodeServer } from "./support/commands";
import { describeTodoApp } from "./support/todo-app";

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

test("the todo app's development server prints an address that serves the page and its API", async () => {
  const cwd = join(repositoryRoot, "examples/todos");
  const server = await startNodeServer(["node_modules/vite/bin/vite.js"], { cwd });
  try {
    expect(await (await fetch(server.url)).text()).toContain("/src/main.tsx");
    expect(await (await fetch(`${server.url}/api/todos`)).json()).toHaveLength(3);
  } finally {
    await server.close();
  }
});
