import type TypeScript from 'typescript'

/**
 * Compiles a project, and gives the errors in its own files and in the declarations of the packages
 * that `libraries` matches. Under `skipLibCheck`, a broken declaration would silently be `any`.
 */
export function typeErrors(
  ts: typeof TypeScript,
  project: string,
  { include, libraries, ...options }: { include: string[]; libraries: RegExp },
) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    jsx: 'react-jsx',
    types: [],
    noEmit: true,
    ...options,
  }
  const config = ts.parseJsonConfigFileContent({ include, compilerOptions }, ts.sys, project)
  const program = ts.createProgram(config.fileNames, config.options)
  const isChecked = ({ fileName }: TypeScript.SourceFile) => {
    const inPackage = fileName.split('/node_modules/').slice(1).at(-1)
    return inPackage === undefined || libraries.test(inPackage)
  }
  return [
    ...config.errors,
    ...program.getOptionsDiagnostics(),
    ...program
      .getSourceFiles()
      .filter(isChecked)
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
  ].map((diagnostic) =>
    ts.formatDiagnostic(diagnostic, {
      getCurrentDirectory: () => project,
      getCanonicalFileName: (name) => name,
      getNewLine: () => '\n',
    }),
  )
}
