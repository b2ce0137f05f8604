import { act } from '@testing-library/react'
import { Component, type ReactNode } from 'react'
import { pass } from './time'

/** Lets time pass a millisecond at a time, so that React commits in between as it would in a page. */
export async function elapse(ms: number) {
  for (let i = 0; i < ms; i++) await act(() => pass(1))
}

interface BoundaryProps {
  children: ReactNode
  onReset?: () => void
}

/** Shows the error's message on a button that tries again. */
export class ErrorBoundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {}

  static getDerivedStateFromError(error: Error) {
    return { error }
  }

  retry = () => {
    this.props.onReset?.()
    this.setState({ error: undefined })
  }

  override render() {
    const { error } = this.state
    return error ? <button onClick={this.retry}>{error.message}</button> : this.props.children
  }
}
