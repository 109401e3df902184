import { isTypeset, types } from 'rtv-ts';
import { hasForm } from '../src/json-schema/import/keywords';
import { isObject } from '../src/predicate/objects';
import { KEYWORDS } from './keywords';

export function isOpenApi(json: unknown): boolean {
  return isObject(json) && /^\d/.test(`${json.openapi ?? json.swagger}`);
}

/** Keys whose text may spell one of our types by chance. */
const FREE_TEXT = ['title', 'description', 'default', 'examples'];

function namesOurTypes(json: unknown): boolean {
  const text = JSON.stringify(json, (_key, part) => (typeof part === 'bigint' ? 0 : part)) ?? '';
  return types.$values.some((name) => text.includes(`"${name}"`));
}

/** Whether pasted JSON is a JSON Schema. A typeset with a mistake in it is still a typeset. */
export function looksLikeJsonSchema(json: unknown): boolean {
  if (!isObject(json)) return typeof json === 'boolean';
  if (namesOurTypes(json) && isTypeset(json, { deep: true })) return false;
  if (isOpenApi(json) || typeof json.$schema === 'string') return true;
  const isKeyword = (name: string): boolean => {
    const keyword = KEYWORDS.get(name);
    return keyword !== undefined && hasForm(json[name], keyword);
  };
  const names = Object.keys(json);
  const others = names.filter((name) => !KEYWORDS.has(name) && !FREE_TEXT.includes(name));
  return names.some(isKeyword) && !others.some((name) => namesOurTypes(json[name]));
}
