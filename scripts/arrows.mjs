/**
 * A Babel plugin for a chunk of the ES build. It writes each plain function of the top level as an arrow, which a
 * user's minifier cannot know to be safe.
 */
export function arrows({ types }) {
  const isMarked = ({ leadingComments }) =>
    leadingComments?.some(({ value }) => value.includes('__NO_SIDE_EFFECTS__'));

  function usesThis(path) {
    let uses = false;
    path.traverse({ ThisExpression: () => void (uses = true) });
    return uses;
  }

  /** As in a table that stands above it. An arrow is not hoisted. */
  function isUsedEarlier({ node, parentPath }) {
    const { referencePaths } = parentPath.scope.getBinding(node.id.name);
    return referencePaths.some((use) => use.node.start < node.start && !use.getFunctionParent());
  }

  return {
    visitor: {
      FunctionDeclaration(path) {
        const { id, params, body, async, generator } = path.node;
        if (!path.parentPath.isProgram() || generator || isMarked(path.node)) return;
        if (usesThis(path) || isUsedEarlier(path)) return;
        const arrow = types.arrowFunctionExpression(params, body, async);
        path.replaceWith(types.variableDeclaration('const', [types.variableDeclarator(id, arrow)]));
      },
    },
  };
}
