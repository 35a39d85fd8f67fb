import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient, createCluster } from "redis";
import { describeWith, findProgram } from "./programs";

const HOST = "127.0.0.1";
const program = findProgram("redis-server", "valkey-server");

export const describeWithRedis = describeWith(
  program,
  "install Redis (on Debian: apt-get install redis-server; on macOS: brew install redis).",
);

/** Resolves once `check` stops throwing. Other processes give no promise to wait on. */
export async function eventually(check: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 30_000; ; await new Promise((go) => setTimeout(go, 10))) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** One redis-server process, which can be killed and started again on the same port and files. */
class RedisNode {
  readonly #folder = mkdtempSync(join(tmpdir(), "headwater-redis-"));
  #process: ChildProcess | undefined;

  constructor(
    readonly port: number,
    readonly busPort?: number,
  ) {}

  async start(): Promise<void> {
    const args = ["--bind", HOST, "--port", `${this.port}`, "--dir", this.#folder, "--save", ""];
    if (this.busPort) args.push("--cluster-enabled", "yes", "--cluster-port", `${this.busPort}`);
    const child = (this.#process = spawn(program!, args, { stdio: ["ignore", "pipe", "inherit"] }));
    let log = "";
    await new Promise((resolve, reject) => {
      child.stdout!.on("data", (chunk) => (log += chunk).includes("Ready to accept") && resolve(0));
      child.on("exit", () => reject(new Error(`redis-server ended:\n${log}`)));
    });
  }

  async kill(): Promise<void> {
    const child = this.#process;
    this.#process = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  async command(...args: string[]): Promise<unknown> {
    const socket = { host: HOST, port: this.port, reconnectStrategy: false as const };
    const client = await createClient({ socket })
      .on("error", () => {})
      .connect();
    return client.sendCommand(args).finally(() => client.destroy());
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

/** Starts one server, or a cluster of three, on free loopback ports. */
export async function startRedis(cluster: boolean) {
  const ports = await freePorts(6);
  const nodes = cluster
    ? [0, 1, 2].map((at) => new RedisNode(ports[at], ports[at + 3]))
    : [new RedisNode(ports[0])];
  const onAll = (...args: string[]) => Promise.all(nodes.map((node) => node.command(...args)));
  const ready = () =>
    eventually(async () => {
      for (const info of cluster ? await onAll("CLUSTER", "INFO") : []) {
        expect(info).toContain("cluster_state:ok");
      }
    });
  await Promise.all(nodes.map((node) => node.start()));
  for (const [at, node] of cluster ? nodes.entries() : []) {
    const [first, next] = [at, at + 1].map((n) => Math.floor((16_384 * n) / 3));
    await node.command("CLUSTER", "ADDSLOTSRANGE", `${first}`, `${next - 1}`);
    for (const other of nodes.slice(0, at)) {
      await node.command("CLUSTER", "MEET", HOST, `${other.port}`, `${other.busPort}`);
    }
  }
  await ready();
  return {
    nodes,
    onAll,
    ready,
    /** What `createCluster` or `createClient` takes. */
    options: cluster
      ? { rootNodes: nodes.map(({ port }) => ({ socket: { host: HOST, port } })) }
      : { socket: { host: HOST, port: nodes[0].port } },
    stop: () => Promise.all(nodes.map((node) => node.remove())),
  };
}

/** A client whose network the test can cut, stall and listen in on. */
export async function connectThroughRelay(redis: Awaited<ReturnType<typeof startRedis>>) {
  const pairs = new Set<{ near: Socket; far: Socket; subscriber: boolean }>();
  const network = { cut: false, stalled: false, sent: "", received: "" };
  const held: (() => void)[] = [];
  const relays = redis.nodes.map(({ port }) =>
    createServer({ noDelay: true }, (near) => {
      if (network.cut) return near.destroy();
      const far = connect({ port, host: HOST, noDelay: true });
      const pair = { near, far, subscriber: false };
      pairs.add(pair);
      near.on("data", (chunk) => {
        network.sent += chunk;
        pair.subscriber ||= /subscribe/i.test(`${chunk}`);
        if (network.stalled) held.push(() => far.write(chunk));
        else far.write(chunk);
      });
      far.on("data", (chunk) => {
        network.received += chunk;
        near.write(chunk);
      });
      for (const socket of [near, far]) {
        socket.on("error", () => {});
        socket.on("close", () => pairs.delete(pair) && [near, far].forEach((s) => s.destroy()));
      }
    }).listen(0, HOST),
  );
  await Promise.all(relays.map((relay) => once(relay, "listening")));
  const sockets = relays.map((relay) => ({
    host: HOST,
    port: (relay.address() as AddressInfo).port,
  }));
  const client =
    sockets.length === 1
      ? createClient({ socket: sockets[0] })
      : createCluster({
          // Copies, since the client turns reconnection off in the objects that it is given here.
          rootNodes: sockets.map((socket) => ({ socket: { ...socket } })),
          nodeAddressMap: Object.fromEntries(
            redis.nodes.map(({ port }, at) => [`${HOST}:${port}`, sockets[at]]),
          ),
        });
  await client.connect();
  const cut = (): void => {
    network.cut = true;
    for (const { near } of pairs) near.destroy();
  };
  return {
    client,
    network,
    cut,
    connections: () => pairs.size,
    stall: () => void (network.stalled = true),
    /** Has subscribers' connections stay open, but deliver nothing more. */
    deafen: () => pairs.forEach(({ far, subscriber }) => subscriber && far.pause()),
    mend(): void {
      network.cut = network.stalled = false;
      for (const write of held.splice(0)) write();
    },
    async close(): Promise<void> {
      client.destroy();
      cut();
      await Promise.all(relays.map((relay) => once(relay.close(), "close")));
    },
  };
}
