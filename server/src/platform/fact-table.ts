import type { Assets } from './assets.js';
import { FactFile } from './fact-file.js';
import type { ResourceFact } from './facts.js';

/** Starts the name of a resource that apps may not use. */
const PRIVATE_MARK = '*';

/** The resources of the framework, or of the common libraries: one file for each type. */
export class FactTable {
  private readonly types = new Map<string, FactFile<ResourceFact>>();

  constructor(
    private readonly assets: Assets,
    private readonly name: 'framework' | 'libraries',
  ) {}

  get(type: string, name: string): ResourceFact | undefined {
    const facts = this.ofType(type);
    return facts.get(name) ?? facts.get(PRIVATE_MARK + name);
  }

  isPublic(type: string, name: string): boolean {
    return !name.startsWith(PRIVATE_MARK) && this.ofType(type).get(name) !== undefined;
  }

  publicNames(type: string): string[] {
    return this.ofType(type)
      .names()
      .filter((name) => !name.startsWith(PRIVATE_MARK));
  }

  private ofType(type: string): FactFile<ResourceFact> {
    let facts = this.types.get(type);
    if (!facts) {
      facts = new FactFile(
        /^[a-z]+$/.test(type) ? this.assets.read(`data/${this.name}/${type}.json`) : undefined,
      );
      this.types.set(type, facts);
    }
    return facts;
  }
}
