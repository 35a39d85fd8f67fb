import { createClient, createCluster } from "redis";
import { shareCache } from "./index";

void shareCache({ client: createClient(), tags: ["public"], ttl: 60_000, prefix: "shop" });
void shareCache({ client: createClient({ RESP: 2 }), tags: "public" });
void shareCache({ client: createCluster({ rootNodes: [] }), tags: "public" });

// @ts-expect-error Nothing is shared unless tagged.
void shareCache({ client: createClient() });
// @ts-expect-error A URL is not a client.
void shareCache({ client: "redis://127.0.0.1", tags: "public" });
// @ts-expect-error A variant is text.
void shareCache({ client: createClient(), tags: "public", vary: () => 7 });
