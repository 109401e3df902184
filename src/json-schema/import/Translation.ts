import { allOf, typed } from '../../typeset/syntax/build';
import type { Path } from '../../typeset/syntax/print';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import type { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { resolve } from '../../typeset/tree/resolve';
import type { JsonSchema } from '../dialect';
import { API_NOTES, apiNotesOf, UNNAMED } from '../notes';
import { byBranches, byConditions } from './byLogic';
import { byValue, typesOf } from './byValue';
import { cannotImport } from './cannotImport';
import { annotate, ANYTHING, nothing } from './compose';
import type { Defaults } from './Defaults';
import { heeded } from './dialects';
import type { Importer } from './Importer';
import { identityOf, type Located } from './Located';
import type { References } from './References';
import { keysOfOtherSide } from './sides';
import { Unevaluated } from './unevaluated';

/** Dynamic anchors can give one subschema a meaning for each way to it, and those can be very many. */
const MAX_DYNAMIC_TARGETS = 20_000;

/** The keywords whose schemas get the value itself, and are written out where they stand. */
const IN_PLACE: Path = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];

function wordsOf({ title, description }: JsonSchema): Args {
  return {
    ...(typeof title === 'string' && { title }),
    ...(typeof description === 'string' && { description }),
  };
}

export interface ImportSettings extends Pick<Importer, 'formats' | 'side'> {
  /** For an OpenAPI document: where its components stand. */
  readonly api?: Path | undefined;
}

/** Turns one schema, and all that it refers to, into a typeset. */
export class Translation implements Importer {
  /** The targets of references. Each is translated once, after the schema that uses it. */
  private readonly targets = new Map<string, { name: string; at: Located }>();
  /** By their JSON. */
  private readonly shared = new Map<string, [name: string, Typeset]>();
  private readonly names = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();
  private readonly unevaluated = new Unevaluated(this);
  private dynamicTargets = 0;

  constructor(
    readonly references: References,
    private readonly settings: ImportSettings,
    private readonly defaults: Defaults,
  ) {}

  get formats(): Importer['formats'] {
    return this.settings.formats;
  }

  get side(): Importer['side'] {
    return this.settings.side;
  }

  typesetAt(parent: Located<JsonSchema>, ...keys: Path): Typeset {
    const at = this.references.descend(parent, keys);
    if (!IN_PLACE.includes(keys[0])) return this.translate(at);
    // What a condition requires is a test, and no demand.
    const isTest = keys[0] === 'not' || keys[0] === 'if';
    return this.translate({
      ...at,
      types: typesOf(parent),
      keysOfOtherSide: isTest ? [] : keysOfOtherSide(parent, this),
    });
  }

  private freshName(wanted: string): string {
    const stem = this.settings.api ? UNNAMED + wanted : wanted;
    let [name, n] = [stem, this.lastNumbers.get(stem) ?? 1];
    while (this.names.has(name)) name = `${stem}${++n}`;
    this.lastNumbers.set(stem, n);
    this.names.add(name);
    return name;
  }

  /** A component keeps its own name, so that an export can tell it again. */
  private isComponent({ document, path, dynamic }: Located): boolean {
    const around = this.settings.api;
    return (
      !document && !dynamic.key && JSON.stringify(path.slice(0, -1)) === JSON.stringify(around)
    );
  }

  refer(at: Located): Typeset {
    const identity = identityOf(at);
    if (!this.targets.has(identity)) {
      if (at.dynamic.key !== '' && ++this.dynamicTargets > MAX_DYNAMIC_TARGETS)
        cannotImport(at, undefined, 'its dynamic anchors combine in too many ways');
      const stem = at.path.at(-1) ?? at.document?.split('/').at(-1);
      this.targets.set(identity, {
        name: this.isComponent(at) ? `${stem}` : this.freshName(`${stem ?? 'root'}`),
        at,
      });
    }
    return typed('REF', { name: this.targets.get(identity)?.name });
  }

  share(typeset: Typeset): Typeset {
    const text = JSON.stringify(typeset);
    if (!this.shared.has(text)) this.shared.set(text, [this.freshName('rule'), typeset]);
    return typed('REF', { name: this.shared.get(text)?.[0] });
  }

  private translate(given: Located): Typeset {
    if (typeof given.schema === 'boolean') return given.schema ? ANYTHING : nothing();
    const at = heeded(this.references.enter(given));
    const firm = [...byValue(at, this), ...byBranches(at, this)].filter(
      (part) => part !== ANYTHING,
    );
    // The other parts alone would let `undefined` through.
    const parts = [...(firm.length > 0 ? firm : [ANYTHING]), ...byConditions(at, this)];
    const typeset = allOf([...parts, ...this.unevaluated.rulesAt(at, allOf(parts))]);
    // With no `type`, OpenAPI gives `nullable` no effect, but those who write it mean one.
    const addsNull = at.schema.nullable && at.schema.type === undefined && typeset !== ANYTHING;
    const whole = addsNull ? typed('ANY_OF', { $: [typeset, 'NULL'], blame: 0 }) : typeset;
    const words = wordsOf(given.schema as JsonSchema);
    const args: Args = { ...words, ...this.defaults.argsAt(given, whole) };
    const notes = this.settings.api && apiNotesOf(given.schema as JsonSchema);
    return annotate(
      whole,
      notes ? { ...args, meta: { ...(args.meta as Args), [API_NOTES]: notes } } : args,
    );
  }

  private withDefinitions(root: Located): Typeset {
    let $ = this.translate(root);
    const own = identityOf(root);
    const definitions: [string, Typeset][] = [];
    for (const [identity, { name, at }] of this.targets) {
      definitions.push([name, identity === own ? $ : this.translate(at)]);
      if (identity === own) $ = typed('REF', { name });
    }
    const all = [...definitions, ...this.shared.values()];
    return all.length === 0 ? $ : typed('SCOPE', { $defs: Object.fromEntries(all), $ });
  }

  of(root: Located): Typeset {
    const typeset = this.withDefinitions(this.references.enter(root));
    const report = (path: Path, { message }: TypesetFault): never => {
      const target = [...this.targets.values()].find(
        ({ name }) => path[1] === '$defs' && name === path[2],
      );
      return cannotImport(
        target?.at ?? root,
        undefined,
        `as a typeset, and through any "$ref", ${message}`,
      );
    };
    resolve(typeset, {}, { report });
    return typeset;
  }
}
