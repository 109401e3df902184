module.exports = { CORRECTIONS: [] };
