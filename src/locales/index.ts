export const en = (): undefined => undefined;
