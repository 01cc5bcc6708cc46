export { assertMatcherContract } from './assert-matcher-contract';
