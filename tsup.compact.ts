import MagicString from 'magic-string'
import { basename, isAbsolute } from 'node:path'
import { minify } from 'terser'
import type { Options } from 'tsup'
import ts from 'typescript'

type Plugin = NonNullable<Options['plugins']>[number]

const isModule = (path: string): boolean => path.endsWith('.js')

/** Puts constants and functions with one caller where they are used. Names stay as they are. */
const inline: Plugin = {
  name: 'inline',
  async renderChunk(code, { path }) {
    if (!isModule(path)) return undefined
    const result = await minify(
      { [path]: code },
      {
        module: true,
        ecma: 2020,
        mangle: false,
        // `reduce_funcs` would make a closure at each call. `directives` would drop 'use client'.
        compress: {
          reduce_funcs: false,
          directives: false,
          sequences: false,
          join_vars: false,
          lhs_constants: false,
        },
        format: { beautify: true, indent_level: 2, preserve_annotations: true },
        sourceMap: { asObject: true },
      },
    )
    return { code: `${result.code}\n`, map: result.map }
  },
}

const usesOwnScope = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isIdentifier(node) && node.text === 'arguments') ||
  !!ts.forEachChild(node, usesOwnScope)

/** Arrows minify further than declarations. They are not hoisted, so loading must not call a later one. */
const arrows: Plugin = {
  name: 'arrows',
  renderChunk(code, { path }) {
    if (!isModule(path)) return undefined
    const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true)
    const result = new MagicString(code)
    for (const node of file.statements.filter(ts.isFunctionDeclaration)) {
      // esbuild drops the calls of a function that is empty in production, but not those of an arrow.
      const mayEndUpEmpty = node.getText().includes('process.env')
      if (node.asteriskToken || usesOwnScope(node) || mayEndUpEmpty) continue
      const async = node.modifiers?.length ? 'async ' : ''
      result.update(node.getStart(), node.name!.end, `var ${node.name!.text} = ${async}`)
      result.appendLeft(node.body!.pos, ' =>').appendLeft(node.end, ';')
    }
    return { code: result.toString(), map: result.generateMap({ source: path, hires: 'boundary' }) }
  },
}

/** A line with no source, such as the exports, is left mapped to the built file by its whole path. */
const portableMaps: Plugin = {
  name: 'portable-maps',
  renderChunk(_code, { path, map }) {
    if (map && typeof map === 'object')
      map.sources = map.sources.map((source) => (isAbsolute(source) ? basename(path) : source))
  },
}

/** What an app's minifier may leave undone, for the ES modules that apps bundle. */
export const compact: Plugin[] = [arrows, inline, portableMaps]
