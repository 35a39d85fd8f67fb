// Hot reloading can't be turned off again, so its tests have a file of their own.
import { createScope, enableHotReload, origin, requireScopes } from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

describe("after requireScopes and enableHotReload, a scope that uses two definitions of an id", () => {
  let lift, warn, scope;
  const twinIds = () => [1, 2].map((data) => scope.get(origin(() => data, { id: "books" })).id);

  beforeEach(() => {
    enableHotReload();
    lift = requireScopes();
    warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    scope = createScope();
  });
  afterEach(() => {
    scope.dispose();
    lift();
  });

  test("gives the id to the later one too, with no warning", () => {
    expect(twinIds()).toEqual(["books", "books"]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("keeps them apart in production", () => {
    jest.replaceProperty(process, "env", { NODE_ENV: "production" });
    expect(twinIds()).toEqual(["books", expect.stringMatching(/^books-\d+$/)]);
  });
});
