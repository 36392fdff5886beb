import { posix } from 'node:path'

// Turns the names of the files under src/routes into the text of the two generated modules.

const HEADER = '// Generated from src/routes by `npm run routes`. Do not edit.\n'
const MIDDLEWARE = /(^|\/)_middleware\.tsx?$/

const withoutExtension = (file: string): string => file.replace(/\.tsx?$/, '')

export const isRouteFile = (file: string): boolean => /\.tsx?$/.test(file) && !/(^|\/)[_.]/.test(file)

/** `todos/[id]/index.tsx` is `/todos/:id`, and `assets/[...path].ts` is `/assets/*path`. */
export function pathOf(file: string): string {
  const path = `/${withoutExtension(file)}`
    .replace(/\/index$/, '')
    .replace(/\[\.\.\.(\w+)\]/g, '*$1')
    .replace(/\[(\w+)\]/g, ':$1')
  return path || '/'
}

export function generate(files: string[]): { paths: string; table: string } {
  const routeFiles = files.filter(isRouteFile).sort(mostSpecificFirst)
  const middlewareFiles = files
    .filter((file) => MIDDLEWARE.test(file))
    .sort((a, b) => a.length - b.length || compare(a, b))
  refuseRivals(routeFiles)
  const nameOf = namesFor([...middlewareFiles, ...routeFiles])

  const entries = routeFiles.map((file) => {
    const above = middlewareFiles.filter(
      (other) => posix.dirname(other) === '.' || file.startsWith(`${posix.dirname(other)}/`),
    )
    return `  { path: '${pathOf(file)}', routes: ${nameOf(file)}, middleware: [${above.map(nameOf).join(', ')}] },\n`
  })
  const imports = [
    ...middlewareFiles.map((file) => `import { middleware as ${nameOf(file)} } from './routes/${file}'\n`),
    ...routeFiles.map((file) => `import * as ${nameOf(file)} from './routes/${file}'\n`),
  ]
  return {
    paths: `${HEADER}export type Path =\n${routeFiles.map((file) => `  | '${pathOf(file)}'\n`).join('')}`,
    table: `${HEADER}${imports.join('')}import type { Entry } from './http/routing/mount'\n\nexport const table: Entry[] = [\n${entries.join('')}]\n`,
  }
}

/** What an empty route file is filled with. */
export function starter(file: string): string {
  const names = [...pathOf(file).matchAll(/[:*](\w+)/g)].map(([, name]) => `${name}: z.string()`)
  const declared = [
    ...(file.startsWith('api/') ? ["surface: 'api'"] : []),
    ...(names.length > 0 ? [`params: z.object({ ${names.join(', ')} })`] : []),
  ]
  const spec = declared.length > 0 ? `{ ${declared.join(', ')} }` : '{}'
  const zod = names.length > 0 ? "import * as z from 'zod'\n" : ''
  const [imports, answer] = file.endsWith('.tsx')
    ? [
        "import { page } from '@/http/response/page'\n",
        `page(c, { title: 'New page' }, <h1>${pathOf(file)}</h1>)`,
      ]
    : ['', `c.json({ path: '${pathOf(file)}' })`]
  return `${zod}${imports}import { route } from '@/http/routing/route'\n\nexport const GET = route(${spec}, (c) => ${answer})\n`
}

/** `a-b.ts` and `a.b.ts` would be imported under one name, so the later gets a number. */
function namesFor(files: string[]): (file: string) => string {
  return (file) => {
    const name = identifierOf(file)
    const index = files.filter((other) => identifierOf(other) === name).indexOf(file)
    return index > 0 ? `${name}$$${index}` : name
  }
}

const identifierOf = (file: string): string =>
  `$${withoutExtension(file)
    .replaceAll('/', '$')
    .replace(/[^\w$]/g, '_')}`

/** A path with its parameters' names left out. They sort after every fixed name, and `*` last. */
const shapeOf = (file: string): string => pathOf(file).replace(/:\w+/g, '~').replace(/\*\w+/g, '~~')

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)

const mostSpecificFirst = (a: string, b: string): number => compare(shapeOf(a), shapeOf(b))

function refuseRivals(sortedFiles: string[]): void {
  for (const [index, file] of sortedFiles.entries()) {
    const rival = sortedFiles[index + 1]
    if (rival && shapeOf(rival) === shapeOf(file))
      throw new Error(`${file} and ${rival} both claim ${pathOf(file)}.`)
  }
}
