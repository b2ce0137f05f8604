export interface WithFiles {
  text: string
  blobs: Blob[]
}

/** devalue escapes every line break, so each further line can be a file. */
const SEPARATOR = '\n'

/** Few enough bytes to pass as arguments, and a multiple of 3, so that only the last piece is padded. */
const PIECE = 3 * 4096

/** For a store that only takes text: each file follows on a line of its own, in base64. */
export async function joinFiles({ text, blobs }: WithFiles): Promise<string> {
  return [text, ...(await Promise.all(blobs.map(base64Of)))].join(SEPARATOR)
}

export function splitFiles<T>(
  joined: string,
  toBlob: (base64: string) => T,
): { text: string; blobs: T[] } {
  const [text, ...files] = joined.split(SEPARATOR)
  return { text: text!, blobs: files.map(toBlob) }
}

export function blobOf(base64: string): Blob {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return new Blob([bytes])
}

/** React Native makes no Blob from bytes, only from a response, which `decode` cannot wait for. */
export async function prepareFiles(stored: unknown): Promise<unknown> {
  const hasFiles =
    typeof stored === 'string' && stored.startsWith('2|') && stored.includes(SEPARATOR)
  if (!hasFiles || canMakeBlobs()) return stored
  const { text, blobs } = splitFiles(stored, async (base64) =>
    (await fetch(`data:application/octet-stream;base64,${base64}`)).blob(),
  )
  return { text, blobs: await Promise.all(blobs) }
}

function canMakeBlobs(): boolean {
  try {
    return blobOf('AA==').size === 1
  } catch {
    return false
  }
}

async function base64Of(blob: Blob): Promise<string> {
  if (!blob.size) return ''
  if (!blob.arrayBuffer) return readAsBase64(blob)
  const bytes = new Uint8Array(await blob.arrayBuffer())
  let base64 = ''
  for (let i = 0; i < bytes.length; i += PIECE)
    base64 += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + PIECE)))
  return base64
}

function readAsBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onerror = () => reject(reader.error)
    reader.onload = () => {
      const url = reader.result as string
      resolve(url.slice(url.lastIndexOf(',') + 1))
    }
    reader.readAsDataURL(blob)
  })
}
