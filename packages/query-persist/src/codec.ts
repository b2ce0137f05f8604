import { parse, stringify } from 'devalue'

const FORMAT = 1

/** Keeps Dates, Maps, Sets, BigInts and cycles. Throws on what would not come back as it was. */
export function encode(value: unknown): string {
  return `${FORMAT}|${stringify(value)}`
}

export function decode(text: unknown): any {
  const format = typeof text === 'string' && /^(\d+)\|/.exec(text)
  if (!format) throw new Error('it has no format version')
  if (Number(format[1]) !== FORMAT) {
    throw new Error(`it is in format ${format[1]}, which needs a newer Freshet`)
  }
  return parse(format.input.slice(format[0].length))
}
