import { storeManager } from "@headwater/core";
import { Component, type ComponentType, Fragment, type ReactNode } from "react";
import { Provider } from "react-redux";

type Wrapper = ComponentType<{ children: ReactNode }>;

const InRedux: Wrapper = ({ children }) => (
  <Provider store={storeManager.store}>{children}</Provider>
);

/** The two ways in which an app may be set up, for `describe.each`. */
export const setups: [string, Wrapper][] = [
  ["with no wrapper", Fragment],
  ["inside react-redux's Provider", InRedux],
];

interface BoundaryProps {
  children: ReactNode;
  onReset?: () => void;
}

/** An error boundary that shows the error on a button, which tries again. */
export class Boundary extends Component<BoundaryProps, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown): object {
    return { failure: { error } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    const retry = (): void => {
      this.props.onReset?.();
      this.setState({ failure: undefined });
    };
    return failure ? <button onClick={retry}>{String(failure.error)}</button> : this.props.children;
  }
}
