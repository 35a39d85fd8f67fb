import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const repositoryRoot = join(__dirname, "../..");

export interface CommandOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** The ms after which the program is killed. */
  timeout?: number;
}

function start(command: string, args: string[], options: CommandOptions) {
  const { cwd = repositoryRoot, env, timeout } = options;
  // Jest sets NODE_ENV, and pnpm's launchers set NODE_PATH, through which a project outside the
  // checkout would find packages that it never installed.
  const { NODE_ENV, NODE_PATH, JEST_WORKER_ID, FORCE_COLOR, ...inherited } = process.env;
  const child = spawn(command, args, {
    cwd,
    env: { ...inherited, NO_COLOR: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    timeout,
    ...(timeout && { killSignal: "SIGKILL" }),
  });
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const failure = (what: string) =>
    new Error(`${[command, ...args].join(" ")} ${what}\n${printed.stdout}${printed.stderr}`);
  return { child, printed, failure };
}

/** Runs a program to its end. Unless it exits with 0, rejects with all that it printed. */
export async function run(command: string, args: string[], options: CommandOptions = {}) {
  const { child, printed, failure } = start(command, args, options);
  const [code, signal] = await once(child, "close");
  if (code !== 0) throw failure(`ended with ${code ?? signal}`);
  return printed;
}

export interface RunningServer {
  url: string;
  /** All that it has printed so far. */
  printed: { stdout: string; stderr: string };
  close(): Promise<void>;
}

/** Starts a Node script, and resolves once it has printed a loopback address. */
export function startNodeServer(
  args: string[],
  options: CommandOptions = {},
): Promise<RunningServer> {
  const { child, printed, failure } = start(process.execPath, args, options);
  return new Promise((resolve, reject) => {
    child.once("error", reject);
    child.once("close", () => reject(failure("ended before it printed an address")));
    child.stdout.on("data", () => {
      const url = /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/.exec(printed.stdout)?.[1];
      if (url) resolve({ url, printed, close: () => stop(child) });
    });
  });
}

/** A loopback port that nothing listens on just now. */
async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

const isListening = (port: number) =>
  new Promise<boolean>((resolve) => {
    const socket = connect(port, "127.0.0.1");
    socket.once("error", () => resolve(false));
    socket.once("connect", () => (socket.destroy(), resolve(true)));
  });

/** Starts a Node script that must be told its port, and resolves once it listens there. */
export async function startOnFreePort(
  argsFor: (port: number) => string[],
  { cwd, env }: CommandOptions = {},
): Promise<RunningServer> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { child, printed, failure } = start(process.execPath, argsFor(port), {
    cwd,
    env: { PORT: `${port}`, HOST: "127.0.0.1", ORIGIN: url, ...env },
  });
  while (!(await isListening(port))) {
    if (child.exitCode !== null || child.signalCode) throw failure("ended before it listened");
    await sleep(100);
  }
  return { url, printed, close: () => stop(child) };
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, "exit");
}
