import { posix, relative, resolve } from 'node:path'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

interface Layout {
  /** Where the modules go, apart from the entries. */
  folder: string
  /** Names the module that a file shares with others. It is given `a/b` for `src/a/b.ts`. */
  groupOf?: (file: string, isImportedBy: (root: string) => boolean) => string | undefined
  /** The order of folders within a module. Code compresses best beside its like. */
  order?: string[]
  /** May put one source file in the place of another. */
  resolvers?: Plugin[]
}

/**
 * Makes the ESM build a module for each source file, or group of them. An app's bundler puts a module
 * in one chunk, whole, so this lets the code that only a lazy route uses go with that route.
 */
export const manyModules = ({ folder, groupOf, order = [], resolvers }: Layout): Plugin => ({
  name: 'many-modules',
  async setup(build) {
    const options = build.initialOptions
    if (options.outExtension?.['.js'] !== '.js') return

    const entries = options.entryPoints as Record<string, string>
    const { metafile } = await build.esbuild.build({
      entryPoints: entries,
      outdir: options.outdir,
      plugins: resolvers,
      packages: 'external',
      bundle: true,
      metafile: true,
      write: false,
    })
    const placeOf = (source: string): number => order.indexOf(source.split('/')[1]!)
    const sources = Object.keys(metafile.inputs).sort((a, b) => placeOf(a) - placeOf(b))

    /** Directly or not. A file counts as importing itself. */
    function isImportedBy(source: string, root: string): boolean {
      const reached = new Set([`src/${root}.ts`])
      for (const each of reached)
        for (const { path } of metafile.inputs[each]?.imports ?? []) reached.add(path)
      return reached.has(source)
    }

    function moduleOf(source: string): string {
      const file = source.replace(/^src\/|\.tsx?$/g, '')
      const entry = Object.keys(entries).find((name) => entries[name] === source)
      const name = entry ?? groupOf?.(file, (root) => isImportedBy(source, root)) ?? file
      return name in entries ? name : posix.join(folder, name)
    }

    // A module exports all that is in these, so two in one group may not export the same name.
    const importedFromOutside = new Set(
      sources.flatMap((source) =>
        metafile.inputs[source]!.imports.filter(
          ({ path, external }) => !external && moduleOf(path) !== moduleOf(source),
        ).map(({ path }) => path),
      ),
    )
    const filesOf = (module: string): string[] =>
      sources.filter((source) => moduleOf(source) === module && importedFromOutside.has(source))

    options.splitting = false
    options.entryPoints = [...new Set(sources.map(moduleOf))].map((module) => ({
      in: entries[module] ?? `module:${module}`,
      out: module,
    }))
    build.onResolve({ filter: /^module:/ }, ({ path }) => ({
      path: path.slice('module:'.length),
      namespace: 'module',
    }))
    build.onLoad({ filter: /./, namespace: 'module' }, ({ path }) => ({
      contents: filesOf(path)
        .map((source) => `export * from './${source}'`)
        .join('\n'),
      resolveDir: '.',
    }))
    build.onResolve({ filter: /^\./, namespace: 'file' }, ({ kind, path, importer }) => {
      if (kind === 'entry-point') return undefined
      const source = relative('.', importer).replaceAll('\\', '/')
      const imported = metafile.inputs[source]!.imports.find(({ original }) => original === path)!
      const [from, to] = [moduleOf(source), moduleOf(imported.path)]
      if (from === to) return { path: resolve(imported.path) }
      const specifier = posix.relative(posix.dirname(from), `${to}.js`)
      return { path: specifier.startsWith('.') ? specifier : `./${specifier}`, external: true }
    })
  },
})
