import type {} from '../../browser/src/main/js/usher.js';

declare global {
  interface Window {
    vendorRuns: number[];
    firstKey: number;
    slowestKey: number;
    workloads: typeof import('./workloads.js').workloads;
  }
}
