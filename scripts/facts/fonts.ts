// Writes server/src/platform/data/fonts: the advances and ink of the Android fonts that do not ship.
// Usage: tsx scripts/facts/fonts.ts FONTS_FOLDER (the one with fonts.xml, from Robolectric's nativeruntime-dist-compat)
import fs from 'node:fs';
import path from 'node:path';
import * as harfbuzz from 'harfbuzzjs';
import {
  INTERPOLATED_WEIGHTS,
  KERNING_PRECISION,
} from '../../server/src/engine/text/fonts/bundled-files.js';
import { BUNDLED_FONTS } from '../../server/src/engine/text/fonts/bundled-fonts.js';
import type { FigureRun, FontFacts } from '../../server/src/engine/text/fonts/figures.js';
import { FontFile } from '../../server/src/engine/text/fonts/font-file.js';
import { type DataNode, parseDataTree } from '../../server/src/xml/data-tree.js';
import { FONT_FILES } from '../fonts.js';
import { writeFacts } from './table.js';

const [folder] = process.argv.slice(2);
const NAMED_FAMILIES = [
  'monospace',
  'serif-monospace',
  'casual',
  'cursive',
  'sans-serif-smallcaps',
  'source-sans-pro',
];
/** Of a named family, Latin, Greek, Cyrillic and common punctuation are kept. */
const FAMILY_CHARACTERS = /[ -~\u00a0-\u017f\u0386-\u03ce\u0400-\u045f\u2010-\u2026\u20ac\u2122]/;
const UNPRINTED = /[\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Cn}]/u;
const JOINER = '\u200d';

const everyCharacter = Array.from({ length: 0x10000 }, (_, unit) =>
  String.fromCharCode(unit),
).filter((character) => !UNPRINTED.test(character));

function open(font: DataNode): FontFile {
  const name = font.content?.find((part) => typeof part === 'string')?.trim() ?? '';
  const axes = font.children.map(
    ({ attributes }) => `'${attributes.tag}' ${attributes.stylevalue}`,
  );
  return new FontFile(
    fs.readFileSync(path.join(folder, name)),
    axes.join(),
    Number(font.attributes.index ?? 0),
  );
}

function openBundled(fileName: string): FontFile {
  return new FontFile(
    fs.readFileSync(
      path.join(import.meta.dirname, '../../node_modules/@expo-google-fonts', FONT_FILES[fileName]),
    ),
  );
}

function widthOf(file: FontFile, text: string): number {
  return file.shape(text, '').reduce((sum, { glyph, kerning }) => sum + glyph.advance + kerning, 0);
}

/** Neighbours with the same figures share a run. */
function runsOf(
  characters: readonly string[],
  figuresOf: (character: string) => number[],
): FigureRun[] {
  const runs: [number, number, ...number[]][] = [];
  for (const character of characters) {
    const [unit, figures, last] = [character.charCodeAt(0), figuresOf(character), runs.at(-1)];
    if (last && last[0] + last[1] === unit && last.slice(2).join() === figures.join()) last[1]++;
    else runs.push([unit, 1, ...figures]);
  }
  return runs;
}

function describe(
  file: FontFile,
  characters: readonly string[],
  ink: 'all' | 'upright' | 'none',
): FontFacts {
  const { unitsPerEm, metrics = { top: 0, ascent: 0, descent: 0, bottom: 0 } } = file;
  const runs = runsOf(characters, (character) => {
    const glyph = file.glyphFor(character.charCodeAt(0));
    if (ink === 'none' || glyph.parts.length === 0) return [glyph.advance];
    const left = Math.min(...glyph.parts.map((part) => part.left + part.offset));
    const right = Math.max(...glyph.parts.map((part) => part.right + part.offset));
    const [slanted] = file.slantedInk(glyph);
    if (ink === 'all')
      return [glyph.advance, left, right, Math.round(slanted.left), Math.round(slanted.right)];
    return [glyph.advance, left, right];
  });
  const { top, ascent, descent, bottom } = metrics;
  const units = (share: number): number => Math.round(share * unitsPerEm);
  return { unitsPerEm, metrics: [units(top), units(ascent), units(descent), units(bottom)], runs };
}

/** What neighbours do to an advance: an Arabic letter's joins, and the half form of an Indic consonant. */
function contextualForms(
  file: FontFile,
  characters: readonly string[],
): Pick<FontFacts, 'joins' | 'halves'> {
  const joins = characters
    .filter((letter) => /[\u0620-\u06ff](?<=\p{L})/u.test(letter))
    .map((letter) => {
      const glyphs = (text: string): string =>
        file
          .shape(text, '')
          .filter(({ glyph }) => glyph.id >= 0)
          .map(({ glyph }) => glyph.id)
          .join();
      const joinsNext =
        glyphs(`\u0628${JOINER}`) !== glyphs(`\u0628`) &&
        glyphs(letter + JOINER) !== glyphs(letter);
      const forms = [
        JOINER + letter,
        ...(joinsNext ? [letter + JOINER, JOINER + letter + JOINER] : []),
      ];
      return [letter.charCodeAt(0), forms.map((form) => widthOf(file, form))] as const;
    });
  const consonants = characters.filter((letter) => {
    const unit = letter.charCodeAt(0);
    return unit >= 0x900 && unit < 0xd80 && unit % 0x80 >= 0x15 && unit % 0x80 <= 0x39;
  });
  const halves = consonants.map((letter) => {
    const unit = letter.charCodeAt(0);
    const virama = String.fromCharCode(unit - (unit % 0x80) + 0x4d);
    const added = consonants.map(
      (next) => widthOf(file, letter + virama + next) - widthOf(file, next),
    );
    return [unit, Math.max(0, added.sort((a, b) => a - b)[added.length >> 1])] as const;
  });
  return {
    joins: joins.length > 0 ? Object.fromEntries(joins) : undefined,
    halves: halves.length > 0 ? Object.fromEntries(halves) : undefined,
  };
}

function describeFamily(family: DataNode): FontFacts[] {
  return family.children.map((font) => {
    const file = open(font);
    const characters = everyCharacter.filter(
      (character) => FAMILY_CHARACTERS.test(character) && file.has(character.charCodeAt(0)),
    );
    const { weight, style } = font.attributes;
    return {
      weight: Number(weight),
      italic: style === 'italic',
      ...describe(file, characters, 'all'),
    };
  });
}

/** Each character goes to the first font in Android's order that has it. */
function* describeFallbacks(families: readonly DataNode[]): Generator<[string, FontFacts]> {
  const bundled = openBundled('Roboto-400.ttf');
  const unserved = new Set(
    everyCharacter.filter((character) => !bundled.has(character.charCodeAt(0))),
  );
  for (const [index, { attributes, children }] of families.entries()) {
    const { name = attributes.lang ?? 'symbols', variant, ignore } = attributes;
    if ((attributes.name !== undefined && index > 0) || variant === 'compact' || ignore) continue;
    const file = open(children.find((font) => font.attributes.weight === '400') ?? children[0]);
    const characters = [...unserved].filter((character) => file.has(character.charCodeAt(0)));
    for (const character of characters) unserved.delete(character);
    const ink = name.startsWith('zh') || name === 'und-Zsye' ? 'none' : 'upright';
    if (characters.length > 0)
      yield [name, { ...describe(file, characters, ink), ...contextualForms(file, characters) }];
  }
}

/**
 * Light lies halfway between Thin and Regular in Android's variable Roboto. Where that leaves half
 * a unit, FreeType rounds the other way than the static font did: these glyphs are a unit narrower.
 */
function* findNarrowerGlyphs(): Generator<[string, number[]]> {
  const bytes = fs.readFileSync(path.join(folder, 'Roboto-Regular.ttf'));
  const base = new FontFile(bytes);
  for (const { family, italic, fileName } of BUNDLED_FONTS.filter(({ weight }) => weight === 300)) {
    const axes = `'ital' ${Number(italic)}, 'wdth' ${family === 'Roboto' ? 100 : 75}`;
    const [thin, regular] = [100, 400].map(
      (weight) => new FontFile(bytes, `${axes}, 'wght' ${weight}`),
    );
    const bundled = openBundled(fileName);
    const ids = everyCharacter.flatMap((character) => {
      const unit = character.charCodeAt(0);
      if (!bundled.has(unit)) return [];
      const exact = (thin.glyphFor(unit).advance + regular.glyphFor(unit).advance) / 2;
      const { id, advance } = bundled.glyphFor(unit);
      return advance - exact === 0.5 && exact < base.glyphFor(unit).advance ? [id] : [];
    });
    yield [fileName, ids];
  }
}

/** Between its masters, the variable Roboto kerns by fractions of a unit that the static fonts round away. */
function findKerningRemainders(weight: number): [string, Record<string, number>][] {
  const bytes = fs.readFileSync(path.join(folder, 'Roboto-Regular.ttf'));
  const font = new harfbuzz.Font(new harfbuzz.Face(new harfbuzz.Blob(bytes)));
  font.setVariations([new harfbuzz.Variation('wght', weight)]);
  font.setScale(font.face.upem * KERNING_PRECISION, font.face.upem * KERNING_PRECISION);
  const bundled = openBundled(`Roboto-${weight}.ttf`);
  const buffer = new harfbuzz.Buffer();
  const remainder = (pair: string): number => {
    buffer.reset();
    buffer.addText(pair);
    buffer.guessSegmentProperties();
    harfbuzz.shape(font, buffer);
    if (buffer.getLength() !== 2) return 0;
    const plain = font.glyphHAdvance(buffer.getGlyphInfos()[0].codepoint);
    return (
      buffer.getGlyphPositions()[0].xAdvance -
      plain -
      bundled.shape(pair, '')[0].kerning * KERNING_PRECISION
    );
  };
  const ascii = everyCharacter.filter((character) => character > ' ' && character <= '~');
  return ascii.flatMap((first) => {
    const found = ascii
      .map((second) => [second, remainder(first + second)] as const)
      .filter(([, amount]) => amount !== 0);
    return found.length > 0 ? [[first, Object.fromEntries(found)]] : [];
  });
}

const { root } = parseDataTree(fs.readFileSync(path.join(folder, 'fonts.xml'), 'utf8'));
const families = root?.children.filter(({ tag }) => tag === 'family') ?? [];
for (const family of families) {
  const { name = '' } = family.attributes;
  if (NAMED_FAMILIES.includes(name))
    writeFacts(
      'fonts',
      name,
      describeFamily(family).map((face) => [`${face.weight}${face.italic ? 'i' : ''}`, face]),
    );
}
for (const weight of INTERPOLATED_WEIGHTS)
  writeFacts('fonts', `kerning-${weight}`, findKerningRemainders(weight));
writeFacts('fonts', 'narrower', findNarrowerGlyphs());
writeFacts('fonts', 'fallback', describeFallbacks(families));
