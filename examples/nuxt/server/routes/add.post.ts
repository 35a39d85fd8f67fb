export default defineEventHandler(async (event) => {
  const { title } = await readBody<{ title: string }>(event);
  const headers = { cookie: getHeader(event, "cookie") ?? "" };
  await $fetch("/api/books", { method: "POST", body: { title: title.trim() }, headers });
});
