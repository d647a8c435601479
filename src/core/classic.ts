// For its effect: under other hosts than mix(), the rules go to vanilla-extract.
import './index.ts';

export * from './classic/index.ts';
