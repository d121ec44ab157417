import os from 'node:os';
import type { LibraryCaches } from '../resources/libraries/caches.js';
import { toCorePath } from './node-file-system.js';

export function libraryCachesOfUser(): LibraryCaches {
  const home = toCorePath(os.homedir());
  const { GRADLE_USER_HOME } = process.env;
  return {
    gradle: GRADLE_USER_HOME ? toCorePath(GRADLE_USER_HOME) : `${home}/.gradle`,
    maven: `${home}/.m2/repository`,
  };
}
