export { fromRules } from './fromRules';
export { fromTemplate } from './fromTemplate';
