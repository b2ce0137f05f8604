import { readFile, writeFile } from 'node:fs/promises'
import { cpus } from 'node:os'

const FILE = new URL('results.json', import.meta.url)

/** What `compare` last gave for each group, and on which machine. */
export const readResults = async () => JSON.parse(await readFile(FILE, 'utf8'))

export async function saveResult(group, result) {
  const machine = `${cpus().length} × ${cpus()[0].model.trim()}`
  const results = { ...(await readResults()), [group]: { machine, ...result } }
  const onOneLine = (figures) => figures.replace(/\s/g, '').replaceAll(',', ', ')
  await writeFile(FILE, `${JSON.stringify(results, null, 2).replace(/\[\n[^\]]*]/g, onOneLine)}\n`)
}
