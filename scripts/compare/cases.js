const { inspect } = require('node:util');
const { asForm, asInput, generator, preparing } = require('../../test/support/generators');

const codec = { decode: (value) => ['decoded', value], encode: (value) => ['encoded', value] };

const asJson = (value) =>
  JSON.parse(
    JSON.stringify(value ?? null, (_key, one) => (typeof one === 'bigint' ? 1 : one)) ?? 'null',
  );

/** A typeset, and values for it. `reads` is whether the release has the arguments of reading. */
function caseFor(dice, { reads }) {
  const isPlain = dice.chance(0.3);
  const decorate = (type, make) => {
    const { default: stated, ...tidying } = preparing(dice)(type, make);
    return {
      ...(stated !== undefined && { default: stated }),
      ...(reads && tidying),
      ...(dice.chance(0.05) && { codec }),
    };
  };
  const { typeset, make } = generator(dice, {
    json: dice.chance(0.5),
    decorate: isPlain ? undefined : decorate,
  });
  // The first release had no exact intersections.
  if (!reads && /ALL_OF[^]*exact: true/.test(inspect(typeset, { depth: 30 })))
    return caseFor(dice, { reads });
  const value = dice.chance(0.5) ? make() : asInput(make(), dice);
  return {
    typeset,
    value,
    json: asJson(value),
    other: asJson(make()),
    form: asForm(value, dice),
    options: dice.some({ exactShapes: true, ...(reads && { convert: true }) }, 0.3),
  };
}

module.exports = { caseFor };
