// What the suite's tests share: a fake clock, a record of the console, and ways to mount an app.
import { createScope, derive, deserialize, serialize } from "@headwater/core";
import { elementOf, settle, shownIn } from "./page";

/** Each framework's `{ start, render }`, by its name. Whoever runs the suite fills it. */
export const apps = {};

/** The warnings and errors so far. A test that expects some takes them out. */
export const logged = [];

const mounted = [];
let ids = 0;
export const newId = () => `provider-${++ids}`;

export function isolateTests() {
  beforeEach(() => {
    jest.useFakeTimers();
    for (const level of ["error", "warn"]) {
      jest.spyOn(console, level).mockImplementation((...args) => logged.push(args.join(" ")));
    }
  });
  afterEach(async () => {
    await settle(() => mounted.splice(0).forEach((unmount) => unmount()));
    jest.useRealTimers();
    jest.restoreAllMocks();
    localStorage.clear();
    // A framework reports a hydration mismatch here.
    expect(logged.splice(0)).toEqual([]);
  });
}

/** A part that shows a source, its double and the double of that. */
export function levelsOver(source) {
  const doubled = derive(({ get }) => get(source) * 2);
  return { kind: "levels", providers: [source, doubled, derive(({ get }) => get(doubled) * 2)] };
}

export const wait = (ms) => settle(() => jest.advanceTimersByTime(ms));

/** Mounts an app, or with `html`, hydrates it. */
export async function startApp(framework, props, html?) {
  const element = elementOf(html);
  const app = await apps[framework].start(element, props, html !== undefined);
  mounted.push(app.unmount);
  await settle();
  return {
    element,
    shown: () => shownIn(element),
    data: () => shownIn(element).map(({ data }) => data),
    update: (changes) => settle(() => app.update((props = { ...props, ...changes }))),
  };
}

/** A snapshot, as it reaches a browser, in which the provider holds `data`. */
export function snapshotOf(provider, data) {
  const scope = createScope();
  scope.get(provider).setData(data);
  return deserialize(serialize(scope.dehydrate()));
}

/** The ways to mount and render one framework's app. */
export function stageFor(framework) {
  const start = (props, html?) => startApp(framework, props, html);
  const render = (props) => apps[framework].render(props);

  /** Mounts one part, whose fields `change` replaces. */
  async function show(part, props?) {
    const app = await start({ ...props, parts: [part] });
    const change = (changes) => app.update({ parts: [(part = { ...part, ...changes })] });
    return { ...app, change, state: () => app.shown()[0] };
  }

  /** Renders and hydrates, and checks that each part's first render is what the HTML shows. */
  async function roundTrip(parts, snapshot?, meanwhile?) {
    const html = await render({ scope: createScope(), snapshot, parts });
    await meanwhile?.();
    const firsts = [];
    const recording = parts.map((part, at) => ({
      ...part,
      onRender: (state) => (firsts[at] ??= state),
    }));
    const app = await start({ snapshot, parts: recording }, html);
    expect(firsts).toEqual(shownIn(elementOf(html)));
    return { ...app, firsts };
  }

  return { start, render, show, roundTrip };
}
