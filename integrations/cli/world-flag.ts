import type { Command } from 'commander';
import { INRFormat } from 'inr-format';
import { isOn } from './flags.js';
import { printNote } from './long-run.js';

/** Loads the world's languages for `--world`, and warns where `--locale` would fall back to English. */
export async function applyWorldFlag(command: Command): Promise<void> {
  if (!command.options.some(({ long }) => long === '--world')) return;
  const { world, locale } = command.opts<Partial<Record<string, string>>>();
  const languages = isOn(world) ? (await import('inr-format/world')).world : undefined;
  command.setOptionValue('languages', languages);
  if (locale === undefined || INRFormat.supportedLocalesOf(locale, { languages }).length > 0) return;
  if (languages) printNote(`The locale ${locale} is not known.`);
  else printNote(`The locale ${locale} is not built in, so English is used. --world has more.`);
}
