import { literal } from '../../compile/literal';
import { Unit } from '../../compile/Unit';
import type { Dictionary } from '../../predicate/objects';
import type { Form } from '../input/forms';
import { Nester } from '../input/Nester';
import type { Guide, Route } from '../input/routes';
import { MEMBER } from './members';

// Generated code puts the entries of a form in their places, for the names that a typeset knows. A form with
// any other path, a file, or rows out of order goes to the general parser.

/** A typeset may be recursive, or share its parts. */
const MAX_LEGS = 6;
const MAX_PLACES = 300;

/** A key of a shape, or `null` for any index of a list. */
type Pattern = readonly (string | null)[];
type Nest = (entries: Form, limit: number) => Dictionary | undefined;

/** The kinds of name with no known place. The known ones follow. */
const FOR_PARSER = 0;
const OTHER_FIELD = 1;
const FIRST_PLACE = 2;

/** The places that hold values, nearest first. A list of scalars is one, as its name is repeated. */
function placesUnder(root: Guide): Pattern[] {
  const places: Pattern[] = [];
  const queue: [Pattern, Guide][] = [[[], root]];
  for (const [pattern, guide] of queue) {
    const isTop = pattern.length === 0;
    if (guide.hasList && !isTop ? !guide.under('0').hasObject : !guide.hasObject)
      places.push(pattern);
    else if (pattern.length >= MAX_LEGS || queue.length > MAX_PLACES) continue;
    else if (guide.hasList && !isTop) queue.push([[...pattern, null], guide.under('0')]);
    else for (const key of guide.keys) queue.push([[...pattern, key], guide.under(key)]);
  }
  return places.filter((pattern) =>
    pattern.every((key) => key === null || !(key in Object.prototype)),
  );
}

/** Nothing leads into a place for values, so a list there is of a repeated name. */
function repeated(there: string | string[], value: string): string[] {
  if (typeof there === 'string') return [there, value];
  there.push(value);
  return there;
}

function codeOfPlace(pattern: Pattern, unit: Unit): string {
  const legs = pattern.map((key, i) => {
    const slot = key === null ? 'h[i]' : `h[${literal(key)}]`;
    const inOrder = key === null ? `i=route.${MEMBER.legs}[${i}].index;if(i>h.length)return;` : '';
    return i < pattern.length - 1
      ? `${inOrder}h=${slot}??=${pattern[i + 1] === null ? '[]' : '{}'};`
      : `${inOrder}t=${slot};${slot}=t===undefined?x:${unit.call(repeated, 't,x')};`;
  });
  return legs.join('');
}

export class GeneratedNester extends Nester {
  private nestKnown: Nest | undefined;

  constructor(
    guide: Guide,
    private readonly load: (unit: Unit, expression: string) => Nest | undefined,
  ) {
    super(guide);
    this.isInUse = true;
  }

  private generate(): Nest | undefined {
    const unit = new Unit();
    const places = placesUnder(this.guide);
    const numbers = new Map(places.map((pattern, i) => [JSON.stringify(pattern), FIRST_PLACE + i]));
    const placeOf = ({ legs, isDirect }: Route): number => {
      const pattern = legs.map(({ name, index }) => (index < 0 ? name : null));
      const isOther = legs.length === 1 && !this.guide.keys.includes(legs[0].name);
      if (!isDirect) return FOR_PARSER;
      return isOther ? OTHER_FIELD : (numbers.get(JSON.stringify(pattern)) ?? FOR_PARSER);
    };
    const routeOf = (key: string, limit: number): Route | undefined => this.routeOf(key, limit);
    const cases = places.map(
      (pattern, i) => `case ${FIRST_PLACE + i}:${codeOfPlace(pattern, unit)}break;`,
    );
    return this.load(
      unit,
      `(entries,limit)=>{const root={};
for(const entry of entries){const x=entry[1],route=${unit.call(routeOf, 'entry[0],limit')};
if(typeof x!=="string"||route===undefined)return;let h=root,i,t;
switch(route.place??=${unit.call(placeOf, 'route')}){${cases.join('\n')}
case ${OTHER_FIELD}:i=route.${MEMBER.legs}[0].name;t=h[i];h[i]=t===undefined?x:${unit.call(repeated, 't,x')};break;
default:return}}
return root}`,
    );
  }

  override nest(entries: Form, limit: number): Dictionary | undefined {
    this.nestKnown ??= this.generate() ?? (() => undefined);
    return this.nestKnown(entries, limit) ?? super.nest(entries, limit);
  }
}
