import { readFileSync } from 'node:fs'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import { minifySync } from 'rolldown/utils'
import { packagePath } from '@/package-root'
import { trimmedCatalogue, withMessagesInlined } from './trimmed-catalogue'

/** The names that `src/browser/worker/stand-ins.ts` exports take the place of these modules'. */
export const standIns: Plugin = {
  name: 'stand-ins',
  setup: (build) =>
    build.onResolve(
      { filter: /\/(memo-view|bulk-bar|trash|context\.js|intrinsic-element\/components\.js)$/ },
      () => ({
        path: packagePath('src/browser/worker/stand-ins.ts'),
      }),
    ),
}

/** The sprite uses only an icon's shapes. Lucide's licence is named once, by its index. */
const bareIcons: Plugin = {
  name: 'bare-icons',
  setup: (build) =>
    build.onLoad({ filter: /lucide-static.dist.esm.icons./ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^\/\*\*[\s\S]*?\*\//, '')
        .replace(/<svg[^>]*>/, '<svg>')
        .replace(/>\s+</g, '><'),
    })),
}

/** A script for the browser, as small as it can be made. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<Buffer> {
  const withMessagesFor = async (code: string): Promise<string> => {
    const plugins = [standIns, bareIcons, trimmedCatalogue(code)]
    return withMessagesInlined(await compile(entry, { ...options, plugins }))
  }
  // The first build shows which messages the code still looks up.
  const code = await withMessagesFor(await withMessagesFor(''))
  // This minifier finds another 4% in what esbuild has left.
  const minified = minifySync(entry, code, {
    module: options.format !== 'iife',
    compress: { target: 'es2022' },
    codegen: { removeWhitespace: true, legalComments: 'eof' },
  })
  if (minified.errors.length > 0) throw new Error(minified.errors[0]?.message)
  return Buffer.from(minified.code)
}

async function compile(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles = [] } = await build({
    entryPoints: [packagePath(entry)],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    ...options,
  })
  return outputFiles.map(({ text }) => text).join('')
}
