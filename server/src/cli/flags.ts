import { type Command, InvalidArgumentError } from 'commander';
import { SCREEN_RANGES } from '../analysis/configuration.js';
import { DEVICES, isLanguageTag } from '../platform/devices.js';

/** A mistake in the call, which ends the run with a message and no stack. */
export class UsageError extends Error {}

export interface SharedFlags {
  readonly device?: string[];
  readonly size?: [number, number];
  readonly dpi?: number;
  readonly fontScale?: number[];
  readonly locale?: string[];
  readonly rtl?: boolean;
  readonly night?: boolean;
  readonly theme?: string;
  readonly res?: string[];
  readonly libs?: string;
  readonly runtime?: boolean;
  readonly decorations?: boolean;
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly sarif?: boolean;
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

function parseNumber(text: string, [low, high]: readonly [number, number]): number {
  const value = Number(text);
  if (text.trim() === '' || !(value >= low && value <= high))
    throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`);
  return value;
}

export function parsePort(text: string): number {
  return Math.trunc(parseNumber(text, [0, 65_535]));
}

function parseSize(text: string): [number, number] {
  const match = /^(\d+)[x×](\d+)$/i.exec(text);
  if (!match)
    throw new InvalidArgumentError('Give the width and height in pixels, as in 1080x2400.');
  return [parseNumber(match[1], SCREEN_RANGES.width), parseNumber(match[2], SCREEN_RANGES.height)];
}

function parseDevice(name: string): string {
  if (name !== 'all' && !DEVICES.has(name))
    throw new InvalidArgumentError(`The devices are ${[...DEVICES.keys()].join(', ')}.`);
  return name;
}

/** Takes a folder's `pt-rBR` as well as `pt-BR`. */
function parseLocale(text: string): string {
  const tag = text
    .replace(/^b\+/, '')
    .replace(/[+_]/g, '-')
    .replace(/-r([A-Z]{2})$/, '-$1');
  if (!isLanguageTag(tag))
    throw new InvalidArgumentError('Give a language tag, as in de or pt-BR.');
  return tag;
}

function listOf<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map(parse)];
}

export function addSharedFlags(command: Command): Command {
  return command
    .option(
      '--device <name>',
      `${[...DEVICES.keys()].join(', ')} (default: phone)`,
      listOf(parseDevice),
    )
    .option('--size <WxH>', "the screen's size in pixels", parseSize)
    .option('--dpi <number>', "the screen's density", (text) =>
      parseNumber(text, SCREEN_RANGES.dpi),
    )
    .option(
      '--font-scale <number>',
      "the user's font size setting",
      listOf((text) => parseNumber(text, SCREEN_RANGES.fontScale)),
    )
    .option(
      '--locale <tag>',
      'the language, as in de or pt-BR; en-XA lengthens every string',
      listOf(parseLocale),
    )
    .option('--rtl', 'lay out from right to left, and keep the language')
    .option('--night', 'use the night resources')
    .option('--theme <name>', 'as in AppTheme or android:Theme.Material.Light')
    .option(
      '--res <folder>',
      'a resource folder; repeat it for more, and later ones win',
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .option(
      '--libs <folder>',
      "a folder of AARs or unpacked AARs, taken as all of the project's libraries",
    )
    .option('--runtime', 'show what a device would: no tools: attributes or sample data');
}
