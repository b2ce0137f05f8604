import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/_board/')({
  component: () => <p className="hint">Choose a task to see and edit it.</p>,
})
