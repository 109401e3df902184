export { loader as default } from './bundlers/loader';
