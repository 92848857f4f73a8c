#!/usr/bin/env node
import { codeOf } from '../adapter/errors.js';
import { nameFullDisk } from '../node/full-disk.js';
import { explain, runCommand } from './program.js';

// A reader such as `head` closes the pipe once it has enough.
process.stdout.on('error', (error) =>
  process.exit(codeOf(error) === 'EPIPE' ? 0 : explain(nameFullDisk(error, 'the output'))),
);
process.stderr.on('error', () => undefined);

process.exitCode = await runCommand(process.argv.slice(2));
