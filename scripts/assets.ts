import { execFile } from 'node:child_process'
import { hash } from 'node:crypto'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join, parse } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import type { AssetNames } from '@/model/assets'
import { packagePath } from '@/package-root'

const FOLDER = packagePath('public/assets')

/** Writes each asset under a name that holds its hash, compressed both ways, and an index of them all. */
export async function buildAssets(): Promise<void> {
  const [script, styles, icon] = await Promise.all([
    bundle('src/browser/page/main.ts'),
    stylesheet(),
    readFile(packagePath('public/icon.svg')),
  ])
  const files = new Map<string, Buffer>()
  const add = (plainName: string, content: Buffer): string => {
    const { name, ext } = parse(plainName)
    const hashed = `${name}-${hash('sha256', content).slice(0, 10)}${ext}`
    files.set(hashed, content)
    files.set(`${hashed}.br`, brotliCompressSync(content))
    files.set(`${hashed}.gz`, gzipSync(content, { level: 9 }))
    return hashed
  }
  const names: AssetNames = {
    'page.js': add('page.js', script),
    'page.css': add('page.css', styles),
    'icon.svg': add('icon.svg', icon),
  }

  await rm(FOLDER, { recursive: true, force: true })
  await mkdir(FOLDER)
  for (const [name, content] of files) await writeFile(join(FOLDER, name), content)
  await writeFile(join(FOLDER, 'index.json'), JSON.stringify({ names, files: [...files.keys()] }))
}

async function bundle(entry: string): Promise<Buffer> {
  const { outputFiles } = await build({
    entryPoints: [packagePath(entry)],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  return Buffer.concat(outputFiles.map(({ contents }) => contents))
}

async function stylesheet(): Promise<Buffer> {
  const tailwind = join(
    dirname(createRequire(import.meta.url).resolve('@tailwindcss/cli/package.json')),
    'dist/index.mjs',
  )
  const flags = ['--input', 'src/browser/style/page.css', '--minify']
  const { stdout } = await promisify(execFile)(process.execPath, [tailwind, ...flags], {
    cwd: packagePath(''),
  })
  return Buffer.from(stdout)
}
