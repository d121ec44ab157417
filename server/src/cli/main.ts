import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addSharedFlags, parsePort, type SharedFlags, UsageError } from './flags.js';
import { EXIT, printError } from './terminal.js';

/** Each command's code is loaded only when it runs, which keeps start-up short. */
function createProgram(): Command {
  const program = new Command('plumbline')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)');
  const finish = (code: number): void => {
    process.exitCode = code;
  };

  addSharedFlags(
    program
      .command('layout')
      .description("print each view's box")
      .argument('<paths...>', 'layout files or folders'),
  )
    .option('--json', 'print one JSON line for each file')
    .option('--stats', 'print the depth, view count and measure calls of the files side by side')
    .action(async (paths: string[], flags: SharedFlags) =>
      finish((await import('./layout.js')).runLayout(paths, flags)),
    );

  addSharedFlags(
    program
      .command('check')
      .description('print problems')
      .argument('<paths...>', 'layout files or folders'),
  )
    .option('--json', 'print one JSON line for each file')
    .option('--sarif', 'print one SARIF 2.1 log')
    .option('--strict', 'exit 1 for warnings too')
    .option('--quiet', 'leave out advice')
    .addHelpText(
      'after',
      '\n--device, --font-scale and --locale take lists here: --device phone,small --locale all',
    )
    .action(async (paths: string[], flags: SharedFlags) =>
      finish((await import('./check.js')).runCheck(paths, flags)),
    );

  addSharedFlags(
    program
      .command('render')
      .description('write a picture of the whole screen')
      .argument('<file>', 'a layout file'),
  )
    .requiredOption('-o, --output <file>', 'an .svg or .png file')
    .option('--decorations', "draw the system bars and the theme's action bar")
    .option('--json', 'print one JSON line that names the file and the picture')
    .action(async (file: string, flags: SharedFlags & { output: string }) =>
      finish(await (await import('./render.js')).runRender(file, flags)),
    );

  addSharedFlags(
    program
      .command('preview')
      .description('serve the live preview on loopback')
      .argument('<path>', 'a layout file or a folder'),
  )
    .option('--port <number>', 'the port; by default a free one', parsePort, 0)
    .action(async (path: string, flags: SharedFlags & { port: number }) =>
      (await import('./preview.js')).runPreview(path, flags),
    );

  program
    .command('lsp')
    .description('run the language server')
    .option('--stdio', 'speak over standard input and output (the default)')
    .option('--node-ipc', "speak over Node's IPC channel")
    .option('--clientProcessId <id>', 'exit when this process does')
    .action(async (flags: { nodeIpc?: boolean }) =>
      (await import('../lsp/main.js')).startServer(
        flags.nodeIpc ? 'ipc' : 'stdio',
        import.meta.dirname,
      ),
    );
  return program;
}

// A reader such as `head` may stop listening.
process.stdout.on('error', () => process.exit());
try {
  await createProgram().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    printError(error instanceof UsageError ? error.message : `internal error: ${String(error)}`);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.badCall;
}
