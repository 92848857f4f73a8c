import { type Command, Help, type HelpConfiguration } from 'commander';

export const HELP: HelpConfiguration = {
  // A switch is declared as taking an optional value, which its help need not show.
  optionTerm: ({ flags }) => flags.replace(' [value]', ''),
  subcommandTerm: (command) => command.name(),
};

export function addExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

/** Makes a command's `--help` list only the flags of its usual jobs, and adds `--help-all` for the rest. */
export function shortenHelp(command: Command, usualFlags: readonly string[]): Command {
  const listed = [...usualFlags, 'helpAll'];
  return command
    .optionsGroup('Options:')
    .option('--help-all', 'lists every flag')
    .on('option:help-all', () => command.configureHelp(HELP).help())
    .configureHelp({
      ...HELP,
      // The other flags are hidden only now. If they always were, commander would not suggest them for a typo.
      formatHelp(_, help) {
        for (const option of command.options) option.hideHelp(!listed.includes(option.attributeName()));
        return Help.prototype.formatHelp.call(help, command, help);
      },
    });
}
