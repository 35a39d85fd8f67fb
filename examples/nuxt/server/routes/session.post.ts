export default defineEventHandler(async (event) => {
  const body = await readBody(event);
  const { token } = await $fetch<{ token: string }>("/api/login", { method: "POST", body });
  setCookie(event, "session", token, { httpOnly: true, sameSite: "lax" });
});
