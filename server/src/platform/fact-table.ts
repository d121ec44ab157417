import { type Assets, readJsonAsset } from './assets.js';
import type { ResourceFact, TypeFacts } from './facts.js';

const PRIVATE_MARK = '*';

/** The resources of the framework, or of the common libraries, read one type at a time. */
export class FactTable {
  private readonly types = new Map<string, TypeFacts>();

  constructor(
    private readonly assets: Assets,
    readonly name: 'framework' | 'libraries',
  ) {}

  get(type: string, name: string): ResourceFact | undefined {
    const facts = this.ofType(type);
    return facts[name] ?? facts[PRIVATE_MARK + name];
  }

  isPublic(type: string, name: string): boolean {
    return this.ofType(type)[name] !== undefined;
  }

  publicNames(type: string): string[] {
    return Object.keys(this.ofType(type)).filter((name) => !name.startsWith(PRIVATE_MARK));
  }

  private ofType(type: string): TypeFacts {
    let facts = this.types.get(type);
    if (!facts) {
      const stored =
        /^[a-z]+$/.test(type) && readJsonAsset(this.assets, `data/${this.name}/${type}.json`);
      // With no prototype, a resource called `constructor` is as absent as any other.
      facts = Object.setPrototypeOf(stored || {}, null) as TypeFacts;
      this.types.set(type, facts);
    }
    return facts;
  }
}
