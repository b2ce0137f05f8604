import { parse } from 'devalue'

/** How devalue writes `undefined`. Its other negative indexes, such as that of `NaN`, are rare. */
const UNDEFINED = -1

/**
 * devalue's `parse`, made quick for what most data is: objects, arrays, Dates and JSON's primitives.
 * Anything else, damage included, is left to devalue.
 *
 * The text is a list of values, in which an object or an array holds the indexes of its parts. Putting
 * the parts in their place makes no second copy, and keeps cycles and shared parts.
 */
export function plainParse(text: string): any {
  const values = JSON.parse(text)
  return Array.isArray(values) && values.length && reviveDates(values) && linkParts(values)
    ? values[0]
    : parse(text)
}

/** A tagged value is a list that starts with its type. Says whether all were Dates. */
function reviveDates(values: any[]): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i]
    if (!Array.isArray(value) || typeof value[0] !== 'string') continue
    if (value[0] !== 'Date') return false
    values[i] = new Date(value[1])
  }
  return true
}

/** Says whether every index was an ordinary one. */
function linkParts(values: any[]): boolean {
  for (const value of values) {
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) {
        if (!isIndex(value[i], values)) return false
        value[i] = value[i] === UNDEFINED ? undefined : values[value[i]]
      }
    } else if (typeof value === 'object') {
      for (const field in value) {
        const index = value[field]
        if (!isIndex(index, values) || field === '__proto__') return false
        value[field] = index === UNDEFINED ? undefined : values[index]
      }
    }
  }
  return true
}

const isIndex = (index: any, { length }: unknown[]): boolean =>
  Number.isInteger(index) && index >= UNDEFINED && index < length
