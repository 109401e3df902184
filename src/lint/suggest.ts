/** What people write for our arguments, types and qualifiers. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  minlength: ['min'],
  maxlength: ['max'],
  minimum: ['min'],
  maximum: ['max'],
  minitems: ['min'],
  maxitems: ['max'],
  gte: ['min'],
  lte: ['max'],
  exclusiveminimum: ['gt'],
  exclusivemaximum: ['lt'],
  pattern: ['exp', 'keyExp'],
  regex: ['exp', 'keyExp'],
  flags: ['expFlags', 'keyFlags'],
  enum: ['oneOf'],
  const: ['oneOf'],
  exact: ['oneOf', 'length'],
  accept: ['mime'],
  strict: ['exact'],
  uniqueitems: ['unique'],
  items: ['$', '$values'],
  ts: ['$'],
  shape: ['$'],
  properties: ['$'],
  $: ['$values'],
  $values: ['$'],
  $keys: ['keyExp'],
  integer: ['INT'],
  bool: ['BOOLEAN'],
  expected: ['*'],
  optional: ['?'],
};

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** `; did you mean "x"?` for the known name that `name` most likely stands for, or nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const lower = name.slice(0, 40).toLowerCase();
  const alias =
    Object.hasOwn(ALIASES, lower) && ALIASES[lower].find((each) => known.includes(each));
  const [nearest] = known
    .map((each) => [each, editDistance(lower, each.toLowerCase())] as const)
    .filter(([each, distance]) => distance <= Math.min(2, each.length - 1))
    .sort((a, b) => a[1] - b[1]);
  const best = alias || nearest?.[0];
  return best ? `; did you mean "${best}"?` : '';
}
