// Jest's `describe`, `test` and hooks, which collect a file's tests.
import { bind as each } from "jest-each";

const HOOKS = ["beforeAll", "beforeEach", "afterEach", "afterAll"];

const newBlock = (name) => ({ name, ...Object.fromEntries(HOOKS.map((hook) => [hook, []])) });

/** Each test has the blocks around it, outermost first. */
export function newSuite() {
  const tests = [];
  let blocks = [newBlock()];

  function describe(name, body) {
    const outer = blocks;
    blocks = [...outer, newBlock(name)];
    body();
    blocks = outer;
  }

  function test(title, body) {
    const name = [...blocks.slice(1).map((block) => block.name), title].join(" ");
    tests.push({ index: tests.length, name, body, blocks });
  }

  for (const declare of [describe, test]) {
    declare.each = each(declare, declare === test);
    declare.skip = declare.todo = Object.assign(() => {}, { each: () => () => {} });
  }
  const hooks = HOOKS.map((hook) => [hook, (body) => void blocks.at(-1)[hook].push(body)]);
  return { tests, globals: { describe, test, it: test, ...Object.fromEntries(hooks) } };
}

/** Calls a test or a hook, which may take a `done` callback. */
export async function call(body) {
  if (!body.length) return body();
  return new Promise((resolve, reject) => body((error) => (error ? reject(error) : resolve())));
}
