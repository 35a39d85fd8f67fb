import { startWithApi } from "@headwater/example-bookshelf/start";

await startWithApi(["node_modules/vite/bin/vite.js", "--host", "127.0.0.1"], import.meta.dirname);
