import typescript from 'typescript-eslint'

const { default: pluginQuery } = await import(process.env.PLUGIN)

export default [
  ...pluginQuery.configs['flat/recommended'],
  {
    files: ['*.tsx'],
    languageOptions: { parser: typescript.parser, parserOptions: { projectService: true } },
    rules: { '@tanstack/query/prefer-query-options': 'error' },
  },
]
