import { clip, formatCount } from '../format'
import { isEditableContainer, type Path } from './edit'
import { entriesOf, isObject } from './entries'
import { preview, PREVIEW_LENGTH } from './preview'

/** Opening a row adds no more rows than this: longer lists are split into ranges. */
const PAGE = 100
const TEXT_PIECE = 2000

export interface TreeRow {
  /** The root's is empty. */
  readonly id: string
  readonly level: number
  readonly label: string
  readonly text: string
  /** What `typeof` gives, or `circular`, `range` or `piece` (of a long text). */
  readonly kind: string
  /** Undefined for a row with nothing inside. */
  readonly isOpen: boolean | undefined
  readonly value?: unknown
  /** Undefined for a row that cannot be edited. */
  readonly path?: Path
}

/** The rows that are on show. Only what is open is read. */
export function treeRows(name: string, root: unknown, isOpen: (id: string) => boolean): TreeRow[] {
  const rows: TreeRow[] = []
  const ancestors = new Set<unknown>()

  function addValue(id: string, level: number, label: string, value: unknown, path?: Path): void {
    if (ancestors.has(value)) {
      rows.push({ id, level, label, text: '(circular)', kind: 'circular', isOpen: undefined })
      return
    }
    const isLongText = typeof value === 'string' && value.length > PREVIEW_LENGTH
    const entries = entriesOf(value)
    const size = isLongText ? Math.ceil(value.length / TEXT_PIECE) : entries.size
    const opens = size ? isOpen(id) : undefined
    rows.push({
      id,
      level,
      label,
      text: preview(value),
      kind: typeof value,
      isOpen: opens,
      value,
      path,
    })
    if (!opens) return

    if (isLongText) {
      return addRange(id, level + 1, 0, size, TEXT_PIECE, (index, level) => {
        const text = value.slice(index * TEXT_PIECE, (index + 1) * TEXT_PIECE)
        rows.push({
          id: `${id}/${index}`,
          level,
          label: '',
          text,
          kind: 'piece',
          isOpen: undefined,
        })
      })
    }
    const editablePath = isEditableContainer(value) ? path : undefined
    ancestors.add(value)
    addRange(id, level + 1, 0, size, 1, (index, level) => {
      const { key, value: part } = entries.at(index)
      const label = value instanceof Set ? String(index) : labelOf(key, value instanceof Map)
      // By name where names are unique, so that a row stays open when fields come and go.
      const isNamed = isObject(value) && !(Symbol.iterator in value)
      const partId = `${id}/${isNamed ? JSON.stringify(key) : index}`
      addValue(partId, level, label, part, editablePath && [...editablePath, key])
    })
    ancestors.delete(value)
  }

  function addRange(
    parentId: string,
    level: number,
    from: number,
    to: number,
    unit: number,
    addPart: (index: number, level: number) => void,
  ): void {
    const page = unit > 1 ? 10 : PAGE
    let step = 1
    while (to - from > step * page) step *= page
    for (let start = from; start < to; start += step) {
      const end = Math.min(to, start + step)
      if (step === 1) {
        addPart(start, level)
        continue
      }
      const id = `${parentId}/${start}+${step}`
      const label = `[${formatCount(start * unit)} … ${formatCount(end * unit - 1)}]`
      rows.push({ id, level, label, text: '', kind: 'range', isOpen: isOpen(id) })
      if (isOpen(id)) addRange(parentId, level + 1, start, end, unit, addPart)
    }
  }

  addValue('', 1, name, root, [])
  return rows
}

const labelOf = (key: unknown, showsType: boolean): string =>
  typeof key === 'string' && !showsType ? clip(key, PREVIEW_LENGTH) : preview(key)
