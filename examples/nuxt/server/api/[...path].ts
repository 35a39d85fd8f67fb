// Stands in for the app's own routes, by passing each request on to the mock API.
export default defineEventHandler((event) => proxyRequest(event, process.env.API_URL + event.path));
