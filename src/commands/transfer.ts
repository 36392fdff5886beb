import type { Command } from './command'

export const transferCommands: Record<string, Command> = {}
