import { useRead } from "@headwater/solid";
import { createSignal, Show, Suspense, useTransition } from "solid-js";

/** Shows a record, with a spinner while it loads. `handle.go` changes to another in a transition. */
export function Suspending(props) {
  const { part } = props;
  const [id, setId] = createSignal(1);
  const [isChanging, start] = useTransition();
  const record = useRead(() => part.provider.query({ id: id() }), part.options);
  part.handle = { record, setId, go: (next) => start(() => setId(next)) };
  return (
    <p>
      <Suspense fallback="spinner">
        <span>
          {id()}: {record.data ?? record.status}
        </span>
      </Suspense>
      {isChanging() && "…"}
    </p>
  );
}

function Route(props) {
  const record = useRead(() => props.provider.query({ id: props.id }));
  return <span>{record.data}</span>;
}

/** As a router does, mounts a new component in each transition. */
export function Routing(props) {
  const [id, setId] = createSignal(1);
  const [isChanging, start] = useTransition();
  Object.assign(props.part, { handle: { go: (next) => start(() => setId(next)) } });
  return (
    <p>
      <Suspense fallback="spinner">
        <Show when={id()} keyed>
          {(shown) => <Route provider={props.part.provider} id={shown} />}
        </Show>
      </Suspense>
      {isChanging() && "…"}
    </p>
  );
}
