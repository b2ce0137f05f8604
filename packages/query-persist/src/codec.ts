import { DevalueError, parse, stringify } from 'devalue'
import { plainParse } from './plainParse'
import { blobOf, splitFiles, type WithFiles } from './storage/fileText'

/** A value as it is stored or posted: text, and beside it the bytes of any files. */
export type Encoded = string | WithFiles

export type Format = 1 | 2

type FileNote = [index: number, size: number, type: string, name?: string, lastModified?: number]

/** Format 1. Keeps Dates, Maps, Sets, BigInts and cycles. Throws on what would not come back as it was. */
export function encode(value: unknown): string {
  return `1|${stringify(value)}`
}

/** Format 2, which also keeps Blobs, Files and FormData. Its error names the field that cannot be kept. */
export function encodeWithFiles(value: unknown): Encoded {
  const blobs: Blob[] = []
  function noteOf(blob: Blob): FileNote {
    const index = blobs.push(blob) - 1
    const { size, type, name, lastModified } = blob as File
    return isA('File', blob) ? [index, size, type, name, lastModified] : [index, size, type]
  }
  try {
    const text = `2|${stringify(value, {
      Blob: (each) => isBlob(each) && noteOf(each),
      FormData: (each) => isA('FormData', each) && fieldsOf(each),
    })}`
    return blobs.length ? { text, blobs } : text
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error
    const path = error.path.replace(/^\./, '') || 'the value'
    throw new Error(`${path} is neither plain data nor a file: ${error.message}`, { cause: error })
  }
}

export function formatOf(encoded: unknown): Format {
  const text = typeof encoded === 'string' ? encoded : (encoded as WithFiles | undefined)?.text
  if (typeof text === 'string' && text.startsWith('1|')) return 1
  const digits = typeof text === 'string' && /^(\d+)\|/.exec(text)?.[1]
  if (!digits) throw new Error('it has no format version')
  if (digits === '2') return 2
  throw new Error(`it is in format ${digits}, which needs a newer Freshet`)
}

export function decode(encoded: unknown): any {
  if (formatOf(encoded) === 1) return plainParse((encoded as string).slice(2))
  const { text, blobs } =
    typeof encoded === 'string' ? splitFiles(encoded, blobOf) : (encoded as WithFiles)
  return parse(text.slice(2), {
    Blob([index, size, type, name, lastModified]: FileNote) {
      const blob = blobs[index]
      if (!isBlob(blob) || blob.size !== size) throw new Error('one of its files is incomplete')
      return name === undefined
        ? new Blob([blob], { type })
        : new File([blob], name, { type, lastModified })
    },
    FormData(fields: Array<[string, FormDataEntryValue]>) {
      const form = new FormData()
      for (const [name, value] of fields) form.append(name, value)
      return form
    },
  })
}

/** Characters, and bytes for files. */
export const sizeOf = (encoded: Encoded): number =>
  typeof encoded === 'string'
    ? encoded.length
    : encoded.blobs.reduce((sum, { size }) => sum + size, encoded.text.length)

/** The tag tells for another frame's objects, and the class for polyfills that have no tag. */
function isA(name: 'Blob' | 'File' | 'FormData', value: any): boolean {
  if (typeof value !== 'object' || !value) return false
  const type = globalThis[name]
  return value[Symbol.toStringTag] === name || (!!type && value instanceof type)
}

const isBlob = (value: unknown): value is Blob => isA('Blob', value) || isA('File', value)

/** React Native's FormData cannot be iterated. */
const fieldsOf = (form: any): unknown[] => [...(form.entries?.() ?? form._parts)]

/** `value`, if format 1 can keep it. */
export function ifStorable<T>(value: T): T | undefined {
  try {
    return encode(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** A 32-bit FNV-1a hash of a value's text, for tabs to tell whether they hold the same. NaN if it has none. */
export function digestOf(value: unknown): number {
  try {
    const text = encode(value)
    let hash = 0x811c9dc5
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
    return hash
  } catch {
    return NaN
  }
}
