import { Component, type ReactNode, Suspense } from "react";

interface Props {
  name: string;
  title: string;
  hint: string;
  onClose(): void;
  children: ReactNode;
}

export const Skeleton = () => (
  <div className="skeleton" role="status" aria-label="Loading">
    <span />
    <span />
    <span />
  </div>
);

/** A widget's card. One that can't be fetched, or that throws, takes no other down with it. */
export class WidgetFrame extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  override render() {
    const { name, title, hint, onClose, children } = this.props;
    return (
      <section className={`widget ${name}`} aria-label={title}>
        <header>
          <h2>{title}</h2>
          <p>{hint}</p>
          <button className="icon" aria-label={`Close ${title}`} onClick={onClose}>
            ×
          </button>
        </header>
        {this.state.failed ? (
          <p className="problem" role="alert">
            This widget couldn’t be shown. Reload the page to try again.
          </p>
        ) : (
          <Suspense fallback={<Skeleton />}>{children}</Suspense>
        )}
      </section>
    );
  }
}
