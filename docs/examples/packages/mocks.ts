import { startRestServer } from "@headwater/mocks";

const server = await startRestServer();
await fetch(`${server.url}/books?authorId=1`);
console.log(server.requests); // [{ method: "GET", url: "/books?authorId=1", status: 200, … }]
await server.close();
