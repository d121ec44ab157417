import { unzipSync } from 'fflate';
import { describeLimit, LIMITS } from '../../limits.js';
import { decodeXml } from '../../xml/decode.js';
import { type DirectoryEntry, type FileSystem, fileNameOf, parentOf } from '../file-system.js';
import { parseFolderName } from '../qualifiers.js';

/** Bounds an archive that is all small entries, and the reading of the file itself. */
const MAX_TOTAL_SIZE = 4 * LIMITS.archiveEntry.maximum;
const TOO_LARGE = 'it passes the limit of 200 MB for one archive';

function asFileSystem(contents: ReadonlyMap<string, Uint8Array>): FileSystem {
  const listings = new Map<string, Map<string, DirectoryEntry>>();
  for (const file of [...contents.keys()].sort()) {
    for (let path = file; !path.endsWith('!'); path = parentOf(path)) {
      const listing = listings.get(parentOf(path)) ?? new Map<string, DirectoryEntry>();
      listings.set(
        parentOf(path),
        listing.set(path, { name: fileNameOf(path), isDirectory: path !== file }),
      );
    }
  }
  return {
    list: (directory) => [...(listings.get(directory)?.values() ?? [])],
    stat: (path) =>
      contents.has(path) || listings.has(path)
        ? { isDirectory: listings.has(path), size: contents.get(path)?.length ?? 0 }
        : undefined,
    readBytes: (path) => contents.get(path),
    readText(path) {
      const bytes = contents.get(path);
      return bytes && decodeXml(bytes);
    },
  };
}

/** The resources of an AAR, without its translations, as files under `<archive>!/res`. */
export function openArchive(
  files: FileSystem,
  path: string,
): { files: FileSystem } | { problem: string } {
  let total = 0;
  const isWanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const folder = /^res\/([^/!]+)\/[^/]*[^/!]$/.exec(name)?.[1];
    if (folder === undefined || parseFolderName(folder).qualifiers.locale) return false;
    if (originalSize > LIMITS.archiveEntry.maximum)
      throw new RangeError(`it ${describeLimit('archiveEntry')}`);
    if ((total += originalSize) > MAX_TOTAL_SIZE) throw new RangeError(TOO_LARGE);
    return true;
  };
  try {
    if ((files.stat(path)?.size ?? 0) > MAX_TOTAL_SIZE) throw new RangeError(TOO_LARGE);
    const entries = unzipSync(files.readBytes(path) ?? new Uint8Array(), { filter: isWanted });
    return {
      files: asFileSystem(
        new Map(Object.entries(entries).map(([name, bytes]) => [`${path}!/${name}`, bytes])),
      ),
    };
  } catch (error) {
    const isLimit = error instanceof RangeError && error.message.startsWith('it ');
    return {
      problem: `${fileNameOf(path)} was skipped: ${isLimit ? error.message : 'it is not a readable archive'}.`,
    };
  }
}
