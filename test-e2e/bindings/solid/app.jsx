import { DataScope, Hydrate, usePages, useRead, useScoped, useWrite } from "@headwater/solid";
import { Index, Show } from "solid-js";
import { describeLevels, describePart } from "../part.js";

function Part(props) {
  const first = props.part;
  const provider = () => props.part.provider;
  const options = () => props.part.options;
  const kinds = {
    read: () => useRead(provider, options),
    pages: () => usePages(provider, options),
    write: () => useWrite(first.action, options),
  };
  const state = kinds[first.kind ?? "read"]();
  Object.assign(first, { handle: state, twin: useScoped(first.provider) });
  return (
    <output>
      <Show when={state.data} fallback={<i>{describePart(props.part, state)}</i>}>
        <b>{describePart(props.part, state)}</b>
      </Show>
    </output>
  );
}

function Levels(props) {
  const states = [0, 1, 2].map((at) => useRead(() => props.part.providers[at]));
  return <output>{describeLevels(props.part, states)}</output>;
}

export function App(props) {
  const Page = () => (
    <Hydrate snapshot={props.snapshot}>
      <Index each={props.parts}>
        {(part) => {
          const Kind = part().component ?? (part().kind === "levels" ? Levels : Part);
          return <Kind part={part()} />;
        }}
      </Index>
    </Hydrate>
  );
  // Hydration goes by the order of components, so both sides need the same ones.
  const scope = props.scope ? { value: props.scope } : {};
  return (
    <DataScope {...scope}>
      <Page />
    </DataScope>
  );
}
