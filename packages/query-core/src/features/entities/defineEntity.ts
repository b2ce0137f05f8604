import type { QueryClient } from '../../client/queryClient'
import type { CacheEffects } from '../../mutation/cacheEffects'
import type { MutationOptions } from '../../mutation/options'
import { changedItem } from '../lists/changedItem'
import { deletedItem } from '../lists/deletedItem'
import type { ItemCall, ItemChange } from '../lists/itemCall'
import { targetIds, trackRivals } from '../lists/itemWrites'
import { ListShape } from '../lists/listShape'
import { newItem } from '../lists/newItem'
import { Creations } from '../temporaryIds/creations'
import { resolveId } from '../temporaryIds/temporaryIds'
import { Description, reportMisuse } from './description'
import { entityMisuse } from './entityMisuse'
import type { Entity, EntityOptions } from './entityTypes'
import { EntityWrite } from './entityWrite'
import type { Copy, Kind } from './kind'
import { CountSlot } from './countSlot'
import { ListSlot } from './listSlot'
import { OneSlot } from './oneSlot'
import type { SlotOptions } from './slot'
import { EntityStore } from './store'
import type { Table } from './table'

type AnyOptions = MutationOptions<any, any, any, any>

/**
 * Declares a kind of item that several queries hold. A write to one is then right in all of them.
 *
 * @example
 * const Task = defineEntity<Task>({ name: 'task' })
 * useQuery({ queryKey: ['open'], queryFn, entities: Task.list({ where: (task) => !task.done }) })
 * useMutation(Task.update({ mutationFn: patchTask })).mutate({ id: 7, done: true })
 */
export function defineEntity<TItem extends object>(options: EntityOptions<TItem>): Entity<TItem> {
  const { name, getId, getVersion, nested = {} } = options ?? {}
  if (typeof name !== 'string' || !name) throw entityMisuse('entity-without-name')
  const kinds = Object.entries(nested).map(([field, entity]) => [field, kindOf(entity)] as const)
  const kind: Kind = {
    name,
    getId,
    getVersion,
    shape: new ListShape(getId),
    nested: new Map(kinds),
  }
  return new DefinedEntity(kind) as unknown as Entity<TItem>
}

function kindOf(entity: unknown): Kind {
  if (entity instanceof DefinedEntity) return entity.kind
  throw entityMisuse('not-an-entity')
}

export const tableFor = (client: QueryClient, entity: unknown): Table =>
  EntityStore.of(client).tableOf(kindOf(entity), 'The app')

/** The work of `Entity`, without its types. A class, so that a binding which copies options leaves it whole. */
class DefinedEntity {
  readonly name: string
  readonly kind: Kind
  /** For when the entity itself is given as a query's `entities`. */
  readonly describe = reportMisuse

  constructor(kind: Kind) {
    this.name = kind.name
    // Frozen, or Vue would make the kind reactive along with an entity that it is given.
    this.kind = Object.freeze(kind)
  }

  one(options?: SlotOptions): Description {
    return new Description(this.kind, OneSlot, options)
  }

  list(options?: SlotOptions): Description {
    return new Description(this.kind, ListSlot, options)
  }

  count(options?: SlotOptions): Description {
    return new Description(this.kind, CountSlot, options)
  }

  create({ placeholder, ...options }: AnyOptions & { placeholder?: () => Copy }): AnyOptions {
    return mutationOf(this, 'create', options, (call) => newItem(call, placeholder, 'end'))
  }

  update({ updater, ...options }: AnyOptions & { updater?: () => Copy }): AnyOptions {
    return mutationOf(this, 'update', options, (call) => changedItem(call, updater))
  }

  delete(options: AnyOptions): AnyOptions {
    return mutationOf(this, 'delete', options, deletedItem)
  }

  patch(patch: unknown, id: unknown, update: (item: Copy, result: unknown) => Copy): void {
    if (!effectsOf(patch) || id === undefined || typeof update !== 'function')
      throw entityMisuse('bad-entity-patch', this.name)
    write(this, 'patch', patch, undefined, (call) => {
      const ids = targetIds(call, id)
      trackRivals(call, id, undefined)
      return { type: 'update', ids: () => ids, update }
    })
  }

  put(client: QueryClient, item: Copy): void {
    const id = this.kind.shape.idOf(item)
    if (id === undefined) throw entityMisuse('bad-entity-put', this.name)
    push(tableFor(client, this), id, item)
  }

  remove(client: QueryClient, id: unknown): void {
    if (id === undefined || typeof id === 'object')
      throw entityMisuse('bad-entity-remove', this.name)
    push(tableFor(client, this), resolveId(client, id), undefined)
  }

  get(client: QueryClient, id: unknown): Copy | undefined {
    const item = tableFor(client, this).lookUp(resolveId(client, id))
    return item?.isHeld ? item.shown : undefined
  }
}

const effectsOf = (patch: any): CacheEffects | undefined => patch?.effects

function push(table: Table, id: unknown, item: Copy | undefined): void {
  table.push(id, item, { source: 'push', at: table.store.now(), isFull: true })
}

function write(
  entity: DefinedEntity,
  method: string,
  patch: unknown,
  variables: unknown,
  describe: (call: ItemCall) => ItemChange,
): void {
  const effects = effectsOf(patch)!
  const { course } = effects
  const { client } = course.mutation
  const creations = Creations.of(client)
  creations.follow(course, creations.in(variables))
  const change = describe({
    helper: `${entity.name}.${method}`,
    course,
    variables,
    creations,
    shape: entity.kind.shape,
    list: [entity.name],
    rowsWithId: (id) => [entity.get(client, id) ?? []].flat(),
  })
  new EntityWrite(tableFor(client, entity), effects, change, method !== 'patch')
}

function mutationOf(
  entity: DefinedEntity,
  method: string,
  options: AnyOptions,
  describe: (call: ItemCall) => ItemChange,
): AnyOptions {
  return {
    ...options,
    optimistic(variables, patch, context) {
      write(entity, method, patch, variables, describe)
      options.optimistic?.(variables, patch, context)
    },
  }
}
