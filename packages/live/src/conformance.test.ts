import { checkOrigin } from "@headwater/core/testing";
import { nextTasks, streamServer } from "../test/stream-server";
import { live, sse } from "./index";

/** A server that greets each connection with its topic's value, and pushes each change. */
async function subject({ id }) {
  const values = { a: 1, b: 100 };
  const pushes = new Set();
  let [failing, held] = [false, undefined];
  const server = await streamServer((request, response) => {
    if (failing) return response.writeHead(500).end();
    const topic = request.url.at(-1);
    const push = () => response.write(`data: "${request.headers["x-user"]} ${values[topic]}"\n\n`);
    response.writeHead(200, { "content-type": "text/event-stream" }).cork();
    push();
    pushes.add(push);
    if (held) held(response);
    else response.uncork();
    held = undefined;
  });
  const channel = sse(({ query }) => `${server.url}?topic=${query.topic}`, {
    headers: ({ context }) => ({ "x-user": `${context.user}` }),
    retryDelay: 0,
  });
  return {
    provider: live(channel, { id }),
    queries: [{ topic: "a" }, { topic: "b" }],
    contexts: [{ user: "user-1" }, { user: "user-2" }],
    requests: () => server.requests.length,
    change() {
      values.a++;
      pushes.forEach((push) => push());
    },
    fail() {
      failing = true;
      return () => (failing = false);
    },
    hold() {
      const arrived = new Promise((resolve) => (held = resolve));
      return {
        arrived,
        aborted: arrived.then((response) => new Promise((done) => response.on("close", done))),
        release: () => void arrived.then((response) => response.uncork()),
      };
    },
    // A connection is kept for one task after its last user.
    close: () => nextTasks().then(server.stop),
  };
}

test("live passes the conformance check for origins", async () => {
  const { passed, skipped } = await checkOrigin(subject);
  expect(passed).toContain("cancellation: cancel stops the request");
  expect(skipped).toEqual([]);
});
