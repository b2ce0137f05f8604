import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { TextForm } from './textForm'

interface ValueEditorProps {
  label: string
  form: TextForm
  /** May throw, and the text then stays. */
  onApply(value: unknown): void
  onClose(): void
}

export function ValueEditor({ label, form, onApply, onClose }: ValueEditorProps): VNode {
  const box = useRef<HTMLTextAreaElement>(null)
  const [text, setText] = useState(form.text)
  const [problem, setProblem] = useState<string>()
  const isOneLine = !form.text.includes('\n')

  useLayoutEffect(() => {
    box.current!.focus()
    if (isOneLine) box.current!.select()
    box.current!.parentElement!.scrollIntoView({ block: 'nearest' })
  }, [])

  function apply(): void {
    try {
      onApply(form.parse(text))
      onClose()
    } catch (error) {
      setProblem((error as Error).message)
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return
    const isShortcut = event.ctrlKey || event.metaKey || (isOneLine && !event.shiftKey)
    if (event.key === 'Escape') onClose()
    else if (event.key === 'Enter' && event.target === box.current && isShortcut) apply()
    else return
    event.preventDefault()
  }

  return (
    <div class="editor" onKeyDown={onKeyDown}>
      <textarea
        ref={box}
        aria-label={`New value of ${label}`}
        aria-invalid={!!problem}
        spellcheck={false}
        rows={Math.min(10, text.split('\n').length)}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      {problem && <p role="alert">{problem}</p>}
      <div class="actions">
        <button class="primary" onClick={apply}>
          Apply
        </button>
        <button onClick={onClose}>Cancel</button>
        <small>
          As {form.format}. {isOneLine ? 'Enter' : 'Ctrl+Enter'} applies.
        </small>
      </div>
    </div>
  )
}
