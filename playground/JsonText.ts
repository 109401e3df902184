import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/json';
import { type Path, Places, type Range } from './Places';

interface Member {
  readonly name?: SyntaxNode;
  readonly value: SyntaxNode;
}

const PUNCTUATION = ['[', ']', ','];
const MAX_REPEATS = 100;

/** Finds places in the text of a JSON value. */
export class JsonText extends Places {
  private readonly top: SyntaxNode = parser.parse(this.text).topNode;

  /** The first few keys that their object has already. */
  rangesOfRepeatedKeys(): Range[] {
    const ranges: Range[] = [];
    for (const cursor = this.top.cursor(); ranges.length < MAX_REPEATS && cursor.next();) {
      if (cursor.name !== 'Object') continue;
      const seen = new Set<string>();
      for (const { key, name } of this.propertiesOf(cursor.node)) {
        if (seen.has(key)) ranges.push({ from: name.from, to: name.to });
        seen.add(key);
      }
    }
    return ranges.slice(0, MAX_REPEATS);
  }

  /** For a text that is not JSON: the first character that does not fit. */
  rangeOfError(): Range {
    const from = Math.max(0, Math.min(this.startOfError(), this.text.length - 1));
    return { from, to: Math.min(from + 1, this.text.length) };
  }

  endsTooSoon(): boolean {
    return this.startOfError() >= this.text.trimEnd().length;
  }

  private startOfError(): number {
    const cursor = this.top.cursor();
    while (!cursor.type.isError && cursor.next());
    return cursor.from;
  }

  /** Of an object or a list, it gives only the opening bracket, with any key before it. */
  rangeOf(path: Path, part: 'key' | 'value' = 'value'): Range {
    let member: Member = { value: this.top.firstChild ?? this.top };
    let rest = path;
    while (rest.length > 0) {
      const [inner, steps] = this.enter(member.value, rest) ?? [];
      if (inner === undefined) break;
      member = inner;
      rest = rest.slice(steps);
    }
    const { name, value } = member;
    if (name && part === 'key' && rest.length === 0) return { from: name.from, to: name.to };
    const isContainer = value.name === 'Object' || value.name === 'Array';
    return isContainer
      ? { from: (name ?? value).from, to: value.from + 1 }
      : { from: value.from, to: value.to };
  }

  /** The member that a path starts with, and how many of its steps that takes. */
  private enter(node: SyntaxNode, path: Path): [Member, number] | undefined {
    if (node.name === 'Array') {
      const value = itemsOf(node)[path[0] as number];
      return value && [{ value }, 1];
    }
    // Of two properties with one name, `JSON.parse` keeps the last.
    const members = this.propertiesOf(node).reverse();
    const exact = members.find(({ key }) => key === String(path[0]));
    if (exact) return [exact, 1];
    // A read that converts takes `"a.b[0]"` for a whole path.
    for (const member of members) {
      const steps = member.key.split(/[.[\]]+/).filter(Boolean);
      if (steps.length > 0 && steps.every((step, i) => step === String(path[i])))
        return [member, steps.length];
    }
    return undefined;
  }

  private propertiesOf(node: SyntaxNode): (Required<Member> & { key: string })[] {
    return node.getChildren('Property').map((property) => {
      const [name, value] = [property.firstChild as SyntaxNode, property.lastChild as SyntaxNode];
      return { name, value, key: JSON.parse(this.text.slice(name.from, name.to)) as string };
    });
  }
}

function itemsOf(list: SyntaxNode): SyntaxNode[] {
  const items: SyntaxNode[] = [];
  for (let node = list.firstChild; node; node = node.nextSibling) {
    if (!PUNCTUATION.includes(node.name)) items.push(node);
  }
  return items;
}
