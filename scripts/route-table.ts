import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { generate, isRouteFile, starter } from '@/http/routing/generate'
import { packagePath } from '@/package-root'

const routeFiles = (): string[] =>
  readdirSync(packagePath('src/routes'), { recursive: true, encoding: 'utf8' }).map((file) =>
    file.replaceAll('\\', '/'),
  )

/** The generated modules whose text is out of date, each with what it should be. */
export function staleTables(): [path: string, text: string][] {
  const { paths, table } = generate(routeFiles())
  const wanted: [string, string][] = [
    [packagePath('src/http/routing/paths.gen.ts'), paths],
    [packagePath('src/routes.gen.ts'), table],
  ]
  return wanted.filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text)
}

export function writeTables(): void {
  for (const file of routeFiles().filter(isRouteFile)) {
    const path = packagePath(`src/routes/${file}`)
    if (readFileSync(path, 'utf8').trim() === '') writeFileSync(path, starter(file))
  }
  for (const [path, text] of staleTables()) writeFileSync(path, text)
}
