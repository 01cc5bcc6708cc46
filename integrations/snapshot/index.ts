export { snapshot } from './snapshot';
