import { Component, type ReactNode } from 'react'

interface Props {
  /** What failed, as the subject of a sentence. */
  subject: string
  /** The boundary tries again when this changes. */
  resetKey?: unknown
  children: ReactNode
}

/** Keeps a failure to the part of the page where it happened. */
export class ErrorBoundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {}

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error }
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.error && before.resetKey !== this.props.resetKey) {
      this.setState({ error: undefined })
    }
  }

  override render(): ReactNode {
    const { error } = this.state
    if (!error) return this.props.children
    return (
      <div className="placeholder" role="alert">
        <p>
          {this.props.subject} could not be shown: {error.message}
        </p>
        <p>Your scene is kept in the address.</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    )
  }
}
