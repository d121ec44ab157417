import fs from 'node:fs';
import { Command } from 'commander';
import { lineOf, tagOf } from '../analysis/view-names.js';
import { checkLayout } from '../diagnostics/check.js';
import { screenBox } from '../engine/inflate/layout.js';
import { assetsIn } from '../host/node-assets.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { STANDARD_DEVICES } from '../platform/devices.js';
import { renderPng } from '../host/png.js';
import { paintLayout, standaloneSvg } from '../paint/picture.js';
import { LayoutService } from '../service.js';

interface Flags {
  size?: string;
  output?: string;
  night?: boolean;
  dpi?: string;
  fontScale?: string;
  rtl?: boolean;
  theme?: string;
  res?: string[];
  libs?: string;
  runtime?: boolean;
}

const service = new LayoutService(nodeFileSystem, assetsIn(import.meta.dirname));
const program = new Command('plumbline');
for (const name of ['layout', 'check', 'render']) {
  program
    .command(name)
    .argument('<paths...>')
    .option('--json')
    .option('-o, --output <file>')
    .option('--night')
    .option('--runtime')
    .option('--rtl')
    .option('--size <WxH>')
    .option('--dpi <n>')
    .option('--font-scale <n>')
    .option('--theme <name>')
    .option('--libs <dir>')
    .option('--res <dir>', '', (dir: string, all: string[] = []) => [...all, toCorePath(dir)])
    .action(async (paths: string[], flags: Flags) => {
      const [width, height] = (flags.size ?? '1080x2400').split('x').map(Number);
      const device = {
        ...STANDARD_DEVICES.phone,
        width,
        height,
        dpi: Number(flags.dpi ?? 420),
        fontScale: Number(flags.fontScale ?? 1),
        rtl: flags.rtl ?? false,
        night: flags.night ?? false,
      };
      for (const file of paths) {
        try {
          const analysis = service.analyze(toCorePath(file), {
            device,
            runtime: flags.runtime,
            theme: flags.theme,
            resourceFolders: flags.res,
            libraryFolder: flags.libs && toCorePath(flags.libs),
          });
          if (!analysis) continue;
          if (flags.output) {
            const picture = paintLayout(analysis);
            const { assets } = analysis.surroundings;
            fs.writeFileSync(
              flags.output,
              flags.output.endsWith('.png')
                ? await renderPng(picture, assets)
                : standaloneSvg(picture, assets),
            );
            continue;
          }
          const { layout, document } = analysis;
          const views = (): unknown =>
            layout.views.map((view) => {
              const box = screenBox(view, layout);
              return {
                layout: view.source?.file.name,
                line: lineOf(view),
                tag: tagOf(view),
                box: box ? [box.left, box.top, box.right, box.bottom] : null,
              };
            });
          const problems = (): unknown =>
            checkLayout(analysis).map(({ rule, severity, range, message }) => ({
              rule,
              severity,
              line: document.lines.lineAt(range.start) + 1,
              message,
            }));
          console.log(
            JSON.stringify(
              name === 'layout' ? { file, views: views() } : { file, problems: problems() },
            ),
          );
        } catch (error) {
          fs.writeSync(2, `${file}: ${(error as Error).stack ?? ''}\n`);
          process.exitCode = 2;
        }
      }
    });
}
await program.parseAsync();
