import { readEnvFile } from '@/env-file'
import type { Command } from './command'

export const doctor: Command = {
  takes: [],
  about: 'Check the settings, the database and its backups, and say what to do',
  async run() {
    const { examine } = await import('@/operations/doctor/examine')
    const sections = await examine(process.env, [...readEnvFile().keys()], new Date())
    for (const [heading, findings] of Object.entries(sections)) {
      console.log(heading)
      for (const { level, text } of findings) console.log(`  ${level.padEnd(9)}${text}`)
    }
    const problems = Object.values(sections)
      .flat()
      .filter(({ level }) => level === 'problem')
    console.log(
      problems.length === 0 ? '\nNo problems found.' : `\nProblems to put right: ${problems.length}.`,
    )
    if (problems.length > 0) process.exitCode = 1
  },
}
