import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { startRestServer } from "@headwater/mocks";

test.each([
  ["require", "@headwater/axios", "Axios"],
  ["import", "@headwater/axios", "Axios"],
  ["require", "@headwater/http", "Fetch"],
  ["import", "@headwater/http", "Fetch"],
])(
  "a script that uses %s of %s retries, reads, and exits by itself",
  async (load, name, origin) => {
    const server = await startRestServer();
    server.fail(503, { times: 1 });
    // Neither timer may keep the process alive once the answer has come.
    const script = `Promise.resolve(${load}("${name}"))
    .then(({ ${origin} }) => new ${origin}({ url: "${server.url}/books/:id", retryDelay: 1, timeout: 1e6, cacheTime: 1e6 }))
    .then((book) => book.query({ urlParams: { id: 2 }, queryString: { a: [1, 2] } }).read())
    .then(({ title }) => console.log(title))`;
    try {
      const options = { cwd: __dirname, timeout: 50_000 };
      const { stdout } = await promisify(execFile)(process.execPath, ["-e", script], options);
      expect(stdout).toBe("Emma\n");
      expect(server.requests.map(({ url }) => url)).toEqual(Array(2).fill("/books/2?a=1&a=2"));
    } finally {
      await server.close();
    }
  },
);
