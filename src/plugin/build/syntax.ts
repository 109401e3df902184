import type { BabelFileResult, NodePath, ParseResult, TransformOptions, types } from '@babel/core';
import { babel } from './peers';

/** The source map of the steps before ours, if the bundler does not chain maps itself. */
export type InputMap = TransformOptions['inputSourceMap'];

function optionsFor(
  file: string,
  decorators: 'decorators' | 'decorators-legacy' = 'decorators',
): TransformOptions {
  const language: ('typescript' | 'jsx')[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : ['typescript', 'jsx'];
  const plugins = /\.[cm]?jsx?$/.test(file) ? ['jsx' as const] : language;
  return {
    filename: file,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceType: 'unambiguous',
    parserOpts: {
      plugins: [...plugins, decorators, 'decoratorAutoAccessors'],
      allowReturnOutsideFunction: true,
    },
  };
}

/** Neither syntax for decorators takes all that the other does. */
function parse(code: string, file: string): ParseResult {
  try {
    return babel().parseSync(code, optionsFor(file)) as ParseResult;
  } catch {
    return babel().parseSync(code, optionsFor(file, 'decorators-legacy')) as ParseResult;
  }
}

/** One module, parsed so that it can be changed and written out again. */
export class Script {
  readonly program: NodePath<types.Program>;

  constructor(
    readonly code: string,
    readonly file: string,
    private readonly ast = parse(code, file),
  ) {
    let program: NodePath<types.Program> | undefined;
    babel().traverse(ast, { Program: (path) => void (program = path) });
    this.program = program as NodePath<types.Program>;
  }

  /** The same module, with its names looked up anew, as they must be once declarations have changed. */
  refreshed(): Script {
    return new Script(this.code, this.file, babel().types.cloneNode(this.ast));
  }

  write(inputSourceMap: InputMap): { code: string; map: BabelFileResult['map'] } {
    const { code, map } = babel().transformFromAstSync(this.ast, this.code, {
      ...optionsFor(this.file),
      sourceMaps: true,
      sourceFileName: this.file,
      inputSourceMap,
      cloneInputAst: false,
      compact: false,
    }) as BabelFileResult;
    return { code: code as string, map };
  }
}

/** Tells a bundler that a call may be dropped if its result is not used. */
export function markedPure<Call extends types.Node>(call: Call): Call {
  const isMarked = call.leadingComments?.some(({ value }) => value.includes('__PURE__'));
  return isMarked ? call : babel().types.addComment(call, 'leading', '#__PURE__');
}

const TYPE_WRAPPERS =
  /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|ParenthesizedExpression)$/;

export const isTypeWrapper = ({ type }: { type: string }): boolean => TYPE_WRAPPERS.test(type);

/** An expression with the type assertions around it. */
export function outermostOf(path: NodePath): NodePath {
  return path.parentPath && isTypeWrapper(path.parent) ? outermostOf(path.parentPath) : path;
}

/** What a key or a name spells, unless it is computed from a variable. */
export function spellingOf(
  key: types.Node,
  { computed } = { computed: false },
): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
