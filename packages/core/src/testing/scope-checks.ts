import { type Check, demand, failureOf, type Trial } from "./trial";

/** What an origin must do for one user's data to stay out of another's scope. */
export const scopeChecks: Check[] = [
  {
    name: "scopes: a twin is the same origin",
    async run(trial: Trial): Promise<void> {
      const { root } = trial;
      const cure = "override createTwinMethod if the constructor takes other arguments";
      const twin = trial.scope().get(root);
      const alike = twin.constructor === root.constructor && `${twin.tags}` === `${root.tags}`;
      demand(twin !== root, `the twin is the original; ${cure}`);
      demand(alike && twin.id === root.id, `the twin has another class, id or tags; ${cure}`);
      const data = await trial.read(trial.first(twin));
      demand(data === (await trial.read(trial.first())), `the twin read other data; ${cure}`);
    },
  },
  {
    name: "scopes: a twin's read leaves the other scopes unread",
    async run(trial: Trial): Promise<void> {
      const others = [trial.first(), trial.first(trial.scope().get(trial.root))];
      const states = others.map(({ state }) => state);
      await trial.read(trial.first(trial.scope().get(trial.root)));
      const untouched = others.every(({ state }, at) => state === states[at]);
      demand(untouched, "another scope's state changed; find providers with inScope");
    },
  },
  {
    name: "scopes: no scope is given what another holds",
    async run(trial: Trial): Promise<void> {
      const scope = trial.scope();
      const before = await trial.read(scope.get(trial.first()));
      await trial.change(scope);
      const other = await trial.read(trial.first(trial.scope().get(trial.root)));
      const cure = "keep state by provider or by scope, never in a module or a static field";
      if (trial.subject.ownsData) demand(other === before, `a change crossed scopes; ${cure}`);
      else demand(other !== before, `a new scope got another's old data; ${cure}`);
    },
  },
  {
    name: "scopes: concurrent reads each use their own scope's context",
    needs: "contexts",
    async run(trial: Trial): Promise<void> {
      const readAs = (context: object): Promise<string> =>
        trial.read(trial.first(trial.scope(context).get(trial.root)));
      const contexts = trial.subject.contexts!;
      const together = await Promise.all(contexts.map(readAs));
      demand(together[0] !== together[1], "two users got the same data; use contextOf(this)");
      for (const [at, context] of contexts.entries()) {
        demand((await readAs(context)) === together[at], "a user got another's data");
      }
    },
  },
  {
    name: "scopes: a reset forgets the last user",
    needs: "contexts",
    async run(trial: Trial): Promise<void> {
      const [last, next] = trial.subject.contexts!;
      const scope = trial.scope(last);
      const child = trial.first(scope.get(trial.root));
      const before = await trial.read(child);
      Object.assign(scope.context, next);
      scope.reset();
      const problem = "the next user got the last one's data; forget it in resetMethod";
      demand((await trial.read(child)) !== before, problem);
    },
  },
  {
    name: "scopes: a disposed scope refuses to read, and the others go on",
    async run(trial: Trial): Promise<void> {
      const scope = trial.scope();
      const child = trial.first(scope.get(trial.root));
      const before = await trial.read(child);
      scope.dispose();
      const { code } = Object((await failureOf(trial.read(child)))?.reason) as { code?: string };
      demand(code === "SCOPE_DISPOSED", "the read wasn't refused; override readMethod, not read");
      demand((await trial.read(trial.first())) === before, "the original's data changed");
    },
  },
];
