// How long twenty calls of GitHub's REST API take to type-check, with `openApi` and with
// openapi-fetch. Build first, then: node bench/openapi-types.mjs [samples]
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { join } from "node:path";

const REPO = "/repos/{owner}/{repo}";
const repo = 'owner: "a", repo: "b"';
const issue = `${repo}, issue_number: 1`;
const pull = `${repo}, pull_number: 1`;

/** Each call's method, path, parameters and body, and a field of its answer. */
const CALLS = [
  ["get", "/user", "", "", ".login"],
  ["get", "/users/{username}", 'path: { username: "a" }', "", ".login"],
  ["get", "/orgs/{org}/repos", 'path: { org: "a" }, query: { type: "forks" }', "", "[0]?.name"],
  ["get", "/search/issues", 'query: { q: "a", sort: "created" }', "", ".total_count"],
  ["get", "/gists/{gist_id}", 'path: { gist_id: "a" }', "", ".description"],
  ["get", REPO, `path: { ${repo} }`, "", ".full_name"],
  ["get", `${REPO}/issues`, `path: { ${repo} }, query: { state: "open" }`, "", "[0]?.title"],
  ["get", `${REPO}/issues/{issue_number}`, `path: { ${issue} }`, "", ".title"],
  ["get", `${REPO}/pulls`, `path: { ${repo} }, query: { per_page: 5 }`, "", "[0]?.head"],
  ["get", `${REPO}/pulls/{pull_number}`, `path: { ${pull} }`, "", ".mergeable"],
  ["get", `${REPO}/commits`, `path: { ${repo} }, query: { sha: "a" }`, "", "[0]?.sha"],
  ["get", `${REPO}/actions/runs`, `path: { ${repo} }`, "", ".workflow_runs"],
  ["post", `${REPO}/issues`, `path: { ${repo} }`, '{ title: "a", labels: ["b"] }', ".number"],
  ["post", `${REPO}/issues/{issue_number}/comments`, `path: { ${issue} }`, '{ body: "a" }', ".id"],
  ["post", `${REPO}/pulls`, `path: { ${repo} }`, '{ head: "a", base: "b" }', ".number"],
  ["post", `${REPO}/releases`, `path: { ${repo} }`, '{ tag_name: "a" }', ".assets"],
  ["patch", `${REPO}/issues/{issue_number}`, `path: { ${issue} }`, '{ state: "closed" }', ".state"],
  ["patch", REPO, `path: { ${repo} }`, '{ description: "a" }', ".description"],
  ["put", `${REPO}/pulls/{pull_number}/merge`, `path: { ${pull} }`, '{ sha: "a" }', ".merged"],
  ["delete", `${REPO}/labels/{name}`, `path: { ${repo}, name: "a" }`, "", ".length"],
];

const WRONG_CALLS = [
  'api.get("/usr");',
  'api.delete("/user");',
  'api.get("/users/{username}");',
  `api.get("${REPO}", { path: { owner: "a" } });`,
  `api.get("${REPO}/issues", { path: { ${repo} }, query: { state: "opened" } });`,
  `api.post("${REPO}/issues", { path: { ${repo} }, body: { titel: "a" } });`,
  `api.post("${REPO}/releases", { path: { ${repo} }, body: {} });`,
];

const fields = (...parts) => `{ ${parts.filter(Boolean).join(", ")} }`;
const TYPES = 'import type { paths } from "@octokit/openapi-types";';
const OURS = `${TYPES} import { openApi } from "@headwater/http/openapi"; const api = openApi<paths>();`;

const SOURCES = {
  openApi: [
    OURS,
    ...CALLS.map(([method, path, params, body, field]) => {
      const call = `api.${method}("${path}", ${fields(params, body && `body: ${body}`)})`;
      return `(await ${call}${method === "get" ? ".read()" : ""})${field};`;
    }),
  ],
  "openapi-fetch": [
    `${TYPES} import createClient from "openapi-fetch"; const api = createClient<paths>();`,
    ...CALLS.map(([method, path, params, body, field]) => {
      const init = fields(params && `params: { ${params} }`, body && `body: ${body}`);
      const call = `api.${method.toUpperCase()}("${path}", ${init})`;
      return `(await ${call}).data${method === "delete" ? "" : `!${field}`};`;
    }),
  ],
  wrong: [OURS, ...WRONG_CALLS],
};

/** Compiles one source in this process. Times are of the CPU, which other programs disturb less. */
function measure(name) {
  const ts = createRequire(import.meta.url)("typescript");
  const file = join(import.meta.dirname, "calls.ts");
  const options = { strict: true, skipLibCheck: true, noEmit: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? SOURCES[name].join("\n") : ts.sys.readFile(path));
  const now = () => Object.values(process.cpuUsage()).reduce((sum, us) => sum + us / 1000, 0);
  const start = now();
  const program = ts.createProgram([file], options, host);
  program.getTypeChecker();
  const bound = now();
  const found = program.getSemanticDiagnostics(program.getSourceFile(file));
  const end = now();
  return {
    total: end - start,
    check: end - bound,
    instantiations: program.getInstantiationCount(),
    messages: found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    version: ts.version,
  };
}

const sample = (name) => JSON.parse(execFileSync(process.execPath, [import.meta.filename, name]));
const median = (values) => Math.round(values.sort((a, b) => a - b)[values.length >> 1]);

function compare(count) {
  if (!(count >= 1)) throw new Error("The argument is the number of samples, such as 5.");
  const samples = { openApi: [], "openapi-fetch": [] };
  // In turns, so that a change in the machine's load meets both.
  for (let round = 0; round < count; round++) {
    for (const [name, taken] of Object.entries(samples)) taken.push(sample(name));
  }
  const rows = Object.entries(samples).map(([name, taken]) => {
    if (taken[0].messages.length) throw new Error(`${name}: ${taken[0].messages.join("\n")}`);
    const of = (key) => median(taken.map((each) => each[key]));
    return [
      name,
      {
        "whole, ms": of("total"),
        "checking, ms": of("check"),
        instantiations: of("instantiations"),
      },
    ];
  });
  const { messages, version } = sample("wrong");
  console.log(`CPU time, medians of ${count}. TypeScript ${version}, ${cpus()[0].model}.`);
  console.table(Object.fromEntries(rows));
  if (messages.length !== WRONG_CALLS.length) throw new Error("A wrong call has no one message.");
  WRONG_CALLS.forEach((call, at) => console.log(`\n${call}\n  ${messages[at]}`));
}

const [argument = "5"] = process.argv.slice(2);
if (Object.hasOwn(SOURCES, argument)) console.log(JSON.stringify(measure(argument)));
else compare(Number(argument));
