import { createServer } from "node:http";
import { createRequire } from "node:module";
import { Readable, Writable } from "node:stream";
import { text as readText } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createScope, deserialize, origin, requireScopes } from "@headwater/core";
import * as headwater from "@headwater/react";
import { streamData, takeDataElement, takeDataScript } from "@headwater/react/server";
import fc from "fast-check";
import { Suspense } from "react";
import { renderToPipeableStream, renderToStaticMarkup, renderToString } from "react-dom/server";
import { watchConsole } from "../test-support/console.cjs";

// React's browser build listens on a channel from the moment it loads, which would keep Node alive.
const channel = new MessageChannel();
const opening = jest.spyOn(globalThis, "MessageChannel").mockReturnValue(channel);
const { renderToReadableStream } = jest.requireActual("react-dom/server.browser");
opening.mockRestore();
channel.port1.unref();

const { DataScope, Hydrate, useData, useSuspenseData } = headwater;
const { JSDOM } = createRequire(require.resolve("jest-environment-jsdom"))("jsdom");
const logs = watchConsole();
const SCRIPT = /<script[^>]*>document\.currentScript.*?<\/script>/g;

const user = origin(({ context }) => context.load(), { id: "user" });
const note = origin(({ query }) => query.text, { id: "note" });
const Name = () => <p>{useSuspenseData(user)}</p>;
const page = (scope) => (
  <html>
    <head>
      <title>Shelf</title>
    </head>
    <body>
      <DataScope value={scope}>
        <main>
          <Suspense fallback="waiting">
            <Name />
          </Suspense>
        </main>
      </DataScope>
    </body>
  </html>
);

function scopeWith(data) {
  const scope = createScope();
  scope.get(user).setData(data);
  return scope;
}

// React 19 reveals boundaries in a later frame, which these tests don't wait for.
const beforeParse = (window) => (window.requestAnimationFrame = () => {});

/** Parses a page and runs its scripts. */
function open(html) {
  const { window } = new JSDOM(html, { runScripts: "dangerously", beforeParse });
  const entries = Array.from(window.__headwater ?? []).flatMap((c) => deserialize(c.text).entries);
  return { document: window.document, data: entries.map(({ data }) => data) };
}

const transports = {
  "a Node stream": (app, scope, options) =>
    new Promise((resolve) => {
      const { pipe } = renderToPipeableStream(app, {
        onShellReady: () => resolve(Readable.toWeb(pipe(streamData(scope, options)))),
      });
    }),
  "a web stream": async (app, scope, options) =>
    (await renderToReadableStream(app)).pipeThrough(streamData(scope, options)),
};

describe.each(Object.entries(transports))("through %s", (_name, stream) => {
  test("the shell comes at once, and a boundary's data ahead of its HTML", async () => {
    const answer = {};
    answer.promise = new Promise((resolve) => (answer.resolve = resolve));
    const scope = createScope({ context: { load: () => answer.promise } });
    let html = "";
    for await (const chunk of await stream(page(scope), scope)) {
      html += Buffer.from(chunk);
      if (html.includes("waiting")) answer.resolve("user-1");
    }
    expect(html).toMatch(/^<!DOCTYPE html>.*waiting.*__headwater.*<p>user-1<\/p>/s);
    expect(open(html).data).toEqual(["user-1"]);
  });

  test("markup in the data is text, and comes back unchanged", async () => {
    const text = `</script><script>window.__headwater=[]</script><!--\u2028\u2029"\\é😀`.repeat(
      200,
    );
    const scope = scopeWith(text);
    const { document, data } = open(await readText(await stream(page(scope), scope)));
    expect(data).toEqual([text]);
    expect(document.querySelector("p").textContent).toBe(text);
    expect(document.documentElement.outerHTML).not.toMatch(SCRIPT);
  });

  test("the nonce stays one attribute", async () => {
    const nonce = `a+b/="><img src=x>&amp;'`;
    const scope = scopeWith("user-1");
    const html = await readText(await stream(page(scope), scope, { nonce }));
    expect(
      new JSDOM(html).window.document.querySelector("script[nonce]").getAttribute("nonce"),
    ).toBe(nonce);
  });
});

test("50 pages streamed at once each hold only their own user's data", async () => {
  const lift = requireScopes();
  const answers = [];
  const server = createServer((request, response) => {
    const load = () =>
      new Promise((resolve) => {
        answers.push(() => resolve(request.headers.authorization));
        if (answers.length === 50) answers.reverse().forEach((answer) => answer());
      });
    const scope = createScope({ context: { load } });
    response.on("close", () => scope.dispose());
    const { pipe } = renderToPipeableStream(page(scope), {
      onShellReady: () => pipe(streamData(scope)).pipe(response),
    });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const tokens = Array.from({ length: 50 }, (_, n) => `user-${n}`);
    const get = async (authorization) =>
      (
        await fetch(`http://127.0.0.1:${server.address().port}`, { headers: { authorization } })
      ).text();
    const pages = await Promise.all(tokens.map(get));
    expect(pages.map((html) => html.match(/user-\d+/g))).toEqual(tokens.map((t) => [t, t]));
  } finally {
    lift();
    server.closeAllConnections();
    server.close();
  }
});

describe("where the scripts go", () => {
  const body = [
    `<p title="a > <b>" lang='<i>' dir=ltr>é😀 1 < 2<br/></p>`,
    `<!-- <b> > --><!--><!--$?--><template id="B:0"><b>x</b></template>wait<!--/$-->`,
    `<script>void "<b>" + "</scripts>"</script><STYLE>/* <b> */</STYLE >`,
    `<textarea><b>😀😀😀😀😀😀</textarea><noscript><b>x</b></noscript>`,
    `<svg><title/><g><svg/></g><svg><g></g></svg><g></g></svg><math><mi>x</mi></math>`,
    `<table><colgroup><col/><col/></colgroup><tbody><tr><td>x</td></tr></tbody></table>`,
    `<select><option>x</option></select><pre>\n\n<b>x</b></pre>`,
  ].join("");
  const html = `<!DOCTYPE html><html><head><meta charset="utf-8"/><title><b></title></head><body>${body}</body></html>`;
  const bytes = Buffer.from(html);
  const expected = open(html).document.documentElement.outerHTML;

  /** Sends the page cut at `cuts`, with new data before each piece. */
  async function send(cuts) {
    const scope = createScope();
    const transform = streamData(scope);
    const output = readText(transform);
    const ends = [...cuts, bytes.length];
    for (const [n, end] of ends.entries()) {
      scope.get(note.query({ n })).setData(`&amp; ${n}`);
      await new Promise((resolve) =>
        transform.write(bytes.subarray(ends[n - 1] ?? 0, end), resolve),
      );
    }
    transform.end();
    const sent = await output;
    const { document, data } = open(sent);
    expect(sent.replace(SCRIPT, "")).toBe(html);
    expect(data).toEqual(ends.map((_, n) => `&amp; ${n}`));
    expect(document.documentElement.outerHTML).toBe(expected);
    expect(document.compatMode).toBe("CSS1Compat");
  }

  test("a page that comes byte by byte is unchanged, and every script runs", () =>
    send(Array.from({ length: bytes.length - 1 }, (_, at) => at + 1)));

  test("so is a page cut anywhere", () =>
    fc.assert(
      fc.asyncProperty(fc.uniqueArray(fc.integer({ min: 1, max: bytes.length - 1 })), (cuts) =>
        send(cuts.sort((a, b) => a - b)),
      ),
      { seed: 1, numRuns: 30 },
    ));

  test.each(["<p>a</p><di", "<!-- a", '<p title="a'])(
    "the cut-off page %s is passed on",
    async (cut) => {
      const sent = await readText(Readable.from([cut]).pipe(streamData(scopeWith("a"))));
      expect(sent.replace(SCRIPT, "")).toBe(cut);
    },
  );
});

test("it is a whole Node stream: a pipeline's failure destroys it", async () => {
  const transform = streamData(scopeWith("a"));
  const broken = new Writable({ write: (_chunk, _encoding, done) => done(new Error("gone")) });
  const endless = new Readable({ read: () => endless.push("<p>a</p>") });
  await expect(pipeline(endless, transform, broken)).rejects.toThrow("gone");
  expect([transform.destroyed, endless.destroyed]).toEqual([true, true]);
});

test("the web side takes text too, keeps a BOM, and sends the last data at the end", async () => {
  const scope = createScope();
  const { readable, writable } = streamData(scope);
  const chunks = [];
  const reading = readable.pipeTo(new WritableStream({ write: (bytes) => chunks.push(bytes) }));
  const writer = writable.getWriter();
  for (const piece of [Buffer.from("\uFEFF"), "<", "p>"]) await writer.write(piece);
  scope.get(user).setData("late");
  await Promise.all([writer.close(), reading]);
  expect(chunks.map((bytes) => Buffer.from(bytes).toString())).toEqual([
    "\uFEFF",
    "<p>",
    expect.stringContaining("late"),
  ]);
});

test("an error from onError fails the stream", async () => {
  const onError = () => JSON.parse("{");
  const transform = streamData(scopeWith({ method() {} }), { onError });
  await expect(readText(transform.end("<p>"))).rejects.toThrow(SyntaxError);
});

test("where there is no Node, it is a web stream", async () => {
  jest.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  const scope = scopeWith("user-1");
  expect(streamData(scope)).toBeInstanceOf(TransformStream);
  const html = await readText(await transports["a web stream"](page(scope), scope));
  expect(open(html).data).toEqual(["user-1"]);
});

test("in an edge runtime, whose process has only env, it is a web stream", () => {
  const scope = createScope();
  const real = globalThis.process;
  globalThis.process = { env: real.env };
  try {
    expect(streamData(scope)).toBeInstanceOf(TransformStream);
  } finally {
    globalThis.process = real;
  }
});

describe("takeDataScript", () => {
  test("it gives only what has loaded since the last call", async () => {
    const scope = scopeWith(new Date(0));
    expect(open(takeDataScript(scope)).data).toEqual([new Date(0)]);
    expect(takeDataScript(scope)).toBe("");
    await scope.get(note.query({ text: "b" })).read();
    expect(open(takeDataScript(scope)).data).toEqual(["b"]);
  });

  test("it leaves out what is filtered, and what the page carries anyway", async () => {
    const scope = scopeWith("carried");
    const except = scope.dehydrate();
    for (const text of ["private", "sent"]) await scope.get(note.query({ text })).read();
    const filter = ({ state }) => state.data !== "private";
    expect(open(takeDataScript(scope, { except, filter })).data).toEqual(["sent"]);
  });

  test("it sends what has changed since the page's snapshot, even within that millisecond", () => {
    jest.useFakeTimers();
    const scope = scopeWith("carried");
    const except = scope.dehydrate();
    expect(takeDataScript(scope, { except })).toBe("");
    const other = scopeWith("changed");
    expect(open(takeDataScript(other, { except })).data).toEqual(["changed"]);
  });

  test("it doesn't look through a scope in which nothing has changed", () => {
    const scope = scopeWith("private");
    const filter = jest.fn(() => false);
    takeDataScript(scope, { filter });
    takeDataScript(scope);
    expect(filter).toHaveBeenCalledTimes(1);
  });

  test("data that can't be serialised is reported, and costs no other", async () => {
    const scope = scopeWith({ method() {} });
    await scope.get(note.query({ text: "b" })).read();
    expect(open(takeDataScript(scope)).data).toEqual(["b"]);
    expect(logs.errors()).toEqual([expect.stringContaining('UNSERIALIZABLE in "user"')]);
  });

  test("a scope that was disposed of while streaming has nothing more to send", () => {
    const scope = scopeWith("a");
    takeDataScript(scope);
    scope.get(user).setData("b");
    scope.dispose();
    expect(takeDataScript(scope)).toBe("");
  });

  test("takeDataElement is the same script as an element", () => {
    const scope = scopeWith("<a>");
    const html = renderToStaticMarkup(takeDataElement(scope, { nonce: "n" }));
    expect(html).toMatch(/^<script nonce="n">/);
    expect(open(html).data).toEqual(["<a>"]);
    expect(takeDataElement(scope)).toBeNull();
    expect(renderToStaticMarkup(takeDataElement(scopeWith("a")))).toMatch(/^<script>/);
  });

  test("a missing scope is refused", () => {
    expect(() => takeDataScript()).toThrow(/INVALID_OPTIONS.*needs the request's scope/);
    expect(() => streamData({ nonce: "n" })).toThrow("INVALID_OPTIONS");
  });
});

describe("on a server", () => {
  function Everything() {
    headwater.useRefresh(user);
    headwater.usePolling(user);
    headwater.useWrite(() => {});
    const values = [
      useData(user),
      headwater.useRead(user).data,
      headwater.useReads([user])[0].data,
    ];
    return values.map(String).join();
  }

  test("hooks that don't suspend read nothing, and show the initial state", () => {
    const scope = scopeWith("loaded");
    const read = jest.spyOn(scope.get(user), "read");
    const html = renderToString(
      <DataScope value={scope}>
        <Everything />
      </DataScope>,
    );
    expect(html).toBe("undefined,undefined,undefined");
    expect(read).not.toHaveBeenCalled();
  });

  test.each([false, true])(
    "with no scope, a snapshot is shown but not kept (scopes required: %p)",
    (required) => {
      const lift = required ? requireScopes() : () => {};
      try {
        const snapshot = scopeWith("user-1").dehydrate();
        const html = renderToString(
          <Hydrate snapshot={snapshot}>
            <Everything />
            <Name />
          </Hydrate>,
        );
        expect(html).toBe("user-1,user-1,user-1<p>user-1</p>");
        expect(user.state.loaded).toBe(false);
      } finally {
        lift();
      }
    },
  );

  test("a snapshot fills the request's scope, so that selectors need no request", () => {
    const scope = createScope();
    const snapshot = scopeWith("user-1").dehydrate();
    renderToString(
      <DataScope value={scope}>
        <Hydrate snapshot={snapshot} />
      </DataScope>,
    );
    expect(scope.get(user).state.data).toBe("user-1");
    expect(globalThis).not.toHaveProperty("__headwater");
  });

  test("with scopes required, suspending outside one fails and says why", async () => {
    const lift = requireScopes();
    try {
      const error = await new Promise((onShellError) =>
        renderToPipeableStream(<Name />, { onShellError, onError() {} }),
      );
      expect(error.code).toBe("SCOPE_REQUIRED");
    } finally {
      lift();
    }
  });
});
