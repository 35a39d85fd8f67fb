// Keeps the app's own files, so that it opens offline. Data is Headwater's job, and passes by.
const FILES = ["/", "/app.js", "/app.css"];
const openCache = () => caches.open("tracker");

async function fetchOrRecall(path) {
  const cache = await openCache();
  try {
    const response = await fetch(path);
    if (response.ok) await cache.put(path, response.clone());
    return response;
  } catch {
    return (await cache.match(path)) ?? Response.error();
  }
}

self.addEventListener("install", (event) => {
  event.waitUntil(openCache().then((cache) => cache.addAll(FILES)));
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin || pathname.startsWith("/api/")) return;
  // Every screen's address is the same page.
  const path = event.request.mode === "navigate" ? "/" : pathname;
  if (FILES.includes(path)) event.respondWith(fetchOrRecall(path));
});
