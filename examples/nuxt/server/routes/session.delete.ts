export default defineEventHandler((event) => deleteCookie(event, "session"));
