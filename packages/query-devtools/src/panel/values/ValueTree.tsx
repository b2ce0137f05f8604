import type { VNode } from 'preact'
import { useId, useMemo, useRef, useState } from 'preact/hooks'
import { REMOVED, type Path } from './edit'
import { copyValue, textFormOf, type TextForm } from './textForm'
import { treeRows, type TreeRow } from './treeRows'
import { ValueEditor } from './ValueEditor'

interface ValueTreeProps {
  name: string
  value: unknown
  startsOpen?: boolean
  /** Makes the tree editable. `part` is `REMOVED` for a removal. */
  onEdit?(path: Path, part: unknown): void
}

/** Shows any value, and reads only the parts that are opened. */
export function ValueTree({ name, value, startsOpen = true, onEdit }: ValueTreeProps): VNode {
  const treeId = useId()
  const tree = useRef<HTMLDivElement>(null)
  const [openIds, setOpenIds] = useState(() => new Set(startsOpen ? [''] : []))
  const [activeId, setActiveId] = useState('')
  const [editing, setEditing] = useState<{ row: TreeRow; form: TextForm }>()
  const [notice, setNotice] = useState<{ id: string; text: string }>()
  const rows = useMemo(() => treeRows(name, value, (id) => openIds.has(id)), [name, value, openIds])
  const active = Math.max(
    0,
    rows.findIndex(({ id }) => id === activeId),
  )

  function toggle({ id, isOpen }: TreeRow): void {
    const next = new Set(openIds)
    if (isOpen !== undefined && !next.delete(id)) next.add(id)
    setOpenIds(next)
  }

  function activate(index: number): void {
    if (!rows[index]) return
    setActiveId(rows[index].id)
    setNotice(undefined)
    tree.current!.querySelectorAll('.node')[index]!.scrollIntoView({ block: 'nearest' })
  }

  function commandsFor(row: TreeRow): Array<[name: string, key: string, run: () => void]> {
    if (!('value' in row)) return []
    const { id, path, value } = row
    const guarded = (action: () => unknown) => async (): Promise<void> => {
      try {
        setNotice(undefined)
        await action()
      } catch (error) {
        setNotice({ id, text: (error as Error).message })
      }
    }
    const edit = guarded(() => setEditing({ row, form: textFormOf(value) }))
    const remove = guarded(() => onEdit!(path!, REMOVED))
    const copy = guarded(() => copyValue(value).then(() => setNotice({ id, text: 'Copied.' })))

    const commands: ReturnType<typeof commandsFor> = []
    if (onEdit && path) commands.push(['Edit', 'Enter', edit])
    if (onEdit && path?.length) commands.push(['Delete', 'Delete', remove])
    return [...commands, ['Copy', 'c', copy], ['Log', 'l', () => console.log(value)]]
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== tree.current || event.ctrlKey || event.metaKey || event.altKey) return
    const row = rows[active]!
    const parent = rows.findLastIndex(({ level }, index) => index < active && level < row.level)
    const command =
      {
        ArrowDown: () => activate(active + 1),
        ArrowUp: () => activate(active - 1),
        Home: () => activate(0),
        End: () => activate(rows.length - 1),
        ArrowRight: () => (row.isOpen ? activate(active + 1) : toggle(row)),
        ArrowLeft: () => (row.isOpen ? toggle(row) : activate(parent)),
        ' ': () => toggle(row),
      }[event.key] ?? commandsFor(row).find(([, key]) => key === event.key)?.[2]
    if (!command) return
    event.preventDefault()
    command()
  }

  const elements = rows.map((row, index) => (
    <div
      key={`row${row.id}`}
      class="node"
      role="treeitem"
      id={`${treeId}-${index}`}
      aria-label={[row.label, row.text].filter(Boolean).join(': ')}
      aria-level={row.level}
      aria-expanded={row.isOpen}
      aria-selected={index === active}
      data-kind={row.kind}
      style={{ '--level': row.level }}
      onClick={() => (setActiveId(row.id), toggle(row))}
    >
      <span class="label">{row.label}</span>
      <span class="text" title={row.kind === 'piece' ? undefined : row.text}>
        {row.text}
      </span>
      <span class="commands" onClick={(event) => event.stopPropagation()}>
        {commandsFor(row).map(([command, key, run]) => (
          <button
            tabIndex={-1}
            aria-label={`${command} ${row.label}`}
            title={`Key: ${key}`}
            onClick={run}
          >
            {command}
          </button>
        ))}
      </span>
    </div>
  ))

  /** Below its row, or last if the data has lost that row: what was typed must not go with it. */
  function insertBelow(id: string, label: string, content: VNode): void {
    const index = elements.findIndex(({ key }) => key === `row${id}`)
    const item = (
      <div key={label + id} role="treeitem" aria-label={label}>
        {content}
      </div>
    )
    elements.splice(index < 0 ? elements.length : index + 1, 0, item)
  }

  if (notice) insertBelow(notice.id, 'Notice', <p role="alert">{notice.text}</p>)
  if (editing) {
    const { row, form } = editing
    insertBelow(
      row.id,
      'Editor',
      <ValueEditor
        label={row.label}
        form={form}
        onApply={(part) => onEdit?.(row.path!, part)}
        onClose={() => (setEditing(undefined), tree.current!.focus())}
      />,
    )
  }

  return (
    <div
      ref={tree}
      role="tree"
      tabIndex={0}
      aria-label={name}
      aria-activedescendant={`${treeId}-${active}`}
      onKeyDown={onKeyDown}
    >
      {elements}
    </div>
  )
}
