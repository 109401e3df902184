/**
 * A Babel plugin. Bundlers keep a class with a computed key or a base class, in case working that out
 * has an effect. This wraps each such class in a call that is marked pure, so that an unused one is dropped.
 */
export function pureClasses({ template, types }) {
  return {
    visitor: {
      ClassDeclaration(path) {
        const { node } = path;
        if (!node.superClass && !node.body.body.some((member) => member.computed)) return;
        const call = template.expression
          .ast`(() => ${types.toExpression(types.cloneNode(node))})()`;
        types.addComment(call, 'leading', '#__PURE__');
        path.replaceWith(template.statement.ast`const ${types.cloneNode(node.id)} = ${call};`);
      },
    },
  };
}
