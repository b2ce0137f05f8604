import { resolve } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import * as libraries from './entries'

const entry = resolve('tests/peer/entries.ts')
const program = ts.createProgram([entry], {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2022,
  strict: true,
})
const checker = program.getTypeChecker()
const target = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
const exportsOf = (module: ts.Symbol) =>
  new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, target(symbol)]))
const entries = exportsOf(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)

const isInternal = (symbol: ts.Symbol) =>
  symbol.getJsDocTags().some(({ name }) => name === 'internal')
const publicExports = (name: string) =>
  [...exportsOf(entries.get(name)!)].filter(([, symbol]) => !isInternal(symbol))

/** The type parameters of a type, bar those that only carry the state of a recursion. */
const typeParameters = (symbol: ts.Symbol | undefined) =>
  (symbol?.declarations ?? [])
    .filter((node) => !ts.isFunctionDeclaration(node))
    .flatMap((node) => (node as ts.InterfaceDeclaration).typeParameters ?? [])
    .map(({ name }) => name.text)
    .filter((name) => name !== 'TResults' && name !== 'TDepth')

function publicMembers(symbol: ts.Symbol | undefined, { flags }: ts.Symbol) {
  if (!symbol) return []
  // A Svelte component is a value, whatever types share its name.
  const isType = flags & ts.SymbolFlags.Type && !(flags & ts.SymbolFlags.Variable)
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  const isHidden = (node: ts.Declaration) =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier
  return checker
    .getPropertiesOfType(type)
    .filter(
      (member) =>
        !/^(#|__@)/.test(member.name) &&
        !isInternal(member) &&
        !member.declarations?.some(isHidden),
    )
    .map(({ name }) => name)
}

describe.each(['core', 'react', 'vue', 'svelte', 'solid'])('%s', (name) => {
  const peerName = `peer${name[0]!.toUpperCase()}${name.slice(1)}`
  const [ours, theirs] = [name, peerName].map((entry) => (libraries as any)[entry])
  const wanted = publicExports(peerName)
  const declared = exportsOf(entries.get(name)!)

  test('has every runtime export of the peer', () => {
    const names = wanted.map(([name]) => name).filter((name) => name in theirs)
    const kinds = (library: typeof ours) => names.map((name) => `${name}: ${typeof library[name]}`)
    expect(names).toContain('QueryClient')
    expect(kinds(ours)).toEqual(kinds(theirs))
  })

  test('has every type, with its type parameters in the same order', () => {
    const signature = (name: string, symbol?: ts.Symbol) =>
      symbol && `${name}<${typeParameters(symbol)}>`
    expect(wanted.map(([name]) => signature(name, declared.get(name)))).toEqual(
      wanted.map(([name, symbol]) => signature(name, symbol)),
    )
  })

  test('has every public method, field and option', () => {
    const missing = wanted.flatMap(([name, symbol]) => {
      const present = publicMembers(declared.get(name), symbol)
      return publicMembers(symbol, symbol)
        .filter((member) => !present.includes(member))
        .map((member) => `${name}.${member}`)
    })
    expect(missing).toEqual([])
  })
})

test('the client has every method of the peer’s at run time', () => {
  const methods = (Client: { prototype: object }) => Object.getOwnPropertyNames(Client.prototype)
  expect(methods(libraries.core.QueryClient)).toEqual(
    expect.arrayContaining(methods(libraries.peerCore.QueryClient)),
  )
})
