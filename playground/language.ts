import { isTypeset, types } from 'rtv-ts';
import { hasForm } from '../src/json-schema/import/keywords';
import { isDictionary, KEYWORDS } from './keywords';

export function isOpenApi(json: unknown): boolean {
  return isDictionary(json) && /^\d/.test(`${json.openapi ?? json.swagger}`);
}

/** Whether pasted JSON is a JSON Schema. A typeset with a mistake in it is still a typeset. */
export function looksLikeJsonSchema(json: unknown): boolean {
  if (!isDictionary(json)) return typeof json === 'boolean';
  const text = JSON.stringify(json);
  const namesOurTypes = types.$values.some((name) => text.includes(`"${name}"`));
  if (namesOurTypes && isTypeset(json, { deep: true })) return false;
  const keywords = [...KEYWORDS]
    .filter(([name, keyword]) => Object.hasOwn(json, name) && hasForm(json[name], keyword))
    .map(([name]) => name);
  if (isOpenApi(json) || keywords.includes('$schema') || keywords.includes('type')) return true;
  return !namesOurTypes && keywords.length > 0;
}
