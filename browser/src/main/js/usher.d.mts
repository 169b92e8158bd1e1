// TypeScript looks for the declarations of usher.mjs under this name.
export * from './usher.js';
export { default } from './usher.js';
