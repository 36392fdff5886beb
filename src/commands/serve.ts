import { localUser } from '@/accounts/identify'
import { issueSetupSecret } from '@/accounts/setup'
import { href } from '@/http/routing/href'
import { startServer } from '@/server'
import { askedToStop } from './asked-to-stop'
import { type Command, localUrl } from './command'

export const serve: Command = {
  takes: [],
  about: 'Serve the app (the default)',
  flags: {
    port: { value: 'PORT', about: 'The port to listen on (default 3000)' },
    host: { value: 'HOST', about: 'The address to listen on (default 127.0.0.1)' },
  },
  async run(config) {
    const asked = askedToStop()
    const { db, port, stop } = await startServer(config)
    const url = localUrl({ ...config, port })
    const lines = [
      `Tickbox is running at ${url}${config.publicUrl ? `, for ${config.publicUrl}` : ''}`,
      `Your data is in ${db.location}`,
    ]

    const local = await localUser(db, new Date())
    // A database that cannot be written just now is no reason to stop serving what it holds.
    const token = local && (await issueSetupSecret(local).catch(() => undefined))
    if (token) {
      const link = (config.publicUrl ?? url) + href('/setup', { query: { token } })
      lines.push(`To sign in from other devices, set up an account with this one-time link: ${link}`)
    }
    console.log(lines.join('\n'))
    await asked
    await stop()
  },
}
