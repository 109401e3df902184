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

/** How many letters must be added, removed, changed, or swapped with the next. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const changed = rows[i][j] + (a[i] === b[j] ? 0 : 1);
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** `; did you mean "x"?` for the known name that `name` most likely stands for, or nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const lower = name.slice(0, 40).toLowerCase();
  const alias =
    Object.hasOwn(ALIASES, lower) && ALIASES[lower].find((each) => known.includes(each));
  const [nearest] = known
    .map((each) => [each, editDistance(lower, each.toLowerCase())] as const)
    // Near is one slip in three letters, and two slips at most.
    .filter(([each, distance]) => distance <= Math.min(2, each.length / 3))
    .sort((a, b) => a[1] - b[1]);
  const best = alias || nearest?.[0];
  return best ? `; did you mean "${best}"?` : '';
}
