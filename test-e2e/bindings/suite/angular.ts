import { createScope, origin } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { apps, startApp } from "./stage";

export function testAngular() {
  const scopeOf = (user) => createScope({ context: { user } });

  test("a component's own scope is used below it, and nowhere else", async () => {
    const provider = origin(({ context }) => context.user);
    const parts = [{ kind: "scoped", provider }, { provider }];
    const app = await startApp("angular", {
      scope: scopeOf("outer"),
      inner: scopeOf("inner"),
      parts,
    });
    expect(app.data()).toEqual(["inner", "outer"]);
  });

  test("a service reads with no component and no provider, until it is destroyed", async () => {
    const { provider, requests } = manualOrigin();
    const { app, result } = await apps.angular.startService([], ({ injectRead }) =>
      injectRead(() => provider),
    );
    await settle();
    await requests[0].resolve("one");
    expect(result.state()).toMatchObject({ status: "success", data: "one" });
    app.destroy();
    expect(provider.meta.subscribers).toBe(0);
  });

  test("a provider that isn't in a function, and an undefined scope, are refused", async () => {
    const { binding, startService } = apps.angular;
    const { provider } = manualOrigin();
    const messageOf = (providers, given) =>
      startService(providers, ({ injectRead }) => injectRead(given)).catch(
        ({ message }) => message,
      );
    expect(await messageOf([], provider)).toContain("needs a function that gives the provider");
    expect(await messageOf(binding.provideScope(undefined), () => provider)).toContain(
      "needs a scope",
    );
  });
}
