import { basename } from 'node:path'
import { countLines, type Page } from './pages'

export const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid'] as const
export type Framework = (typeof FRAMEWORKS)[number]

export interface Sample {
  page: string
  /** The page's line on which `code` starts. */
  line: number
  code: string
  extension: string
  framework: Framework
  /** The path in a first line such as `// src/api.ts`. Such a sample is a whole file. */
  file: string | undefined
  /** The whole block, of which `code` may be one script. */
  block: string
}

const EXTENSIONS: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
}

function frameworkOf(page: string, language: string, code: string): Framework {
  const imported = /from '@freshet\/(\w+)-query/.exec(code)?.[1]
  const hints = [language, imported, basename(page, '.md'), /(\w+)-query\//.exec(page)?.[1]]
  return hints.flatMap((hint) => FRAMEWORKS.filter((name) => name === hint))[0] ?? 'react'
}

function scriptsOf(language: string, text: string) {
  const extension = EXTENSIONS[language]
  if (extension) return [{ code: text, extension, offset: 0 }]
  if (language !== 'vue' && language !== 'svelte') return []
  return [...text.matchAll(/<script(.*?)>(.*?)<\/script>/gs)].map((script) => ({
    code: script[2]!,
    extension: /lang=["']ts["']/.test(script[1]!) ? 'ts' : 'js',
    offset: countLines(text.slice(0, script.index) + script[1]),
  }))
}

const samplesOf = ({ path, tokens }: Page): Sample[] =>
  tokens.flatMap((token) => {
    if (token.type !== 'code') return []
    const language = token.lang?.split(' ')[0] ?? ''
    return scriptsOf(language, token.text).map(({ code, extension, offset }) => ({
      page: path,
      line: token.line + 1 + offset,
      code,
      extension,
      framework: frameworkOf(path, language, code),
      file: /^(?:\/\/|<!--) (src\/[\w./+]+)/.exec(token.text)?.[1],
      block: token.text,
    }))
  })

/** A sample, and the folder in which it is checked with the files that it imports. */
export interface Placed extends Sample {
  folder: string
}

const suitsAnyFramework = ({ block }: Sample): boolean => !/@freshet\/\w+-query/.test(block)

/**
 * A page's samples share a folder. A page that rewrites its files, as a tutorial does, has a folder for
 * each state that a reader's project goes through, in each framework.
 */
export function placedSamplesOf(page: Page): Placed[] {
  const samples = samplesOf(page)
  const names = samples.flatMap(({ file }) => file ?? [])
  if (new Set(names).size === names.length) {
    return samples.map((sample) => ({ ...sample, folder: page.path }))
  }
  return FRAMEWORKS.flatMap((framework) => {
    const states = [new Map<unknown, Sample>()]
    for (const sample of samples) {
      if (sample.framework !== framework && !suitsAnyFramework(sample)) continue
      if (states.at(-1)!.has(sample.file)) states.push(new Map(states.at(-1)))
      states.at(-1)!.set(sample.file ?? sample, { ...sample, framework })
    }
    return states.flatMap((state, index) =>
      [...state.values()].map((sample) => ({
        ...sample,
        folder: `${page.path}/${framework}-${index}`,
      })),
    )
  })
}
