import { optimisticUpdate } from '@freshet/query-core'
import { overlappingEdits } from './writeCases.js'

export const writes = overlappingEdits((_, options) => optimisticUpdate(options))
